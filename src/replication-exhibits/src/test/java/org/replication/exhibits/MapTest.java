package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.api.StepException;

class MapTest {
    @TempDir
    Path folder;

    @Test
    void citiesLieInTheirCountries() {
        Map<String, double[]> cities = Map.of(
                "FRA",
                new double[] {2.35, 48.86},
                "NOR",
                new double[] {10.5, 61.1},
                "LSO",
                new double[] {28.3, -29.5},
                "XKX",
                new double[] {21.17, 42.66},
                "SOM",
                new double[] {44.06, 9.56},
                "RUS",
                new double[] {-176, 67},
                "FJI",
                new double[] {178, -17.8});
        cities.forEach((code, at) -> assertThat(Countries.all())
                .filteredOn(country -> country.contains(at[0], at[1]))
                .extracting(country -> country.attribute("ISO3"))
                .containsExactly(code));
    }

    /** The WGS 84 ellipsoid's surface is 510,065,621.724 km² (NIMA TR8350.2), and an octant is an eighth of it. */
    @Test
    void areasAreOnTheEllipsoid() {
        assertThat(box(0, 0, 90, 90).squareKilometres()).isCloseTo(510_065_621.724 / 8, within(1.0));
        assertThat(withHole().squareKilometres())
                .isCloseTo(box(0, 0, 4, 4).squareKilometres() - box(1, 1, 2, 2).squareKilometres(), within(1e-6));
    }

    @Test
    void aCountryIsPaintedInItsClassAndAnUnknownCodeIsReported() throws IOException {
        FolderContext context = new FolderContext(folder);
        ColorScale scale = ColorScale.classes("", 0, 1, 2).colors(Palette.SKY, Palette.RED);
        Figure.of(MapPanel.of(8, 5, 30, 26).countries(Map.of("TCD", 1.0, "NER", 0.5, "XYZ", 0.0), scale))
                .width(50)
                .write(context, "map");
        BufferedImage image = ImageIO.read(folder.resolve("map.png").toFile());
        assertThat(image.getRGB(image.getWidth() / 2, image.getWidth() / 2)).isEqualTo(Palette.RED.getRGB());
        assertThat(image.getRGB(image.getWidth() / 6, image.getWidth() / 3)).isEqualTo(Palette.SKY.getRGB());
        assertThat(context.messages()).singleElement().asString().contains("no outline for XYZ");
        assertThat(Files.readString(folder.resolve("map.svg"))).contains("Natural Earth");
    }

    @Test
    void aRastersFirstRowIsInTheNorth() throws IOException {
        MapPanel map = MapPanel.of(0, 0, 2, 2)
                .withoutCountries()
                .raster(
                        new double[][] {{1, Double.NaN}, {0, 0}},
                        0,
                        0,
                        2,
                        2,
                        ColorScale.continuous("").colors(Palette.SKY, Palette.RED));
        Figure.of(map).width(40).write(new FolderContext(folder), "map");
        BufferedImage image = ImageIO.read(folder.resolve("map.png").toFile());
        int quarter = image.getWidth() / 4;
        assertThat(List.of(
                        image.getRGB(quarter, quarter),
                        image.getRGB(3 * quarter, quarter),
                        image.getRGB(quarter, 3 * quarter)))
                .containsExactly(Palette.RED.getRGB(), Color.WHITE.getRGB(), Palette.SKY.getRGB());
        assertThat(Written.layer(map, "cell").get(0).toMap())
                .containsEntry("longitude", "0.5")
                .containsEntry("latitude", "1.5")
                .containsEntry("value", "1");
    }

    @Test
    void aShapefileReadsBack() {
        Path file = folder.resolve("districts.shp");
        Shapefile.write(file, List.of(withHole(), new Region(Map.of("name", "Empty", "iso", "BEN"), List.of())));
        List<Region> regions = Shapefile.read(file);
        assertThat(regions)
                .extracting(Region::attributes)
                .containsExactly(Map.of("name", "Thiès", "iso", ""), Map.of("name", "Empty", "iso", "BEN"));
        assertThat(regions.get(0).squareKilometres()).isCloseTo(withHole().squareKilometres(), within(1e-6));
        assertThat(regions.get(0).contains(1.5, 1.5)).isFalse();
        assertThat(regions.get(0).rings())
                .extracting(ring -> ring.signedArea() > 0)
                .containsExactly(false, true);
    }

    @Test
    void aDamagedShapefileIsReadOrExplained() throws IOException {
        Path shp = folder.resolve("d.shp");
        Shapefile.write(shp, List.of(withHole()));
        for (Path file : List.of(shp, folder.resolve("d.dbf"))) {
            byte[] whole = Files.readAllBytes(file);
            for (int at = 0; at < whole.length - 1; at += 3) {
                Files.write(file, Arrays.copyOf(whole, at));
                assertThatThrownBy(() -> Shapefile.read(shp))
                        .isInstanceOf(StepException.class)
                        .hasMessageContaining(file.toString());
                byte[] changed = whole.clone();
                changed[at] = (byte) 0xF7;
                Files.write(file, changed);
                assertThat(catchThrowable(() -> Shapefile.read(shp)))
                        .matches(thrown -> thrown == null || thrown instanceof StepException);
            }
            Files.write(file, whole);
        }
    }

    @Test
    void projectedCoordinatesAreRefused() {
        assertThatThrownBy(() -> box(500_000, 0, 600_000, 10))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("EPSG:4326");
    }

    private static Region withHole() {
        return new Region(
                Map.of("name", "Thiès"),
                List.of(box(0, 0, 4, 4).rings().get(0), box(1, 1, 2, 2).rings().get(0)));
    }

    private static Region box(double west, double south, double east, double north) {
        return Region.of(new double[] {west, east, east, west}, new double[] {south, south, north, north});
    }
}

package org.replication.dust.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BordersTest {
    /** Java's own point-in-polygon test is the reference, on tangled rings that overlap and leave the grid. */
    @Test
    void masksTheCellsWhoseCentresAreInACountry() {
        Random random = new Random(11);
        Grid grid = new Grid(-3, 4, 0.25, 0.5, 28, 14);
        for (int trial = 0; trial < 30; trial++) {
            List<Borders.Country> countries = new ArrayList<>();
            List<Path2D> shapes = new ArrayList<>();
            while (countries.size() < 2) {
                Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
                countries.add(new Borders.Country("", List.of(ring(random, shape), ring(random, shape))));
                shapes.add(shape);
            }
            boolean[] expected = new boolean[grid.size()];
            IntStream.range(0, grid.size())
                    .forEach(cell -> expected[cell] =
                            shapes.stream().anyMatch(shape -> shape.contains(grid.lon(cell), grid.lat(cell))));

            assertThat(new Borders(countries).mask(grid)).isEqualTo(expected);
        }
    }

    private static Borders.Ring ring(Random random, Path2D shape) {
        double[] lon = random.doubles(6, -5, 6).toArray();
        double[] lat = random.doubles(6, -5, 6).toArray();
        shape.moveTo(lon[0], lat[0]);
        IntStream.range(1, lon.length).forEach(i -> shape.lineTo(lon[i], lat[i]));
        shape.closePath();
        return new Borders.Ring(lon, lat);
    }
}

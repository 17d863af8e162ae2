package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.testing.Programs;

/** Shapefiles against GDAL, through R's terra and the cantons of Luxembourg that come with it. */
class ShapefileIT {
    @TempDir
    Path folder;

    @Test
    void terraAndWeReadEachOthersFiles() throws Exception {
        Region southAfrica = Countries.find("ZAF").orElseThrow();
        Shapefile.write(folder.resolve("ours.shp"), List.of(southAfrica));
        Files.writeString(folder.resolve("check.R"), """
                if (requireNamespace("terra", quietly = TRUE)) {
                  file.copy(Sys.glob(file.path(system.file("ex", package = "terra"), "lux.*")), ".")
                  lux <- terra::vect("lux.shp")
                  ours <- terra::vect("ours.shp", crs = terra::crs(lux))
                  write.csv(data.frame(name = c(lux$NAME_2, ours$name), id = c(lux$ID_2, 0),
                    km2 = c(terra::expanse(lux, "km"), terra::expanse(ours, "km"))), "terra.csv")
                }
                """);
        Programs.run(folder, "Rscript", "check.R");
        assumeTrue(Files.exists(folder.resolve("terra.csv")), "R's terra is not installed");

        List<CSVRecord> expected = Written.csv(folder.resolve("terra.csv"));
        List<Region> cantons = Shapefile.read(folder.resolve("lux.shp"));
        assertThat(cantons).hasSize(expected.size() - 1);
        for (int i = 0; i < cantons.size(); i++) {
            assertThat(cantons.get(i).attribute("NAME_2"))
                    .isEqualTo(expected.get(i).get("name"));
            assertThat(cantons.get(i).attribute("ID_2"))
                    .isEqualTo(expected.get(i).get("id"));
            assertThat(cantons.get(i).squareKilometres() / Written.number(expected.get(i), "km2"))
                    .isCloseTo(1, within(1e-5));
        }
        // Lesotho must be read as a hole. Terra's edges are geodesics, which matters on long straight borders.
        CSVRecord ours = expected.get(cantons.size());
        assertThat(ours.get("name")).isEqualTo("South Africa");
        assertThat(southAfrica.squareKilometres() / Written.number(ours, "km2")).isCloseTo(1, within(1e-4));
    }
}

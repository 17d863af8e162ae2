package org.replication.dust.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.dust.data.Borders;
import org.replication.dust.data.Layer;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Spatial;
import org.replication.dust.data.Stored;
import org.replication.testing.Programs;
import org.replication.testing.TableMatch;

/** R's packages sp and raster, which the authors used, write the inputs and say what should come of them. */
class RasterPackageIT {
    private static final String SCRIPT = """
            suppressMessages(library(raster))
            set.seed(1)
            for (d in c("raw/pm25", "inputs/spatial_boundaries", "inputs/dhs")) dir.create(d, recursive = TRUE)
            ring <- function(x, y, hole = FALSE) Polygon(cbind(c(x, x[1]), c(y, y[1])), hole)
            africa <- SpatialPolygonsDataFrame(SpatialPolygons(list(
                Polygons(list(ring(c(14.03, 14.52, 18.91, 19.37), c(14.12, 19.77, 19.21, 15.03)),
                    ring(c(15.01, 16.03, 15.52), c(15.02, 15.11, 16.24), TRUE)), "1"),
                Polygons(list(ring(c(19.61, 20.13, 20.88), c(16.02, 18.31, 16.44))), "2"))),
                data.frame(NAME_0 = factor(c("Chad", "C\\u00f4te d'Ivoire"))))
            saveRDS(africa, "inputs/spatial_boundaries/africa_borders.rds")
            bodele <- expand.grid(lon = seq(17.05, 18, 0.1), lat = seq(17.05, 17.6, 0.1))
            places <- data.frame(lon = runif(400, 13.5, 21.5), lat = runif(400, 13.5, 20.5))
            write.csv(bodele, "inputs/spatial_boundaries/BodeleLocation.csv", row.names = FALSE)
            write.csv(places, "inputs/dhs/dhs_locations.csv", row.names = FALSE)
            yearly <- function(kind, low, high) stack(lapply(2000:2002, function(year) {
                r <- raster(extent(12, 23, 12, 22), resolution = 0.1)
                r[] <- ifelse(runif(ncell(r)) < 0.05 & xFromCell(r, 1:ncell(r)) < 17, NA, runif(ncell(r), low, high))
                file <- sprintf("raw/pm25/GlobalGWRcwUni_PM25_GL_%d01_%d12-RH35_Median%s.nc", year, year, kind)
                writeRaster(r, file, format = "CDF", varname = "PM25")
                crop(readAll(raster(file)), extent(africa))
            }))
            total <- yearly("", 40, 90)
            rest <- yearly("_NoDust_NoSalt", 5, 30)
            average <- function(layers) mask(mean(layers, na.rm = TRUE), africa)
            share <- average(1 - rest / total)
            save(share, africa, file = "maps.RData")
            write.csv(cbind(places, pm25 = extract(average(total), places), dust = extract(average(total - rest), places),
                dust_share = extract(share, places)), "exposure.csv", row.names = FALSE)
            write.csv(data.frame(year = 2000:2002, dust_bod = colMeans(extract(total - rest, bodele))), "annual.csv",
                row.names = FALSE)
            """;

    @Test
    void agreesWithThePackages(@TempDir Path folder) throws Exception {
        String missing = Programs.run(folder, "Rscript", "-e", "cat(setdiff(c('raster', 'ncdf4'), .packages(TRUE)))");
        assumeTrue(missing.isBlank(), "needs the R packages " + missing);
        Files.writeString(folder.resolve("rasters.R"), SCRIPT);
        Programs.run(folder, "Rscript", "rasters.R");
        FolderContext context = new FolderContext(folder);

        new DustFromRasters().run(context);

        TableMatch.to(folder.resolve("exposure.csv"))
                .within(1e-9, 0)
                .check(folder.resolve("results/location_exposure.csv"));
        TableMatch.to(folder.resolve("annual.csv")).within(1e-9, 0).check(folder.resolve("results/bodele_annual.csv"));
        Stored maps = Stored.read(context.input("maps.RData"));
        assertThat(Spatial.borders(maps.get("africa")).countries())
                .extracting(Borders.Country::name)
                .containsExactly("Chad", "Côte d'Ivoire");
        Layer share = Spatial.layer(maps.get("share"));
        Rows places = Rows.read(context, "exposure.csv");
        assertThat(Point.of(places).stream()
                        .mapToDouble(place -> share.at(place.lon(), place.lat()))
                        .toArray())
                .containsExactly(places.numbers("dust_share"), within(1e-12));
    }
}

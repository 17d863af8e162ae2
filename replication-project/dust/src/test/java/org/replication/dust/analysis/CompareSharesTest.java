package org.replication.dust.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.RasterFile;
import org.replication.dust.data.Rows;
import org.replication.dust.preprocess.GroundShares;
import org.replication.formats.ResultTable;

/** Three stations on a grid of three cells. Expected values are worked out from the definitions. */
class CompareSharesTest {
    @Test
    void pairsEachStationYearWithItsCellAndLayer(@TempDir Path folder) {
        FolderContext context = new FolderContext(folder);
        new ResultTable("site", "lon", "lat", "year", "dust", "nondust", "vol", "study_sample")
                .add("Moved", 0.5, 0.5, 2002, 1, 0, 3.0, 1)
                .add("Moved", 0.5, 0.5, 2002, 0, 1, 1.0, 1)
                .add("Moved", 0.5, 0.5, 2002, 0, 0, 9.0, 1)
                .add("Moved", 1.5, 0.5, 2002, 0, 1, 1.0, 1)
                .add("Moved", 1.5, 0.5, 2016, 0, 0, 1.0, 1)
                .add("east", 2.5, 0.5, 2016, 1, 0, 1.0, 0)
                .add("West", 0.5, 0.5, 1998, 0, 1, 1.0, 1)
                .add("Off the map", 9.0, 0.5, 2005, 1, 0, 1.0, 0)
                .write(context, Inputs.AERONET);
        NavigableMap<Integer, Layer> layers = new TreeMap<>();
        IntStream.range(0, 19)
                .forEach(year -> layers.put(
                        year + 1, Layer.of(new Grid(0, 2, 1, 1, 3, 2), cell -> cell % 3 / 4.0 + year / 64.0)));
        RasterFile.writeStack(context, Inputs.DUST_SHARE_GRID, layers);

        new GroundShares().run(context);
        new CompareShares().run(context);

        Rows sites = Rows.read(context, "results/ed3_sites.csv");
        double in2002 = (0 + 0.25) / 2 + 4 / 64.0;
        assertThat(sites.texts("site")).containsExactly("east", "Moved", "Off the map", "West");
        assertThat(sites.numbers("ground_share")).containsExactly(1, 0.375, 1, 0);
        assertThat(sites.numbers("satellite_share"))
                .containsExactly(
                        new double[] {0.5 + 18 / 64.0, (2 * in2002 + 0.25 + 18 / 64.0) / 3, Double.NaN, 0},
                        within(1e-12));
        Rows fits = Rows.read(context, "results/ed3_fit.csv");
        assertThat(fits.numbers("n")).containsExactly(4, 3);
        // R: summary(lm(c(0.1875, 0.1875, 0.78125, 0) ~ c(0.75, 0, 1, 0)))$adj.r.squared
        assertThat(fits.number("adjusted_r2")).isCloseTo(0.440368113419, within(1e-9));
    }
}

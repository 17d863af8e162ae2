package org.replication.dust.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.RasterFile;
import org.replication.dust.data.Rows;
import org.replication.formats.NetCdfWriter;
import org.replication.formats.RFiles;
import org.replication.formats.RObject;
import org.replication.formats.ResultTable;

/** Rasters of four by two cells, from 16°E to 20°E and from 16°N to 18°N. Expected values are worked out from the definitions. */
class DustFromRastersTest {
    private static final double NONE = Double.NaN;

    @TempDir
    Path folder;

    private FolderContext context;

    @BeforeEach
    void writeInputs() {
        context = new FolderContext(folder);
        // An L: the eastern column lies outside its extent, and the cell at 18.5°E 17.5°N is inside that but at sea.
        RObject ring = RObject.ofS4("Polygon", "sp").with("coords", RObject.ofMatrix(new double[][] {
            {16, 16}, {16, 18}, {18, 18}, {18, 17}, {19.2, 17}, {19.2, 16}
        }));
        RFiles.writeRds(
                context.output(Inputs.BORDERS),
                RObject.ofS4("SpatialPolygonsDataFrame", "sp")
                        .with("data", RObject.ofList(Map.of("NAME_0", RObject.ofStrings("Chad"))))
                        .with(
                                "polygons",
                                RObject.ofList(List.of(RObject.ofS4("Polygons", "sp")
                                        .with("Polygons", RObject.ofList(List.of(ring)))))));
        new ResultTable("lon", "lat").add(16.5, 17.5).add(17.4, 17.9).write(context, Inputs.BODELE);
        new ResultTable("lon", "lat")
                .add(16.1, 17.2)
                .add(17.5, 16.5)
                .add(18.5, 17.5)
                .add(19.5, 16.5)
                .write(context, Inputs.LOCATIONS);
        raster(2000, "", 100, 80, 50, 1, 40, NONE, 0, 1);
        raster(2000, "_NoDust_NoSalt", 10, 20, 10, 1, 30, NONE, 0, 1);
        raster(2001, "", 50, 60, 50, 1, 40, 20, 10, 1);
        raster(2001, "_NoDust_NoSalt", 25, 25, 10, 1, 30, 15, 8, 1);
    }

    @Test
    void averagesTheYearlySharesOverTheYearsThatACellHas() {
        new DustFromRasters().run(context);

        Rows places = Rows.read(context, "results/location_exposure.csv");
        assertThat(places.numbers("dust_share")).containsExactly(new double[] {0.7, 0.25, NONE, NONE}, within(1e-12));
        assertThat(places.numbers("dust")).containsExactly(57.5, 5, NONE, NONE);
        assertThat(places.numbers("pm25")).containsExactly(75, 20, NONE, NONE);
        List<Layer> shares = RasterFile.read(folder.resolve("derived/dust_share.nc"));
        assertThat(shares).hasSize(2);
        assertThat(shares.get(0).grid()).isEqualTo(new Grid(16, 18, 1, 1, 3, 2));
        assertThat(shares.get(0).values())
                .containsExactly(new double[] {0.9, 0.75, 0.8, 0.25, NONE, NONE}, within(1e-7));
    }

    @Test
    void blendsTheBodelesYearsByTheMonthOfBirth() {
        new DustFromRasters().run(context);

        assertThat(Rows.read(context, "results/bodele_annual.csv").numbers("dust_bod"))
                .containsExactly(75, 30);
        Rows march = Rows.read(context, "results/bodele_series.csv").where("child_birth_month", 3);
        assertThat(march.numbers("dust_bod_t")).startsWith(63.75, NONE);
        assertThat(march.numbers("dust_bod_t_lag")).startsWith(NONE, 63.75, NONE);
    }

    @Test
    void readsAxesInAnyOrderAndDirection() {
        Path file = folder.resolve("turned.nc");
        new NetCdfWriter()
                .axis("LON", new double[] {12, 11, 10})
                .axis("LAT", new double[] {5, 6})
                .floats("PM25", List.of("LON", "LAT"), new double[] {6, 3, 5, 2, 4, 1})
                .write(file);

        assertThat(RasterFile.read(file).get(0).values()).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void saysWhichYearLacksARaster() {
        raster(2002, "", new double[8]);

        assertThatThrownBy(() -> new DustFromRasters().run(context))
                .hasMessageContaining("[2000, 2001, 2002] and dust-free PM2.5 for [2000, 2001]");
    }

    @Test
    void refusesARasterOnAnotherGrid() {
        RasterFile.writeLayers(
                context, name(2001, ""), Map.of("PM25", Layer.of(new Grid(16, 18, 0.5, 0.5, 8, 4), cell -> 1)));

        assertThatThrownBy(() -> new DustFromRasters().run(context))
                .hasMessageContainingAll("200101", "not on the grid");
    }

    private void raster(int year, String kind, double... values) {
        RasterFile.writeLayers(
                context, name(year, kind), Map.of("PM25", new Layer(new Grid(16, 18, 1, 1, 4, 2), values)));
    }

    private static String name(int year, String kind) {
        return "{data}/raw/pm25/GlobalGWRcwUni_PM25_GL_" + year + "01_" + year + "12-RH35_Median" + kind + ".nc";
    }
}

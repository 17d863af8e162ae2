package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import org.replication.testing.Reference;

/** Against files from the netCDF library itself; src/test/resources/netcdf/make.py has the formulas. */
class NetCdfTest {
    @TempDir
    Path folder;

    private DataFile file(String kind) throws IOException {
        return Samples.file(folder, "a.nc", Samples.resource("/netcdf/" + kind + ".nc"));
    }

    private static double[] cells(IntToDoubleFunction formula) {
        return IntStream.range(0, 60).mapToDouble(formula).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "cdf2", "cdf5", "hdf5"})
    void valuesAreUnpacked(String kind) throws IOException {
        try (NetCdf file = NetCdf.open(file(kind))) {
            NetCdfVariable dust = file.variable("dust");
            assertThat(file.attributes().get("title").text()).isEqualTo("Test grid");
            assertThat(dust.dimensions()).containsExactly("time", "lat", "lon");
            assertThat(dust.read()).isEqualTo(cells(i -> i == 7 ? Double.NaN : i / 4.0));
            assertThat(dust.layer(3)).hasSize(15).startsWith(11.25);
            assertThat(dust.read(new int[] {2, 1, 3}, new int[] {2, 2, 1})).containsExactly(9.5, 10.75, 13.25, 14.5);
            assertThat(file.variable("packed").read()).isEqualTo(cells(i -> i == 8 ? Double.NaN : 85 + i / 2.0));
            assertThat(file.variable("partial").read())
                    .isEqualTo(cells(i -> i % 5 < 2 && i % 15 < 10 ? i : Double.NaN));
            assertThat(file.variable("level").read()).isEqualTo(new double[] {0, 100, 200, 250, Double.NaN});
            assertThat(file.variable("crs").read()).containsExactly(4326);
            assertThat(file.variable("place").strings()).containsExactly("Abe", "Bo", "Cuxa");
            assertThat(file.variable("time").times()).endsWith(LocalDateTime.of(2001, 3, 1, 12, 0));
            assertThat(file.find("lon")).isEmpty();
            assertThatThrownBy(() -> dust.layer(4)).hasMessageContaining("shape [4, 3, 5]");
        }
    }

    @Test
    void netCdf4HasStringsAndGroups() throws IOException {
        try (NetCdf file =
                NetCdf.open(Samples.file(folder, "a.nc.gz", Samples.gzip(Samples.resource("/netcdf/hdf5.nc"))))) {
            assertThat(file.variable("names").strings()).containsExactly("Abé", "Bo", "Cuxa");
            assertThat(file.variable("inner/big").read()).containsExactly(1, 256, 60_000);
            assertThat(file.variable("unwritten").read()[0]).isNaN();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "hdf5"})
    void aGridIsALongTableInBatchesOfAnySize(String kind) throws IOException {
        DataFile file = file(kind);
        assertThat(TableReader.names(file)).containsExactly("time", "lat", "lon", "dust", "packed", "partial");
        Cells cells = Cells.read(file);
        assertThat(cells.names().stream().map(name -> cells.text(21, name)))
                .containsExactly("2001-02-28T12:00:00", "11.5", "2", "5.25", "95.5", "21");
        for (int size : new int[] {1, 4, 7, 16, 31}) {
            List<Double> values = new ArrayList<>();
            try (TableReader reader = TableReader.open(file, Columns.of("dust"))) {
                while (values.size() < 60) {
                    Arrays.stream(reader.next(size).doubles("dust")).forEach(values::add);
                }
            }
            assertThat(values)
                    .isEqualTo(Tables.read(file).doubleColumn("dust").asList().stream()
                            .map(x -> x == null ? Double.NaN : x)
                            .toList());
        }
    }

    /** The expected time is cftime's; NCEP's reanalysis counts this way. */
    @Test
    void theStandardCalendarStartsJulian() {
        assertThat(Dates.dateTime(NetCdfTime.of("hours since 1-1-1 00:00:0.0", "")
                        .orElseThrow()
                        .millis(17_067_072)))
                .isEqualTo(LocalDateTime.of(1948, 1, 1, 0, 0));
        assertThat(NetCdfTime.of("days since 2000-01-01", "360_day")).isEmpty();
    }

    @Test
    void writtenFilesReadBack() {
        double[] values = {0.5, Double.NaN, 2, 3, 4, 5};
        new NetCdfWriter()
                .dimension("z", 2)
                .axis("lat", new double[] {1, 2, 3})
                .floats("dust", List.of("z", "lat"), values)
                .attribute("dust", "units", NetCdf.Attribute.of("µg"))
                .write(new FolderContext(folder).withMark(Mark.SYNTHETIC), "a.nc");
        try (NetCdf file = NetCdf.open(folder.resolve("a.nc"))) {
            assertThat(file.variable("dust").read()).isEqualTo(values);
            assertThat(file.variable("dust").text("units")).isEqualTo("µg");
            assertThat(file.attributes()).containsKey("synthetic");
        }
    }

    /** The shape and coordinates are those in the study's specification. */
    @Test
    void theDustGridReads() {
        try (NetCdf file = NetCdf.open(Reference.file("data/dust/figure_data/figED2_dust_data.nc"))) {
            assertThat(file.variable("variable").shape()).containsExactly(6, 78, 89);
            assertThat(file.variable("latitude").read()).startsWith(37.5).endsWith(-39.5);
            assertThat(file.variable("z").read()).containsExactly(1, 2, 3, 4, 5, 6);
        }
    }
}

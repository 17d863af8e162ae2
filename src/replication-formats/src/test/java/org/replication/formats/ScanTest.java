package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;

/** What the input checks and the claims need. */
class ScanTest {
    @TempDir
    Path folder;

    @Test
    void everyBadCellIsReportedWithItsLine() throws IOException {
        String text = "id,note,x\n1,\"two\r\nlines\",0.5\n\n2.5,a,abc\n3,b\n4,c,\nid,note,x\n5,d,1,2\n";
        DataFile file = Samples.declare(Samples.file(folder, "a.csv", text), "id", "integer", "x", "number");
        List<BadCell> bad = new ArrayList<>();
        try (TableReader reader = TableReader.scan(file, Columns.all(), bad::add)) {
            Batch batch = reader.next();
            assertThat(IntStream.range(0, batch.size()).mapToLong(batch::line)).containsExactly(2L, 5L, 7L);
            assertThat(batch.texts("note")).containsExactly("two\nlines", "a", "c");
            assertThat(IntStream.range(0, 3).mapToObj(batch.column("x")::isBad)).containsExactly(false, true, false);
            assertThat(reader.next().size()).isZero();
        }
        assertThat(bad.stream().map(cell -> cell.line() + " " + cell.column() + " " + cell.text()))
                .containsExactly("5 id 2.5", "5 x abc", "6  3", "8  id", "9  5");
        assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining("a.csv, line 5, column id: \"2.5\" is not");
    }

    @Test
    void typedFormatsAreHeldToTheDeclaredTypesToo() {
        Path file = folder.resolve("a.dta");
        Tables.write(
                file,
                new ResultTable("n", "s", "code")
                        .add(1.0, "2.5", -99)
                        .add(1.5, "x", 3)
                        .table());
        DataFile declared =
                new DataFile(file, Map.of("missing", "-99"), Map.of("n", "integer", "s", "number", "code", "text"));
        List<BadCell> bad = new ArrayList<>();
        try (TableReader reader = TableReader.scan(declared, Columns.all(), bad::add)) {
            assertThat(Samples.show(Tables.of(reader.next())))
                    .containsExactly("n INTEGER [1, _]", "s DOUBLE [2.5, _]", "code STRING [_, 3]");
        }
        assertThat(bad.stream().map(cell -> cell.line() + cell.column())).containsExactly("2n", "2s");
    }

    @Test
    void cellsComeAsWrittenAndAsNumbers() throws IOException {
        Cells cells = Cells.read(Samples.file(folder, "a.csv", "Term;Estimate\nage;0,080\nsex;<0,001\n"));
        assertThat(cells.text(0, "estimate")).isEqualTo("0,080");
        assertThat(cells.number(0, "estimate")).hasValue(0.08);
        assertThat(cells.number(1, "estimate")).isEmpty();
        assertThat(cells.line(1)).isEqualTo(3);
    }

    /** Against Commons CSV alone, on a file long enough for records to straddle the buffer. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void recordsSplitAsCommonsCsvSplitsThem(String lineEnd) throws IOException {
        Random random = new Random(lineEnd.hashCode());
        String[] pieces = {"a", "é", "12", ",", "\"", "x\ny", "x y"};
        CSVFormat format =
                CSVFormat.RFC4180.builder().setRecordSeparator(lineEnd).get();
        StringBuilder text = new StringBuilder("a,b,c" + lineEnd);
        List<String> expected = new ArrayList<>();
        for (int row = 0; row < 9000; row++) {
            String cell = pieces[random.nextInt(7)] + pieces[random.nextInt(7)];
            format.printRecord(text, row, cell, pieces[random.nextInt(7)]);
            expected.add(cell);
        }
        DataFile file = Samples.file(folder, "a.csv", text.toString());
        assertThat(Tables.read(file).stringColumn("b").asList()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv | '' | is empty", "a.dta | <!DOCTYPE html><p>Log in | web page",
                        "a.rds | a,b | not a file from R",
                "a.dta | a,b | not a Stata file", "a.xlsx | a,b | not an xlsx", "a.nc | a,b | not a NetCDF",
                "a.csv | version https://git-lfs.github.com/spec/v1 | git lfs pull",
                        "a.csv | a,\"b | line 1: a quotation mark"
            })
    void whatIsNotTheDataIsNamed(String name, String content, String message) {
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, name, content)))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll(name, message);
    }
}

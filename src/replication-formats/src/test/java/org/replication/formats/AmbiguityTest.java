package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import tech.tablesaw.api.Table;

/** What could be read in two ways is settled by the whole file or by the manifest, never by a guess. */
class AmbiguityTest {
    @TempDir
    Path folder;

    private List<String> read(String text, String... read) throws IOException {
        return Samples.show(Tables.read(Samples.file(folder, "a.csv", text, read)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b\nx;1.234\n", "a;b\nx;1,234\n", "a,b\nx,\"1,234\"\n", "a,b\nx,\"1,3\"\n"})
    void aLoneMarkAsksForTheDecimalKey(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 2, column b", "decimal:");
    }

    @Test
    void aKeyOrAnotherColumnSettlesTheMark() throws IOException {
        assertThat(read("a;b\nx;1.234\n", "decimal", ",")).contains("b INTEGER [1234]");
        assertThat(read("a;b\nx;1.234\n", "thousands", ",")).contains("b DOUBLE [1.234]");
        assertThat(read("a;b\n0,5;1.234\n")).contains("b INTEGER [1234]");
        assertThat(read("a,b\n0.5,\"1,3\"\n")).contains("b STRING [1,3]");
        assertThat(read("a,b\nx,1.234\n")).contains("b DOUBLE [1.234]");
    }

    @Test
    void evidenceFarDownAndInAnUnchosenColumnCounts() throws IOException {
        DataFile file = Samples.file(folder, "a.tsv", "a\tb\n" + "1.234\t1\n".repeat(3000) + "1\t0,5\n");
        assertThat(Tables.read(file, Columns.of("a")).intColumn("a").get(0)).isEqualTo(1234);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.5, DOUBLE",
        "1, 007, STRING",
        "1.5, many, STRING",
        "1, 12345678901234567891, STRING",
        "1, 3000000000, LONG",
        "'', 1, INTEGER",
        "NA, 1, INTEGER",
        "NA, ZA, STRING",
        "true, yes, STRING",
        "2024-01-01, 2024-01-01 12:30, LOCAL_DATE_TIME",
        "01/02/2024, 13/02/2024, LOCAL_DATE"
    })
    void aLateCellChangesTheTypeForEveryReader(String early, String late, String type) throws IOException {
        DataFile file = Samples.file(folder, "a.csv", "n,x\n" + ("1," + early + "\n").repeat(2500) + "1," + late);
        Table table = Tables.read(file);
        assertThat(table.column("x").type().name()).isEqualTo(type);
        try (TableReader reader = TableReader.open(file, Columns.all())) {
            assertThat(Samples.show(Tables.of(reader.next()))).isEqualTo(Samples.show(table));
        }
    }

    @Test
    void aLateCellInAnotherSpellingIsAFault() throws IOException {
        DataFile file = Samples.file(folder, "a.csv", "n;x\n" + "1;0,5\n".repeat(2000) + "1;0.5\n");
        assertThatThrownBy(() -> Tables.read(Samples.declare(file, "x", "number")))
                .hasMessageContainingAll("line 2002, column x", "decimal comma");
    }

    @Test
    void dayAndMonthNeedEvidenceOrAKey() throws IOException {
        assertThatThrownBy(() -> read("d\n01/02/2024\n")).hasMessageContainingAll("line 2", "dateFormat: dmy");
        assertThatThrownBy(() -> read("d\n13/02/2024\n02/13/2024\n")).hasMessageContaining("dateFormat");
        assertThat(read("d\n01/02/2024\n", "dateFormat", "mdy")).containsExactly("d LOCAL_DATE [2024-01-02]");
        assertThat(read("d\n01/02/24\n", "dateFormat", "dd/MM/yy")).containsExactly("d LOCAL_DATE [2024-02-01]");
        assertThat(read("d\n2024-01-01T00:30+01:00\n")).containsExactly("d LOCAL_DATE_TIME [2023-12-31T23:30]");
    }

    @Test
    void declaredMissingValuesApplyToTextAndNumbers() throws IOException {
        assertThat(read("a,b\nNA,-99.0\nx,1\ny,refused\n", "missing", "NA,-99,refused"))
                .containsExactly("a STRING [_, x, y]", "b DOUBLE [_, 1.0, _]");
    }

    @Test
    void settingsAreChecked() {
        assertThat(ReadOptions.problems(Map.of("decimal", ",", "delimiter", "tab", "dateFormat", "yyyyMM")))
                .isEmpty();
        assertThat(ReadOptions.problems(Map.of("seperator", ";", "encoding", "ansi", "dateFormat", "dd/mm/yyyy")))
                .hasSize(3)
                .anyMatch(problem -> problem.contains("no key seperator"));
        assertThat(ReadOptions.problems(Map.of("decimal", ",", "thousands", ",")))
                .hasSize(1);
    }

    /** Against the JDK's parser. */
    @Test
    void numbersAreCorrectlyRounded() {
        Random random = new Random(1);
        Numbers numbers = new Numbers('.', "");
        for (int i = 0; i < 5000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(25))
                    .toPlainString();
            double any = Double.longBitsToDouble(random.nextLong() >>> 2);
            assertThat(new double[] {numbers.parse(text), numbers.parse(Numbers.exact(any))})
                    .containsExactly(Double.parseDouble(text), any);
        }
        assertThat(Numbers.exact(2e23)).isEqualTo("2.0E23");
        assertThat(Numbers.exact(36_749_906)).isEqualTo("36749906.0");
    }
}

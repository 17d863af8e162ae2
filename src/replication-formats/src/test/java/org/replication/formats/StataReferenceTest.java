package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.replication.api.DataFile;
import org.replication.testing.Reference;

/** Files written by Stata and others, against the values that pandas and haven read from them. */
class StataReferenceTest {
    static List<CSVRecord> records(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsStoredValuesAndLabels() throws IOException {
        Path folder = Reference.file("formats/stata");
        List<CSVRecord> variables = records(folder.resolve("variables.csv"));
        List<CSVRecord> labels = records(folder.resolve("value-labels.csv"));
        List<CSVRecord> files = records(folder.resolve("files.csv"));
        assertThat(files).hasSize(37);
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(file.get("file"), () -> {
                    String name = file.get("file");
                    DataFile data = DataFile.of(folder.resolve(name));
                    Header header = Tables.header(data);
                    assertThat(header.rows()).hasValue(Long.parseLong(file.get("rows")));
                    assertThat(header.label()).isEqualTo(file.get("data_label"));
                    assertThat(header.variables()).hasSize(Integer.parseInt(file.get("columns")));
                    for (CSVRecord expected : variables) {
                        if (expected.get("file").equals(name)) {
                            compare(
                                    header.variables().get(Integer.parseInt(expected.get("position")) - 1),
                                    expected,
                                    labels);
                        }
                    }
                    compareValues(data, header, records(folder.resolve("expected/" + name.replace(".dta", ".csv"))));
                }));
    }

    private static void compare(Variable variable, CSVRecord expected, List<CSVRecord> labels) {
        assertThat(List.of(variable.name(), variable.storage(), variable.format(), variable.label()))
                .containsExactly(
                        expected.get("name"),
                        expected.get("type"),
                        expected.get("format"),
                        expected.get("variable_label"));
        assertThat(variable.valueLabels())
                .isEqualTo(labels.stream()
                        .filter(label -> label.get("file").equals(expected.get("file"))
                                && label.get("value_label_set").equals(expected.get("value_label_set")))
                        .collect(Collectors.toMap(label -> code(label.get("value")), label -> label.get("label"))));
    }

    private static int code(String value) {
        return value.startsWith(".") ? 2_147_483_622 + value.charAt(1) - 'a' : Integer.parseInt(value);
    }

    private static void compareValues(DataFile data, Header header, List<CSVRecord> rows) {
        String[] numeric = header.variables().stream()
                .filter(variable -> variable.type() != CellType.TEXT)
                .map(Variable::name)
                .toArray(String[]::new);
        try (TableReader reader = TableReader.open(data, Columns.all().as(CellType.NUMBER, numeric))) {
            Batch batch = reader.next();
            assertThat(batch.size()).isEqualTo(rows.size());
            for (Values column : batch.columns()) {
                for (int row = 0; row < batch.size(); row++) {
                    String expected = rows.get(row).get(column.name());
                    if (column.type() == CellType.TEXT) {
                        assertThat(column.text(row)).isEqualTo(expected);
                    } else if (expected.startsWith(".")) {
                        assertThat(column.missingKind(row)).isEqualTo(expected);
                    } else {
                        assertThat(column.number(row)).isEqualTo(Double.parseDouble(expected));
                    }
                }
            }
        }
    }

    /** The expected dates are those that pandas' own test of this file lists. */
    @Test
    void datesOfEveryUnitAreConverted() {
        Cells cells = Cells.read(Reference.file("formats/stata/stata2_115.dta"));
        assertThat(cells.names().stream().map(name -> cells.text(0, name)))
                .containsExactly(
                        "2006-11-19T23:13:20",
                        "2006-11-19T22:56:40",
                        "2010-01-20",
                        "2010-01-08",
                        "2010-01-01",
                        "1974-07-01",
                        "2010-01-01",
                        "2010");
    }
}

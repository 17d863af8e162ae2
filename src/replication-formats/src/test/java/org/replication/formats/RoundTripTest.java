package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.csv.gz", "a.tsv", "a.dta", "a.dta.gz", "a.rds", "a.xlsx"})
    void seededTablesComeBackTheSameAndGiveTheSameBytes(String name) throws IOException {
        for (int seed = 1; seed <= 4; seed++) {
            Table table = Samples.table(seed, seed == 4 ? 1100 : 7 * seed);
            Path file = folder.resolve(name);
            Tables.write(file, table);
            byte[] first = Files.readAllBytes(file);
            Table read = Tables.read(Tables.with(DataFile.of(file), "trim", "false"));
            assertThat(Samples.show(read)).isEqualTo(Samples.show(table));
            Tables.write(file, read.setName(table.name()));
            assertThat(file).hasBinaryContent(first);
        }
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.dta", "a.rds", "a.xlsx"})
    void theSyntheticMarkIsCarriedButIsNoColumn(String name) {
        Table table = new ResultTable("year", "synthetic").add(1990, 1.5).table();
        DataFile file = DataFile.of(folder.resolve(name));
        Tables.write(new FolderContext(folder).withMark(Mark.SYNTHETIC), name, table);
        assertThat(Tables.header(file).synthetic()).isTrue();
        assertThat(Samples.show(Tables.read(file))).isEqualTo(Samples.show(table));
        Tables.write(new FolderContext(folder).withMark(new Mark(false, "partial")), name, table);
        assertThat(Tables.header(file).synthetic()).isFalse();
        assertThat(Samples.show(Tables.read(file))).isEqualTo(Samples.show(table));
    }

    @Test
    void csvIsPlainAndRunsNoFormula() {
        new ResultTable("term", "b", "n", "ok")
                .add("=SUM(A1)", 1e-7, 3L, true)
                .add("-0.5", Double.NEGATIVE_INFINITY, null, Optional.empty())
                .write(new FolderContext(folder).withMark(Mark.SYNTHETIC), "a.csv");
        assertThat(folder.resolve("a.csv")).hasContent("""
                term,b,n,ok,synthetic
                '=SUM(A1),1.0E-7,3,TRUE,SYNTHETIC DATA
                -0.5,-Inf,,,SYNTHETIC DATA
                """);
    }

    static Stream<ResultTable> awkwardShapes() {
        return Stream.of(
                new ResultTable("x").add(1.5).add(Double.NaN).add(2.0),
                new ResultTable("x", "y").add(null, null).add(1, true),
                new ResultTable("x", "note").add(1, "").add(2, ""),
                new ResultTable("name").add("a;b").add("c;d").add(" e "),
                new ResultTable("name").add("name").add("# x").add("y"),
                new ResultTable("effects", "iso2").add("None", "NA"),
                new ResultTable("a;b", "=c").add(1, 2),
                new ResultTable("big", "huge").add(1L << 40, Long.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("awkwardShapes")
    void awkwardShapesSurviveCsv(ResultTable table) {
        Tables.write(folder.resolve("a.csv"), table.table());
        assertThat(Samples.show(Tables.read(folder.resolve("a.csv")))).isEqualTo(Samples.show(table.table()));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 249, 250, 251, 70_000})
    void textColumnsBehaveLikeTablesawsOwn(int distinct) {
        String[] texts = IntStream.range(0, 2 * distinct)
                .mapToObj(i -> i == 1 ? "" : "t" + i % distinct)
                .toArray(String[]::new);
        StringColumn ours =
                TableAssembly.of("t", List.of(new Values("s", texts))).stringColumn("s");
        StringColumn theirs = StringColumn.create("s", texts);
        for (StringColumn column : List.of(ours, theirs)) {
            IntStream.range(0, 10).forEach(i -> column.append("new" + i));
            column.append("t0").appendMissing().set(0, "other");
        }
        assertThat(ours.asList()).isEqualTo(theirs.asList());
        assertThat(List.of(
                        ours.countMissing(),
                        ours.countUnique(),
                        ours.countOccurrences("t0"),
                        ours.isEqualTo("no").size()))
                .containsExactly(2, theirs.countUnique(), 2, 0);
    }

    @Test
    void theStreamingWriterKeepsTypesLabelsAndLongStrings() {
        List<Variable> variables = List.of(
                Variable.stata("sex", "byte").withLabel("Sex").withValueLabels(Map.of(1, "male", 2, "fémale")),
                Variable.stata("hhid", "str6"),
                Variable.stata("w", "float"),
                Variable.stata("note", "strL"));
        DataFile file = DataFile.of(folder.resolve("a.dta"));
        try (DtaWriter out = DtaWriter.create(file.path(), variables, "Survey")) {
            for (int row = 0; row < 20_000; row++) {
                out.add(row % 3)
                        .add("  1 2")
                        .add(Values.missing(row % 27))
                        .add("é".repeat(row % 2 * 3000))
                        .endRow();
            }
        }
        Header header = Tables.header(file);
        assertThat(header.rows()).hasValue(20_000);
        assertThat(header.variable("SEX")).contains(variables.get(0).withFormat("%8.0g"));
        try (TableReader reader = TableReader.open(Tables.with(file, "labels", "true"), Columns.all())) {
            reader.next(19_997);
            Batch last = reader.next();
            assertThat(last.line(2)).isEqualTo(20_000);
            assertThat(last.texts("sex")).containsExactly("fémale", "0", "male");
            assertThat(last.texts("hhid")).containsOnly("  1 2");
            assertThat(last.column("w").missingKind(2)).isEqualTo(".s");
            assertThat(last.texts("note")[2]).hasSize(3000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.dta"})
    void batchesAreTheCallersUnlessArraysAreReused(String name) {
        DataFile file = DataFile.of(folder.resolve(name));
        Tables.write(file.path(), new ResultTable("x").add(1).add(2).table());
        try (TableReader keeping = TableReader.open(file, Columns.all());
                TableReader reusing = TableReader.open(file, Columns.all()).reusingArrays()) {
            double[] kept = keeping.next(1).doubles("x");
            double[] reused = reusing.next(1).doubles("x");
            keeping.next(1);
            reusing.next(1);
            assertThat(kept).containsExactly(1);
            assertThat(reused).containsExactly(2);
        }
    }

    @Test
    void aRefusedValueLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dta"), "old");
        assertThatThrownBy(() -> {
                    try (DtaWriter out = DtaWriter.create(file, List.of(Variable.stata("age", "byte")), "")) {
                        out.row(101);
                    }
                })
                .hasMessageContaining("row 1: 101.0 does not fit age");
        assertThatThrownBy(
                        () -> Tables.write(file, new ResultTable("a b").add(1).table()))
                .hasMessageContaining("cannot name a Stata variable");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.dta");
    }

    @Test
    void rObjectsComeBackAsTrees() {
        double[][] corners = {{1, 2}, {3, 4}, {5, 6}};
        RObject shape = RObject.ofS4("Polygon", "sp")
                .with("coords", RObject.ofMatrix(corners))
                .with("data", RObject.NULL);
        Path file = folder.resolve("a.RData");
        RFiles.writeRData(
                file, Map.of("shapes", RObject.ofList(List.of(shape)), "frame", RFiles.frame(Samples.table(1, 5))));
        RObject read = RFiles.read(file).get("shapes").get(0);
        assertThat(read.slot("coords").matrix()).isDeepEqualTo(corners);
        assertThat(read.slot("data").type()).isEqualTo(RObject.Type.NULL);
        assertThatThrownBy(() -> read.slot("area")).hasMessageContainingAll("Polygon", "no slot area", "coords");
        assertThat(Samples.show(Tables.read(file))).isEqualTo(Samples.show(Samples.table(1, 5)));
    }
}

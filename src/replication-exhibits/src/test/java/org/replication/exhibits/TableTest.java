package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import org.replication.api.StepException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class TableTest {
    @TempDir
    Path folder;

    @Test
    void aRegressionTablePrintsStarsAndKeepsUnroundedNumbers() throws Exception {
        SampleTables.regression().write(new FolderContext(folder), "t");
        assertThat(Written.elements(folder.resolve("t.html"), "td"))
                .containsSequence("0.134***", "0.074**", "0.188", "(0.021)", "(0.035)", "(0.152)", "", "−0.180*")
                .containsSequence("3,010", "3,010", "1,522");
        assertThat(Files.readString(folder.resolve("t.tex")))
                .contains("\\toprule", "\\cmidrule(lr){2-3}\\cmidrule(lr){4-4}", "\\label{tab:t}");
        assertThat(Written.csv(folder.resolve("t.csv")).get(0).toMap())
                .containsEntry("estimate", "0.1344")
                .containsEntry("group", "Least squares");
    }

    @Test
    void panelsFillTheSameColumnsAgain() throws Exception {
        new RegressionTable()
                .brackets()
                .withoutLeadingZeros()
                .decimals(2)
                .panel("Girls")
                .model("Logit")
                .estimate("Any", 0.5, 0.25, 0.001)
                .panel("Boys")
                .model("")
                .estimate("Any", -0.001, 0.1)
                .write(new FolderContext(folder), "t");
        assertThat(Written.elements(folder.resolve("t.html"), "td")).containsExactly(".50", "[.25]", ".00", "[.10]");
    }

    @Test
    void theCsvNamesSpansAndPanels() throws IOException {
        SampleTables.panels().write(new FolderContext(folder), "t");
        assertThat(Written.csv(folder.resolve("t.csv")).get(2).toMap())
                .containsEntry("panel", "Panel B: East Africa")
                .containsEntry("Born in the 1980s: Share: Muslim", "0.485")
                .containsEntry("Born in the 1980s: Gap", "-0.085");
    }

    @Test
    void theMarkIsOnEveryFormat() throws Exception {
        SampleTables.panels()
                .write(new FolderContext(folder).withMark(new Mark(false, "MODIFIED DATA: a_b\n<5%")), "t");
        assertThat(Files.readString(folder.resolve("t.tex")))
                .startsWith("% MODIFIED DATA: a_b <5%\n")
                .contains("MODIFIED DATA: a\\_b \\textless{}5\\%");
        assertThat(Written.elements(folder.resolve("t.html"), "caption").get(0)).startsWith("MODIFIED DATA: a_b<5%");
        assertThat(Written.csv(folder.resolve("t.csv")))
                .hasSize(4)
                .allMatch(row -> row.get("mark").startsWith("MODIFIED DATA"));
    }

    @Test
    void labelsStayText() throws Exception {
        SampleTables.awkward().write(new FolderContext(folder), "t");
        assertThat(Written.elements(folder.resolve("t.html"), "caption")).containsExactly(SampleTables.AWKWARD);
        assertThat(Written.elements(folder.resolve("t.html"), "b")).isEmpty();
        assertThat(Written.csv(folder.resolve("t.csv")))
                .extracting(row -> row.get(2))
                .containsExactly("'=SUM(A1)", "'@x", "\"quoted\", 北京", "-1.5");
        assertThat(Stream.of("-1+cmd", " +a", "-2.5e3", "+5%").map(Escape::spreadsheet))
                .containsExactly("'-1+cmd", "' +a", "-2.5e3", "+5%");
    }

    @Test
    void aDataTableKeepsYearsAndGaps() throws Exception {
        Table data =
                Table.create(IntColumn.create("year", 1990, 12000), DoubleColumn.create("rate", 0.126, Double.NaN));
        PrintTable.of(data, 1).write(new FolderContext(folder), "t");
        assertThat(Written.elements(folder.resolve("t.html"), "tr")).containsExactly("yearrate", "19900.1", "12,000");
        assertThat(folder.resolve("t.csv")).hasContent("year,rate\n1990,0.126\n12000,\n");
    }

    @Test
    void mistakesAreExplained() {
        assertThatThrownBy(() -> new PrintTable("a", "b").row("Chad", 1, 2))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("\"Chad\" fills 3 columns");
        assertThatThrownBy(() -> new PrintTable("a", "b").span("Both", 1, 2))
                .hasMessageContaining("columns are 0 to 1");
        assertThatThrownBy(() -> new RegressionTable().estimate("x", 1, 1)).hasMessageContaining("model(...)");
        assertThatThrownBy(() ->
                        new RegressionTable().model("").estimate("x", 1, 1).estimate("x", 2, 1))
                .hasMessageContaining("already has \"x\"");
    }
}

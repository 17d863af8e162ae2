package org.replication.plugin.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.Replication;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.support.Study;

/** The report and the documents beside it. */
class ReportTest {
    static final String MANIFEST = """
            paper: {title: "Wages <script>alert(1)</script> & *more*", authors: [A. Author], url: "javascript:alert(1)"}
            params: {trim: 1}
            sources: {lfs: {title: Survey | wave_1, citation: "50% of {it}"}}
            inputs:
              wages: {file: "{data}/wages.csv", source: lfs}
              prices: {file: "{data}/prices.csv"}
            steps:
              clean: {stage: preprocess, run: [cp, "{data}/wages.csv", "{out}/panel.csv"], makes: ["{out}/panel.csv"]}
              fit: {stage: analyze, run: [sh, -c, "cp {out}/panel.csv {out}/fit.csv; echo '<b>said</b>'"], params: [trim], needs: ["{out}/panel.csv"], makes: ["{out}/fit.csv"]}
              index: {stage: analyze, run: [cp, "{data}/prices.csv", "{out}/index.csv"], makes: ["{out}/index.csv"]}
              table: {stage: exhibit, run: [cp, table.in, "{out}/table.tex"], needs: [table.in], makes: ["{out}/table.tex"]}
            claims:
              mean_wage: {where: Abstract, paper: "-1.50", tolerance: 1, from: {file: "{out}/fit.csv", column: wage}}
              price: {where: Table 1, paper: "2", tolerance: 5, from: {file: "{out}/index.csv", column: price}}
            exhibits:
              Table 1: {file: "{out}/table.tex"}
            """;

    private Study study;

    static Study study(Path folder) {
        return new Study(folder)
                .manifest(MANIFEST)
                .write("data/wages.csv", "wage\n-1.504\n")
                .write("data/prices.csv", "price\n2\n")
                .write("table.in", """
                \\begin{tabular}{@{\\extracolsep{5pt}}lc}\\\\[-1.8ex]\\hline
                 & \\multicolumn{1}{c}{\\textit{Wage}} \\\\ \\hline
                R\\&D, 5\\% & 0.083$^{***}$ \\\\ % a comment
                \\end{tabular}""");
    }

    @BeforeEach
    void write(@TempDir Path folder) {
        study = study(folder);
    }

    private Document page() throws IOException {
        return Jsoup.parse(study.out("report/index.html"));
    }

    private String pdf(String name) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(study.path("target/replication/report/" + name).toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void answersFirstAndKeepsUsersTextAsText() throws IOException {
        study.build();
        assertThat(page().selectFirst("main > *").text()).isEqualTo("All 2 numbers are reproduced.");
        assertThat(page().selectFirst("h1").text()).isEqualTo("Wages <script>alert(1)</script> & *more*");
        assertThat(page().select("script")).hasSize(1);
        assertThat(page().select("[src], link, a[href^=javascript]")).isEmpty();
        assertThat(page().select(".step pre").text()).isEqualTo("<b>said</b>");
        assertThat(page().select(".preview tr").eachText()).containsExactly("Wage", "R&D, 5% 0.083***");
        assertThat(study.out("report/summary.md")).startsWith("# Wages \\<script\\>alert(1)\\</script\\> & \\*more\\*");
        assertThat(study.out("report/references.bib"))
                .contains("title = {{Survey \\textbar{} wave\\_1}}", "50\\% of \\textbraceleft{}it");
        assertThat(pdf("exhibits.pdf")).contains("Table 1", "R&D, 5% 0.083***");
    }

    @Test
    void saysWhichValuesMovedAndWhatMovedThem() throws IOException {
        study.build();
        study.write("data/wages.csv", "wage\n-1.2\n")
                .write("table.in", "a & b")
                .attempt(settings -> {}, Replication::analyze);
        study.build(settings -> settings.param("trim", "2"));
        assertThat(page().select(".moved[open] summary, .moved[open] tbody tr").eachText())
                .containsExactly(
                        "1 value: data/wages.csv changed, parameter trim changed from 1 to 2", "mean_wage -1.504 -1.2");
        study.build(settings -> settings.param("trim", "2"));
        assertThat(page().text()).contains("No value moved since the last build");
    }

    @Test
    void changeThatCameToNothingIsNoCauseOfAMove() throws IOException {
        study.edit(
                        "replication.yaml",
                        "run: [cp, \"{data}/prices.csv\", \"{out}/index.csv\"]",
                        "run: [sh, -c, \"head -2 {data}/prices.csv > {out}/index.csv\"], needs: [\"{data}/prices.csv\"]")
                .edit(
                        "replication.yaml",
                        "needs: [\"{out}/panel.csv\"]",
                        "needs: [\"{out}/panel.csv\", \"{out}/index.csv\"]")
                .build();
        study.write("data/wages.csv", "wage\n-1.2\n")
                .write("data/prices.csv", "price\n2\n3\n")
                .build();
        assertThat(page().select(".moved summary").eachText()).containsExactly("1 value: data/wages.csv changed");
    }

    @Test
    void valueThatMovedFromAStandInSaysThatItWasSynthetic() throws IOException {
        withStandIn().build();
        study.write("data/wages.csv", "wage\n-1.5\n").build();
        assertThat(page().select(".moved tbody tr").eachText()).containsExactly("mean_wage 7 (synthetic) -1.5");
        assertThat(study.out("report/summary.md")).containsPattern("7 \\\\?\\(synthetic");
    }

    @Test
    void lastLinesSayWhyClaimsAreUncheckedAndThatExhibitsAreNotThePapers() throws IOException {
        study.edit("replication.yaml", "needs: [table.in]", "needs: [table.in, '{out}/fit.csv']")
                .edit("replication.yaml", "{trim: 1}", "{trim: 1, more: false}")
                .edit(
                        "replication.yaml",
                        "steps:",
                        "steps:\n  extra: {stage: analyze, when: more, foreach: {n: [1, 2, 3, 4]}, run: [touch, '{n}'], makes: ['{n}']}");
        assertThat(study.build(settings -> settings.param("trim", "2")).log())
                .contains(
                        "1 unchecked: parameter trim is overridden: 2 instead of 1",
                        "Exhibits: 1 built but not the paper's")
                .containsPattern("extra \\(4 items\\) +skipped +parameter more is off");
    }

    @Test
    void readmeTellsFiguresFromTablesWhateverTheirNames() throws IOException {
        study.edit(
                        "replication.yaml",
                        "steps:",
                        "steps:\n  draw: {stage: exhibit, run: [touch, e1.png, e2.pdf], makes: [e1.png, e2.pdf]}")
                .edit(
                        "replication.yaml",
                        "exhibits:",
                        "exhibits:\n  E1: {file: e1.png}\n  Table of configurations: {file: e2.pdf}\n  E3: {notComputable: lost}")
                .build();
        assertThat(study.out("report/README.md")).contains("makes 1 figure and 2 tables");
    }

    private Study withStandIn() throws IOException {
        return study.delete("data/wages.csv")
                .edit(
                        "replication.yaml",
                        "source: lfs",
                        "source: lfs, standIn: [sh, -c, 'printf \"wage\\n7\\n\" > {file}']");
    }

    @Test
    void syntheticValuesAreMarkedEverywhere() throws IOException {
        withStandIn()
                .edit("replication.yaml", "needs: [table.in]", "needs: [table.in, '{out}/fit.csv']")
                .build();
        assertThat(page().select(".headline").text()).isEqualTo("1 of 2 numbers is reproduced.");
        assertThat(List.of(
                        page().select(".notice").text(),
                        study.out("report/summary.md"),
                        study.out("report/README.md"),
                        study.out("ro-crate-metadata.json"),
                        pdf("README.pdf")))
                .allMatch(text -> text.contains("SYNTHETIC DATA"));
        assertThat(pdf("exhibits.pdf")).containsPattern("SYNTHETIC DATA: not the paper's results\\s+Table 1");
        assertThat(study.out("report/numbers.tex")).contains("{7.00\\textbf{ [synthetic]}}");
    }

    @Test
    void failureLeavesNoDocumentThatSaysAllIsWell() throws IOException {
        study.build();
        study.delete("data/prices.csv").fail();
        assertThat(page().select(".headline").text()).isEqualTo("The build failed before any number was checked.");
        assertThat(study.path("target/replication/report/README.md")).doesNotExist();
        assertThat(study.path("target/replication/test-reports")).doesNotExist();
        study.write("data/prices.csv", "price\n2\n").build();
        assertThat(study.path("target/replication/report/README.md")).exists();
    }

    /** The headings and their order are those of the Social Science Data Editors' template of December 2023. */
    @Test
    void readmeFollowsTheTemplateAndTicksNothingForTheAuthor() throws IOException {
        assertThat(study.build().log()).contains("readme.rightToUse", "inputs.prices.source");
        String[] headings = {
            "Data and Code for",
            "Overview",
            "File structure",
            "Data Availability and Provenance Statements",
            "Statement about Rights",
            "License for Data",
            "Summary of Availability",
            "Details on each Data Source",
            "Dataset list",
            "Computational requirements",
            "Software Requirements",
            "Controlled Randomness",
            "Memory, Runtime, Storage Requirements",
            "Description of programs/code",
            "License for Code",
            "Instructions to Replicators",
            "List of tables and programs",
            "References"
        };
        assertThat(List.of(study.out("report/README.md"), study.out("report/README.html"), pdf("README.pdf")))
                .allSatisfy(text -> assertThat(text).containsSubsequence(headings));
        assertThat(study.out("report/README.md").lines().filter(line -> line.startsWith("- [x]")))
                .containsExactly("- [x] \\<10 minutes", "- [x] \\<25 MB");
        assertThat(study.out("report/README.md"))
                .contains("| Survey \\| wave_1 |", "| mean_wage | Abstract |")
                .doesNotContain("| price | Table 1");

        assertThat(study.manifest(MANIFEST + "readme: {rightToUse: true, rightToPublish: false}")
                        .build()
                        .ran())
                .isEmpty();
        assertThat(study.out("report/README.md"))
                .contains(
                        "[x] I certify that the authors had legitimate",
                        "[ ] I certify that the authors have documented")
                .doesNotContain("readme.rightTo");
    }

    /** What the Process Run Crate profile 0.5 says a crate must have. */
    @Test
    void crateLinksEachRunToItsProgramAndFiles() throws IOException {
        study.build();
        Map<String, JsonNode> graph = new HashMap<>();
        new ObjectMapper()
                .readTree(study.out("ro-crate-metadata.json"))
                .get("@graph")
                .forEach(entity -> assertThat(graph.put(entity.get("@id").asText(), entity))
                        .isNull());
        JsonNode root =
                graph.get(graph.get("ro-crate-metadata.json").at("/about/@id").asText());
        assertThat(root.fieldNames()).toIterable().contains("name", "description", "datePublished", "license");
        assertThat(graph.get(root.at("/conformsTo/@id").asText()).get("version").asText())
                .isEqualTo("0.5");
        assertThat(root.get("hasPart").findValuesAsText("@id"))
                .hasSize(4)
                .allMatch(file -> Files.exists(study.path("target/replication/" + file)));
        assertThat(root.get("mentions").findValuesAsText("@id"))
                .hasSize(4)
                .allSatisfy(id -> assertThat(graph.keySet())
                        .containsAll(graph.get(id).findValuesAsText("@id").stream()
                                .filter(link -> !link.startsWith("http"))
                                .toList()));
        JsonNode clean = graph.get("#run/clean");
        assertThat(graph.get(clean.at("/instrument/@id").asText()).get("@type").asText())
                .isEqualTo("SoftwareApplication");
        assertThat(graph.get(clean.at("/object/0/@id").asText()).get("sha256").asText())
                .isEqualTo(Sha256.of("wage\n-1.504\n"));
    }
}

package org.replication.plugin.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** The report in a real browser, its macros in real TeX, and its list of packages from real R and Python. */
class ReportIT {
    private static final String VISIT = """
            <script>
            const seen = [];
            const rows = () => Array.from(document.querySelectorAll(".claims tbody tr")).filter(row => row.offsetHeight);
            seen.push("at first " + rows().length);
            document.getElementById("more").click();
            seen.push("more " + rows().length);
            document.querySelector(".tile[data-status=differs]").click();
            seen.push("differs " + rows().map(row => row.querySelector("b").textContent));
            document.querySelector(".tile[data-status=reproduced]").click();
            const search = document.getElementById("search");
            search.value = "ABSTRACT wage";
            search.dispatchEvent(new Event("input"));
            seen.push("found " + rows().length);
            rows()[0].querySelector(".trace").click();
            seen.push(Array.from(document.querySelectorAll("dialog li"), item => item.textContent.split(" ")[0]).join(" < "));
            seen.push("overflow " + (document.documentElement.scrollWidth > innerWidth));
            seen.push("loaded " + performance.getEntriesByType("resource").length);
            document.title = seen.join("; ");
            </script>""";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void thousandsOfClaimsCanBeFilteredAndTraced(int width) throws Exception {
        Programs.require("chromium");
        String claims = IntStream.range(0, 3000)
                .mapToObj(i -> "c" + i + "," + (i == 2500 ? 3 : 2) + ",{out}/index.csv,price\n")
                .collect(Collectors.joining());
        Study study = ReportTest.study(folder)
                .write("claims.csv", "id,paper,file,column\n" + claims)
                .manifest(ReportTest.MANIFEST + "claimFiles: [claims.csv]");
        study.build(settings -> settings.ignoreDifferences(true));
        study.write("visit.html", study.out("report/index.html").replace("</body>", VISIT + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom",
                study.path("visit.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }

        String page = Programs.run(folder, command.toArray(String[]::new));

        assertThat(Jsoup.parse(page.substring(page.indexOf("<!DOCTYPE"))).title())
                .isEqualTo(
                        "at first 25; more 100; differs c2500; found 1; fit < clean < data/wages.csv; overflow false; loaded 0");
    }

    @Test
    void macrosCompile() throws Exception {
        Study study = ReportTest.study(folder)
                .write("odd.txt", "R&D_5% \\x{")
                .edit(
                        "replication.yaml",
                        "claims:",
                        "claims:\n  'a#b': {paper: 'R&D_5% \\x{', from: {file: odd.txt, pattern: (.+)}}");
        study.build();
        study.write(
                "paper.tex",
                "\\documentclass{article}\\input{target/replication/report/numbers}\\begin{document}(\\claim{mean_wage}) (\\claim{none}) \\claim{a-b}\\end{document}");
        Programs.run(folder, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex");
        assertThat(Programs.run(folder, "pdftotext", "paper.pdf", "-")).contains("(−1.50) (??) R&D", "5%");
    }

    @Test
    void readmeNamesThePackagesThatWereLoadedAndWhereSeedsAreSet() throws Exception {
        Programs.require("Rscript");
        Study study = new Study(folder)
                .write("lib/site-packages/tiny/__init__.py", "")
                .write("lib/site-packages/tiny_stats-1.2.dist-info/top_level.txt", "tiny\n")
                .write("lib/site-packages/unused-3.dist-info/top_level.txt", "unused\n")
                .write("a.py", "import tiny\nopen('a', 'w').write('1')")
                .write(
                        "b.R",
                        "stopifnot(length(ls(all.names = TRUE)) == 0)\nset.seed(1)\nwriteLines(format(packageVersion('haven')), 'b'); haven::zap_label(1); pdf('b.pdf'); plot(1)")
                .manifest("""
                        seed: 42
                        steps:
                          a: {stage: analyze, run: [python3, a.py], env: {PYTHONPATH: lib/site-packages}, makes: [a]}
                          b: {stage: analyze, run: [Rscript, --vanilla, b.R], makes: [b, b.pdf]}
                        exhibits: {Figure 1: {file: b.pdf}}
                        """);
        Assumptions.assumeTrue(
                Programs.run(folder, "Rscript", "-e", "cat(requireNamespace('haven', quietly = TRUE))")
                        .equals("TRUE"),
                "needs R's haven");
        Consumer<Settings> cached = settings -> settings.cache(folder.resolve(".cache"));
        study.build(cached);
        assertThat(study.delete("target").build(cached).with("restored")).hasSize(2);
        assertThat(study.out("report/README.md"))
                .contains(
                        "| R package haven | " + study.read("b").strip(),
                        "| Python package tiny_stats | 1.2 |",
                        "`b.R:2`",
                        "42, set at `replication.yaml:1`")
                .doesNotContain("unused", "R package stats");
        assertThat(study.out("report/index.html")).contains("<img src=\"data:image/png;base64,");
    }
}

package org.replication.plugin.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.Expected;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** The four statuses of design, and what each does to the build. */
class VerdictsTest {
    private static final String STEPS = """
            params: {trim: 0.5}
            inputs:
              raw: {file: "{data}/raw.csv" %s}
            steps:
              fit: {stage: analyze, run: [cp, "{data}/raw.csv", "{out}/fit.csv"], params: [trim], makes: ["{out}/fit.csv"]}
              table: {stage: exhibit, run: [sh, -c, "echo $REPLICATION_MARK > {out}/table.tex"], env: [REPLICATION_MARK], needs: ["{out}/fit.csv"], makes: ["{out}/table.tex"]}
            exhibits:
              Table 2: {file: "{out}/table.tex"}
            """;
    private static final String DATA = "term,year,estimate\nschooling,2020.0,0.08312\nage,2020,NaN\nage,2021,1\n";

    private Study study;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new Study(folder).write("data/raw.csv", DATA).write("fake.csv", DATA);
    }

    private Study claiming(String input, String claim) {
        return study.manifest(STEPS.formatted(input)
                + "claims:\n  return: {where: 'Table 2 <a>', from: {file: '{out}/fit.csv', row: {term: schooling, year: 2020}, column: estimate}, "
                + claim + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.083      | 0.0835    | true
            0.083      | 0.0825    | true
            0.083      | 0.08351   | false
            0.080      | 0.083     | false
            0.08       | 0.083     | true
            −1.5***    | -1.46     | true
            (0.012)    | 0.0124    | true
            1,234      | 1234.4    | true
            67%        | 66.498    | false
            1.2e3      | 1249      | true
            <0.001     | 0.001     | false
            ≥ 10       | 10        | true
            HTI        | HTI       | true
            1          | NaN       | false
            """)
    void toleranceIsHalfAUnitOfTheLastPrintedDigit(String printed, String actual, boolean agrees) {
        assertThat(Expected.of(printed, Optional.empty(), Optional.empty()).accepts(actual))
                .isEqualTo(agrees);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper: 0.083",
                "paper: 8.3, scale: 100",
                "paper: 0.08000, tolerance: 0.004",
                "code: 0.0831, commit: abc, relativeTolerance: 1e-3"
            })
    void reproduced(String claim) throws IOException {
        assertThat(claiming("", claim).build(settings -> settings.strict(true)).log())
                .contains("1 reproduced, 0 differ, 0 not checked");
        assertThat(study.out("summary.json"))
                .contains(
                        "\"status\": \"reproduced\"",
                        "{\"id\": \"raw\", \"status\": \"real\"}",
                        "{\"id\": \"Table 2\", \"status\": \"built\", \"file\": \"target/replication/table.tex\"}");
    }

    @Test
    void differenceFailsTestHavingWrittenEverything() throws IOException {
        Run run = claiming("", "paper: 0.093").fail();
        assertThat(run.failure())
                .contains(
                        "replication.yaml:10: Claim \"return\" (Table 2 <a>): the paper has 0.093, but we computed 0.08312");
        assertThat(run.ran()).containsExactly("fit");
        assertThat(study.out("summary.json"))
                .contains("\"status\": \"differs\", \"expected\": \"0.093\", \"actual\": 0.08312");
        assertThat(study.out("test-reports/TEST-study.xml")).contains("failures=\"1\"", "Table 2 &lt;a&gt;");
        assertThat(study.out("report/index.html")).contains("0.093").doesNotContain("Table 2 <a>");
        assertThat(study.build(settings -> settings.ignoreDifferences(true)).ran())
                .containsExactly("table");
    }

    @Test
    void knownDeviationPassesUntilItMoves() throws IOException {
        Verdict verdict = claiming("", "paper: 0.093, knownDeviation: {value: 0.0831, reason: older data}")
                .build()
                .claim("return");
        assertThat(verdict.status()).isEqualTo(Verdict.Status.KNOWN_DEVIATION);
        assertThat(verdict.reason()).isEqualTo("older data");
        assertThat(study.edit("data/raw.csv", "0.08312", "0.0832").fail().failure())
                .contains("moved off its known deviation, 0.0831");
    }

    @Test
    void standInMarksAllThatRestsOnItUntilTheRealFileComes() throws IOException {
        Run run = claiming(", standIn: [cp, fake.csv, '{file}']", "paper: 0.083")
                .delete("data")
                .build();
        assertThat(run.claim("return").status()).isEqualTo(Verdict.Status.NOT_CHECKED);
        assertThat(run.claim("return").describe()).contains("we computed 0.08312", "synthetic stand-in for raw");
        assertThat(run.results().exhibits().get(0).status()).isEqualTo(ExhibitResult.Status.SYNTHETIC);
        assertThat(study.out("table.tex")).startsWith("SYNTHETIC");
        assertThat(study.out("SYNTHETIC.txt")).contains("target/replication/fit.csv");
        assertThat(study.out("test-reports/TEST-study.xml")).contains("skipped=\"1\"");
        assertThat(study.path("data")).doesNotExist();
        assertThat(study.fail(settings -> settings.strict(true)).failure())
                .contains("replication.strict is set, and 1 claim is not checked");

        Run real = study.write("data/raw.csv", DATA).build();
        assertThat(real.claim("return").status()).isEqualTo(Verdict.Status.REPRODUCED);
        assertThat(study.out("table.tex")).isBlank();
        assertThat(study.path("target/replication/SYNTHETIC.txt")).doesNotExist();
    }

    @Test
    void modifiedDataAreNotChecked() throws IOException {
        claiming(", sha256: " + Sha256.of(DATA), "paper: 0.083").build();
        Run run = study.edit("data/raw.csv", "0.08312", "7").build();
        assertThat(run.claim("return").reason()).contains("input raw is modified");
        assertThat(study.out("table.tex")).startsWith("NOT THE PAPER'S RESULTS");
    }

    @Test
    void overriddenParameterIsNotCheckedUnlessItIsTheSameValue() {
        claiming("", "paper: 0.083");
        assertThat(study.build(settings -> settings.param("trim", "0.9"))
                        .claim("return")
                        .reason())
                .isEqualTo("parameter trim is overridden: 0.9 instead of 0.5");
        assertThat(study.build(settings -> settings.param("trim", "0.50"))
                        .claim("return")
                        .status())
                .isEqualTo(Verdict.Status.REPRODUCED);
        assertThat(study.fail(settings -> settings.param("trin", "1")).failure())
                .contains("Did you mean \"trim\"?");
    }

    @Test
    void absentOptionalInputSkipsWhatNeedsItAndWithdrawsOldResults() {
        claiming(", optional: true", "paper: 0.083").build();
        Run run = study.delete("data").build();
        assertThat(run.with("skipped")).containsExactly("fit", "table");
        assertThat(run.claim("return").reason()).isEqualTo("input raw is absent");
        assertThat(run.results().exhibits().get(0).status()).isEqualTo(ExhibitResult.Status.SKIPPED);
        assertThat(study.path("target/replication/table.tex")).doesNotExist();
    }

    @Test
    void claimsFromAFileThatCannotBeFoundFailApartFromThoseThatDiffer() {
        study.manifest(STEPS.formatted("") + "claimFiles: [claims.csv]").write("claims.csv", """
                id,paper,file,row,column
                good,0.083,{out}/fit.csv,term=schooling,estimate
                typo,0.083,{out}/fit.csv,term=scholing,estimate
                twice,1,{out}/fit.csv,term=age,estimate
                nan,1,{out}/fit.csv,term=age;year=2020,estimate
                """);
        Run run = study.fail();
        assertThat(run.claim("good").status()).isEqualTo(Verdict.Status.REPRODUCED);
        assertThat(run.failure())
                .containsSubsequence(
                        "1 claim differs",
                        "claims.csv:5",
                        "2 claims could not be checked",
                        "claims.csv:3",
                        "the nearest is schooling",
                        "has 2 rows with term = age");
    }
}

package org.replication.plugin.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.Replication;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Ways in which a result that is not the paper's could slip through as reproduced, or be blamed on the paper. */
class HonestyTest {
    private static final String CLAIM = "\nclaims: {n: {paper: 1, from: {file: n.csv, column: n}}}\n";
    private static final String ONE = "n\n1\n";

    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void open() {
        study = new Study(folder.resolve("study"));
    }

    private static void assertNotChecked(Run run, String reason) {
        assertThat(run.claim("n").status()).isEqualTo(Verdict.Status.NOT_CHECKED);
        assertThat(run.claim("n").reason()).contains(reason);
    }

    @Test
    void fileThatNoStepMakes() {
        Run run = study.write("n.csv", ONE)
                .manifest(CLAIM + "exhibits: {T: {file: n.csv}}")
                .build();
        assertNotChecked(run, "no step makes n.csv");
        assertThat(run.log()).contains("which no step makes, so it proves nothing");
        assertThat(run.results().exhibits().get(0).reason()).contains("no step makes it");
    }

    @Test
    void pinnedInputThatAStepRewrites() {
        study.write("data/v.csv", "n\n2\n")
                .write("a.sh", "printf 'n\\n1\\n' > data/v.c''sv; touch a")
                .manifest("inputs: {v: {file: data/v.csv, sha256: " + Sha256.of("n\n2\n") + "}}" + CLAIM + """
                steps:
                  a: {stage: preprocess, run: [sh, a.sh], makes: [a]}
                  b: {stage: analyze, run: [cp, data/v.csv, n.csv], makes: [n.csv]}
                """);
        assertNotChecked(study.build(), "data/v.csv changed during this build");
    }

    @Test
    void stepThatAnOverrideSwitchedOff() {
        study.manifest("params: {robust: true}" + CLAIM + """
                steps:
                  extra: {stage: analyze, when: robust, run: [touch, extra], makes: [extra]}
                  count: {stage: analyze, run: [sh, -c, "echo n > n.csv; ls | grep -c extra >> n.csv; true"], optionalNeeds: [extra], makes: [n.csv]}
                """).build();
        assertNotChecked(study.build(settings -> settings.param("robust", "false")), "parameter robust is overridden");
    }

    @Test
    void standInCopiedIntoTheDataFolder() throws IOException {
        study.write("fake", "n,filler\n1," + "x".repeat(300) + "\n")
                .manifest("""
                inputs: {v: {file: "{data}/v.csv", standIn: [cp, fake, "{file}"]}}
                steps: {b: {stage: analyze, run: [cp, "{data}/v.csv", n.csv], makes: [n.csv]}}""" + CLAIM)
                .build();
        assertNotChecked(
                study.write("data/v.csv", study.out("stand-in/v.csv"))
                        .delete("target")
                        .build(),
                "synthetic");
    }

    @Test
    void scriptThatReadsItsOwnDataFolderWhileAnotherIsChecked() {
        new Study(folder).write("elsewhere/v.csv", ONE);
        study.write("data/v.csv", "n\n1.3\n")
                .write("b.sh", "cp data/v.csv n.csv")
                .manifest("""
                inputs: {v: {file: "{data}/v.csv"}}
                steps: {b: {stage: analyze, run: [sh, b.sh], needs: ["{data}/v.csv"], makes: [n.csv]}}""" + CLAIM);
        assertNotChecked(
                study.build(settings -> settings.data(folder.resolve("elsewhere"))),
                "names data/v.csv, which is not the file that was checked");
    }

    @Test
    void printedValueThatIsNotUnderstood() throws IOException {
        study.write("one", "n\n\"=\"\"0.0001***\"\"\"\n")
                .manifest("steps: {b: {stage: analyze, run: [cp, one, n.csv], needs: [one], makes: [n.csv]}}"
                        + CLAIM.replace("paper: 1", "paper: p < .001"));
        assertThat(study.build().claim("n").status()).isEqualTo(Verdict.Status.REPRODUCED);
        assertNotChecked(
                study.write("one", ONE)
                        .edit("replication.yaml", "p < .001", "1 million")
                        .fail(),
                "is not understood as a number");
    }

    @Test
    void reportOfResultsThatHaveSinceBeenRemade() {
        study.write("one", ONE)
                .write("b.sh", "cp one n.csv")
                .manifest("steps: {b: {stage: analyze, run: [sh, -c, 'sh b.sh > log'], needs: [one], makes: [n.csv]}}"
                        + CLAIM)
                .build();
        Run run = study.write("b.sh", "printf 'n\\n2\\n' > n.csv").attempt(settings -> {}, Replication::analyze);
        assertThat(run.reason("b")).isEqualTo("b.sh changed");
        assertThat(List.of("report/index.html", "report/numbers.tex", "test-reports"))
                .noneMatch(name -> Files.exists(study.path("target/replication/" + name)));
    }
}

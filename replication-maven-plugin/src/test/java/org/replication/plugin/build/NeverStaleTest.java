package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.Replication;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Every cause of a rerun in docs/reruns.md. */
class NeverStaleTest {
    private static final String MANIFEST = """
            params: {trim: 1, other: 2}
            steps:
              clean:
                stage: preprocess
                run: [sh, clean.sh, first]
                params: [trim]
                env: [REGION]
                needs: [raw.csv, parts, "more/*.txt"]
                makes: [derived/panel.csv]
              fit:
                stage: analyze
                run: [cp, derived/panel.csv, "{out}/fit.csv"]
                needs: [derived/panel.csv]
                makes: ["{out}/fit.csv"]
              aside:
                stage: analyze
                run: [sh, -c, "echo a > {out}/a.txt; echo b > {out}/b.txt"]
                makes: ["{out}/a.txt"]
            """;

    private Study study;

    @BeforeEach
    void buildOnce(@TempDir Path folder) {
        study = new Study(folder)
                .manifest(MANIFEST)
                .write(
                        "clean.sh",
                        "{ cat raw.csv; find parts more -type f | sort | xargs cat; echo $1 $REPLICATION_PARAM_TRIM $REGION; } > derived/panel.csv")
                .write("raw.csv", "x\n1\n")
                .write("parts/deep/a", "a")
                .write("more/m.txt", "m");
        Run first = study.build();
        assertThat(first.ran()).containsExactly("clean", "fit", "aside");
        assertThat(first.reason("clean")).isEqualTo("it has not run before");
    }

    private void assertCleanReruns(Run run, String reason) {
        assertThat(run.ran()).containsExactly("clean", "fit");
        assertThat(run.reason("clean")).isEqualTo(reason);
        assertThat(run.reason("fit")).isEqualTo("derived/panel.csv changed");
        assertThat(run.log()).contains(reason, "1 step up to date");
    }

    @Test
    void backdatedEditOfTheSameSize() throws IOException {
        FileTime before = Files.getLastModifiedTime(study.path("raw.csv"));
        study.edit("raw.csv", "1", "2");
        Files.setLastModifiedTime(study.path("raw.csv"), before);
        assertCleanReruns(study.build(), "raw.csv changed");
    }

    /** With this many tasks, their files are looked up ahead of time on another thread. */
    @Test
    void editsAmongManySteps() throws IOException {
        study.manifest("""
                steps:
                  copy:
                    stage: analyze
                    foreach: "items/{n}"
                    run: [cp, "items/{n}", "{out}/copies/{n}"]
                    makes: ["{out}/copies/{n}"]
                  again:
                    stage: analyze
                    foreach: "{out}/copies/{n}"
                    run: [cp, "{out}/copies/{n}", "{out}/again/{n}"]
                    makes: ["{out}/again/{n}"]
                """);
        for (int n = 0; n < 15; n++) {
            study.write("items/" + n, "old");
        }
        assertThat(study.build().ran()).hasSize(30);

        Run run = study.write("items/3", "new")
                .write("target/replication/again/7", "bad")
                .delete("target/replication/copies/9")
                .build();

        assertThat(run.ran()).containsExactlyInAnyOrder("copy[3]", "again[3]", "again[7]", "copy[9]");
        assertThat(run.reason("again[7]")).isEqualTo("output target/replication/again/7 was edited");
        assertThat(study.out("again/3")).isEqualTo("new");
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void scriptThatOnlyTheCommandNames() throws IOException {
        assertCleanReruns(study.edit("clean.sh", "echo", "echo new").build(), "clean.sh changed");
    }

    @Test
    void argument() throws IOException {
        assertCleanReruns(
                study.edit("replication.yaml", "first", "second").build(), "its command or arguments changed");
    }

    @Test
    void parameter() throws IOException {
        assertCleanReruns(
                study.edit("replication.yaml", "trim: 1", "trim: 3").build(), "parameter trim changed from 1 to 3");
        assertCleanReruns(study.build(settings -> settings.param("trim", "4")), "parameter trim changed from 3 to 4");
    }

    @Test
    void declaredVariableWhoseValueIsNotStored() throws IOException {
        assertCleanReruns(study.build(Study.variable("REGION", "secret-north")), "environment variable REGION changed");
        assertThat(study.out("state/steps")).doesNotContain("secret-north");
    }

    @Test
    void seed() {
        assertThat(study.manifest("seed: 7\n" + MANIFEST).build().reason("aside"))
                .isEqualTo("the study's seed changed");
    }

    @ParameterizedTest
    @CsvSource({"parts/deep/a, parts/deep/b", "more/m.txt, more/n.txt"})
    void fileEditedAddedOrRemovedInFolderOrGlob(String old, String added) {
        assertCleanReruns(study.write(old, "edited").build(), old + " changed");
        assertCleanReruns(study.write(added, "new").build(), added + " was added");
        assertCleanReruns(study.delete(old).build(), old + " was removed");
    }

    @Test
    void editedOutputIsRemadeAndTheEditKept() throws IOException {
        Run run = study.write("derived/panel.csv", "by hand").build();
        assertThat(run.ran()).containsExactly("clean");
        assertThat(run.reason("clean")).isEqualTo("output derived/panel.csv was edited");
        assertThat(study.read(".replication/set-aside/derived/panel.csv")).isEqualTo("by hand");
    }

    @Test
    void deletedOutput() {
        Run run = study.delete("target/replication/fit.csv").build();
        assertThat(run.ran()).containsExactly("fit");
        assertThat(run.reason("fit")).isEqualTo("output target/replication/fit.csv is missing");
    }

    @Test
    void newlyDeclaredOutput() throws IOException {
        Run run = study.edit("replication.yaml", "[\"{out}/a.txt\"]", "[\"{out}/{a,b}.txt\"]")
                .build();
        assertThat(run.ran()).containsExactly("aside");
        assertThat(run.reason("aside")).isEqualTo("output target/replication/b.txt is newly declared");
    }

    @Test
    void inputEditedWhileTheStepRuns() throws IOException {
        study.write("clean.sh", study.read("clean.sh") + "\n[ -f once ] || { touch once; echo 2 >> raw.csv; }");
        assertThat(study.build().log()).contains("raw.csv changed while step clean was running");
        Run next = study.build();
        assertThat(next.reason("clean")).isEqualTo("raw.csv changed; an input changed while it was running");
        assertThat(study.out("fit.csv")).startsWith("x\n1\n2\n");
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void inputEditedAndPutBackWhileTheStepRuns() throws IOException {
        study.write("clean.sh", "cp raw.csv keep; echo 9 > raw.csv\n" + study.read("clean.sh") + "\ncp keep raw.csv")
                .build();
        assertThat(study.build().reason("clean")).isEqualTo("an input changed while it was running");
    }

    @Test
    void versionOfAKnownProgram() throws IOException {
        study.edit("replication.yaml", "[sh, clean.sh", "[Rscript, clean.sh");
        String script = "[ $1 = --version ] && echo 'R 4.%s' || sh \"$@\"";
        study.build(study.program("Rscript", script.formatted(2)));
        Run run = study.build(study.program("Rscript", script.formatted(3)));
        assertThat(run.ran()).containsExactly("clean");
        assertThat(run.reason("clean")).isEqualTo("the version of Rscript changed from R 4.2 to R 4.3");
    }

    @Test
    void bytesOfAnUnknownProgram() throws IOException {
        study.edit("replication.yaml", "[sh, clean.sh", "[solver, clean.sh");
        study.build(study.program("solver", "sh \"$@\""));
        assertThat(study.build(study.program("solver", "exec sh \"$@\"")).reason("clean"))
                .startsWith("the version of solver changed");
    }

    @Test
    void versionThatADeclaredToolPrints() throws IOException {
        study.write("version", "1.0")
                .edit("replication.yaml", "env: [REGION]", "tools: [[cat, version]]")
                .build();
        assertThat(study.write("version", "1.1").build().reason("clean"))
                .isEqualTo("the version of cat version changed from 1.0 to 1.1");
    }

    @Test
    void forceByNameOrAll() {
        Run run = study.build(settings -> settings.force("clean, aside"));
        assertThat(run.ran()).containsExactly("clean", "aside");
        assertThat(run.reason("clean")).isEqualTo("forced by replication.force");
        assertThat(study.build(settings -> settings.force("true")).ran()).hasSize(3);
        assertThat(study.fail(settings -> settings.force("claen")).failure()).contains("Did you mean \"clean\"?");
    }

    @Test
    void statusTellsWhyAndChangesNothing() throws IOException {
        String state = study.write("raw.csv", "x\n5\n").out("state/steps");
        String log = study.attempt(settings -> {}, Replication::status).log();
        assertThat(log)
                .containsPattern("clean +would run +raw.csv changed")
                .containsPattern("fit +may run +if clean makes something new")
                .contains("1 step up to date");
        assertThat(study.out("state/steps")).isEqualTo(state);
        assertThat(study.read("derived/panel.csv")).startsWith("x\n1\n");
    }

    @Test
    void statusForetellsTheStepsBehindAStandInThatHasNotRun() {
        study.manifest("""
                inputs: {survey: {file: "{data}/survey.csv", standIn: [touch, "{file}"]}}
                steps: {copy: {stage: analyze, run: [cp, "{data}/survey.csv", copy.csv], makes: [copy.csv]}}
                """);
        assertThat(study.attempt(settings -> {}, Replication::status).log())
                .containsPattern("stand-in\\[survey] +would run")
                .containsPattern("copy +would run +it has not run before")
                .doesNotContain("skipped");
    }
}

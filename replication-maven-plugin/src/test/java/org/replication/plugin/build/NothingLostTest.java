package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.support.Await;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Failures leave nothing trusted, and no file of the person's is destroyed. */
class NothingLostTest {
    private static final String MANIFEST = """
            steps:
              early: {stage: preprocess, run: [sh, -c, "echo 1 > {out}/early"], makes: ["{out}/early"]}
              risky: {stage: analyze, run: [sh, risky.sh], needs: [risky.sh, "{out}/early"], makes: [risky.csv]}
              after: {stage: analyze, run: [cp, risky.csv, "{out}/after"], makes: ["{out}/after"]}
              apart: {stage: analyze, run: [sh, -c, "echo 1 > {out}/apart"], makes: ["{out}/apart"]}
            """;

    private Study study;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new Study(folder).manifest(MANIFEST).write("risky.sh", "echo 1 > risky.csv");
    }

    @Test
    void failedStepIsNotTrustedThoughItWroteItsFile() throws IOException {
        Run run = study.write("risky.sh", "echo 1 > risky.csv; [ -f mended ] || { echo 'object x not found'; exit 3; }")
                .fail();
        assertThat(run.failure())
                .contains(
                        "Step risky (replication.yaml:3) failed: it exited with code 3",
                        "logs/risky.log",
                        "object x not found");
        assertThat(run.ran()).containsExactly("early", "apart");
        assertThat(run.with("skipped")).containsExactly("after");
        assertThat(study.out("summary.json")).contains("{\"id\": \"risky\", \"status\": \"failed\"");

        Run next = study.write("mended", "").build();
        assertThat(next.ran()).containsExactly("risky", "after");
        assertThat(next.reason("risky")).isEqualTo("its last run failed");
    }

    @Test
    void oldOutputDoesNotPassForOneThatWasOmitted() {
        study.build();
        assertThat(study.write("risky.sh", "true").fail().failure()).contains("it ended without making risky.csv");
    }

    @Test
    void timeOutEndsEveryChild() throws IOException {
        study.edit("replication.yaml", "makes: [risky.csv]", "makes: [risky.csv], timeout: 1s");
        study.write(
                "risky.sh", "echo 1 > risky.csv; (sleep 100 & echo $! > orphan); sleep 100 & echo $! > child; wait");
        assertThat(study.fail().failure()).contains("it timed out after 1.0 s");
        assertThat(List.of(study.read("orphan"), study.read("child"))).noneMatch(Await::isRunning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0garbage",
                "replication state, format 1\n0\tearly\tFINISHED\n",
                "replication state, format 99\n"
            })
    void unreadableStateMeansARebuild(String garbage) {
        study.build();
        List.of("steps", "files", "lock").forEach(file -> study.write("target/replication/state/" + file, garbage));
        Run run = study.build();
        assertThat(run.ran()).hasSize(4);
        assertThat(run.reason("early")).isEqualTo("the saved build state was unreadable");
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void twoBuildsAtOnceRunEachStepOnce() throws IOException {
        study.write("risky.sh", "echo run >> runs; sleep 0.2; echo 1 > risky.csv");
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(study::build);
        List<String> ran = new ArrayList<>(study.build().ran());
        ran.addAll(other.join().ran());
        assertThat(ran).containsExactlyInAnyOrder("early", "risky", "after", "apart");
        assertThat(study.read("runs")).isEqualTo("run\n");
    }

    @Test
    void buildLooksAgainAfterAnotherHasHadATurn() throws IOException {
        study.manifest("""
                params: {n: 1}
                steps:
                  write: {stage: preprocess, run: [sh, -c, "echo {n} > n"], makes: [n]}
                  copy: {stage: analyze, run: [cp, n, copy], makes: [copy]}
                """);
        study.attempt(settings -> {}, first -> {
            first.preprocess();
            study.build(settings -> settings.param("n", "2"));
            first.analyze();
        });
        assertThat(study.read("copy")).isEqualTo("1\n");
    }

    @Test
    void shippedOutputIsKeptBesideTheNewOne() throws IOException {
        assertThat(study.write("risky.csv", "the authors' own").build().log())
                .contains("kept as .replication/set-aside/risky.csv");
        assertThat(study.read(".replication/set-aside/risky.csv")).isEqualTo("the authors' own");
    }

    @Test
    void dataThatNoStepMadeIsNotOverwrittenButAStepsOwnIsEvenAfterClean() throws IOException {
        study.manifest(
                "steps: {make: {stage: preprocess, run: [sh, -c, 'echo new > data/x.csv'], makes: ['{data}/x.csv']}}");
        assertThat(study.write("data/x.csv", "precious").refusal())
                .contains("data/x.csv is already in the data folder and no step made it");
        assertThat(study.read("data/x.csv")).isEqualTo("precious");
        study.delete("data/x.csv").build();
        assertThat(study.delete("target").build().ran()).containsExactly("make");
    }

    @Test
    void outputOfARemovedStepIsNotTakenForASource() throws IOException {
        study.build();
        study.manifest("steps: {after: {stage: analyze, run: [cp, risky.csv, b], needs: [risky.csv], makes: [b]}}")
                .delete("target");
        assertThat(study.refusal()).contains("which step \"risky\" once made but no step makes now");
        study.manifest(study.read("replication.yaml") + "\ninputs: {kept: {file: risky.csv}}")
                .build();
        assertThat(study.read("b")).isEqualTo("1\n");
    }
}

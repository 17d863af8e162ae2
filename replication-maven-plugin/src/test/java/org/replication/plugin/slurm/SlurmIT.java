package org.replication.plugin.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.Replication;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.run.Logs;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.SlurmOptions;
import org.replication.plugin.support.Await;
import org.replication.plugin.support.Maven;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** Real Slurm, whose arrays hold at most five items. Faults that it cannot be made to have are wrapped around it. */
class SlurmIT {
    private static final String WAITING = """
            steps:
              work: {stage: analyze, foreach: {n: [1, 2]}, run: [sh, work.sh, "{n}"], makes: ["out{n}"]}
            """;
    private static final String WORK = """
            trap 'exit 0' TERM
            echo early > out$1; echo $SLURM_JOB_ID >> jobs$1; echo "working on $1"
            until [ -f go ]; do sleep 0.2; done
            echo done > out$1
            """;

    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void open() {
        Programs.requireSlurm();
        study = new Study(folder.resolve("L'étude $x"));
    }

    private static Consumer<Settings> slurm(String partition, int delay) {
        return settings -> settings.slurm(
                new SlurmOptions(partition, "lab", List.of("--comment=a b"), Duration.ofSeconds(delay), 100));
    }

    /** Puts a script in front of one of Slurm's commands, which it can call as $REAL. */
    private Consumer<Settings> wrapped(String program, String script) {
        return study.program(program, "REAL=" + Programs.require(program) + "; cd \"${0%/*}/..\"\n" + script);
    }

    private String state(String job) throws Exception {
        return Programs.run(folder, "squeue", "--noheader", "--states=all", "--format=%T", "--jobs=" + job.strip())
                .lines()
                .findFirst()
                .orElse("");
    }

    private void awaitJobs() throws InterruptedException {
        Await.until(
                "both jobs run",
                () -> Stream.of("jobs1", "jobs2")
                        .allMatch(file -> study.path(file).toFile().length() > 0));
    }

    @Test
    void sameManifestGivesTheSameResultsAndStaysUpToDate() throws IOException {
        study.manifest("""
                params: {text: "it's $(a) `b`"}
                steps:
                  draw:
                    stage: analyze
                    foreach: {n: [1, 2, 3, 4, 5, 6, 7]}
                    run: [sh, -c, 'echo "$REPLICATION_SEED $0" > {out}/d/{n}', "{text}"]
                    makes: ["{out}/d/{n}"]
                    memory: 100m
                    timeout: 90s
                  java: {stage: analyze, class: Count, needs: ["{out}/d"], makes: [n.csv], cpus: 3, memory: 64m}
                  small: {stage: exhibit, run: [sh, -c, 'cat {out}/d/* > all; [ -z "$SLURM_JOB_ID" ]'], needs: ["{out}/d"], makes: [all], local: true}
                claims:
                  n: {paper: 7, from: {file: n.csv, column: n}}
                """)
                .compile(
                        "public class Count implements Step { public void run(StepContext c) throws Exception { Files.writeString(c.output(\"n.csv\"), \"n\\n\" + c.inputs(\"{out}/d\").size()); } }");
        Run run = study.build(
                slurm("other", 20).andThen(wrapped("sbatch", "echo \"$*\" >> requests; exec $REAL \"$@\"")));

        assertThat(run.ran()).hasSize(9);
        assertThat(run.claim("n").status()).isEqualTo(Verdict.Status.REPRODUCED);
        List<String> requests = study.read("requests").lines().toList();
        assertThat(requests)
                .hasSize(3)
                .allMatch(request -> request.contains("--partition=other --account=lab --comment=a b"));
        assertThat(requests.get(0)).contains("--array=0-4", "--mem=100M", "--time=2");
        assertThat(requests.get(1)).contains("--array=0-1");
        assertThat(requests.get(2)).contains("--cpus-per-task=3", "--mem=328M").doesNotContain("--array");
        String onCluster = study.read("all");
        assertThat(study.build().ran()).isEmpty();
        study.build(settings -> settings.force("true"));
        assertThat(study.read("all")).isEqualTo(onCluster).contains(" it's $(a) `b`\n");
    }

    @Test
    void jobThatFailsTimesOutOrIsCancelledIsNotTrusted() throws IOException {
        study.manifest("""
                steps:
                  fails: {stage: analyze, run: [sh, -c, "touch a; echo no such column; exit 3"], makes: [a]}
                  slow: {stage: analyze, run: [sh, -c, "touch b; sleep 100"], makes: [b], timeout: 2s}
                  cancelled: {stage: analyze, run: [sh, -c, "touch c; trap 'exit 0' TERM; scancel $SLURM_JOB_ID; sleep 100 & wait"], makes: [c]}
                  huge: {stage: analyze, run: [touch, d], makes: [d], memory: 900g}
                """);
        Run run = study.fail(slurm("", 20));
        assertThat(run.reason("fails")).matches("Slurm job \\d+ ended as FAILED: it exited with code 3");
        assertThat(run.reason("slow")).contains("ended as TIMEOUT");
        assertThat(run.reason("cancelled")).contains("ended as CANCELLED");
        assertThat(run.reason("huge")).startsWith("Slurm refused it: ").containsIgnoringCase("memory");
        assertThat(run.failure()).contains("no such column", "CANCELLED AT");
        assertThat(study.attempt(settings -> {}, Replication::status).log()).doesNotContain("up to date");
    }

    /** Slurm without cgroups kills for memory only by accounting, and forgets a job only after minutes. */
    @Test
    void jobThatRunsOutOfMemoryOrVanishesFailsButOneForgottenAfterItsReceiptDoesNot() {
        study.manifest("""
                steps:
                  hungry: {stage: analyze, run: [touch, a], makes: [a]}
                  lost: {stage: analyze, run: [sh, -c, "touch b; kill -KILL $PPID"], makes: [b]}
                  forgotten: {stage: analyze, run: [touch, c], makes: [c]}
                """);
        Run run = study.fail(slurm("", 1).andThen(wrapped("squeue", """
                echo >> polls; [ $(wc -l < polls) = 2 ] && { echo 'Socket timed out'; exit 1; }
                $REAL "$@" | sed 's/COMPLETED|hungry/OUT_OF_MEMORY|hungry/; /FAILED|lost/d; /COMPLETED|forgotten/d'""")));
        assertThat(run.reason("hungry")).contains("ended as OUT_OF_MEMORY", "Raise the step's \"memory\"");
        assertThat(run.reason("lost")).contains("vanished from the queue");
        assertThat(run.ran()).containsExactly("forgotten");
        assertThat(run.log()).contains("Slurm does not answer, so we keep asking");
    }

    @Test
    void waitsForFilesThatShowLate() throws IOException {
        study.manifest(
                "steps: {write: {stage: analyze, foreach: {f: [late, never]}, run: [sh, -c, 'echo whole > {f}'], makes: ['{f}']}}");
        Run run = study.fail(slurm("", 6).andThen(wrapped("squeue", """
                $REAL "$@" > queue
                if [ -f late -a -f never ] && [ $(grep -c 'COMPLETED|write' queue) = 2 ]; then
                  mv late kept; printf wh > late; rm never; (sleep 2; mv kept late) > /dev/null 2>&1 &
                  cat queue
                else sed 's/COMPLETED/RUNNING/' queue; fi""")));
        assertThat(run.ran()).containsExactly("write[late]");
        assertThat(run.results().steps().get(0).files()).containsValue(Sha256.of("whole\n"));
        assertThat(run.reason("write[never]")).contains("did not show on this machine within 6 s");
    }

    @Test
    void interruptCancelsTheJobs() throws Exception {
        Maven.Started build = Maven.of(study.manifest(WAITING).write("work.sh", WORK))
                .start("verify", "-Dreplication.executor=slurm");
        awaitJobs();
        build.process().destroy();
        assertThat(build.finish().exitCode()).isNotZero();
        assertThat(List.of(state(study.read("jobs1")), state(study.read("jobs2"))))
                .allMatch(state -> state.matches("CANCELLED|COMPLETING"));
        assertThat(study.write("go", "").build().ran()).hasSize(2);
        assertThat(study.read("out1")).isEqualTo("done\n");
    }

    @Test
    void buildAfterAKillPicksUpTheJobs() throws Exception {
        Maven maven = Maven.of(study.manifest(WAITING).write("work.sh", WORK));
        Maven.Started killed = maven.start("verify", "-Dreplication.executor=slurm");
        awaitJobs();
        killed.process().destroyForcibly();
        killed.finish();

        Maven.Started next = maven.start("verify", "-Dreplication.executor=slurm");
        Await.until(
                "they are picked up", () -> Logs.tail(next.log(), 9).toString().contains("Picked up the Slurm jobs"));
        study.write("go", "");

        assertThat(next.finish().ran()).containsExactlyInAnyOrder("work[1]", "work[2]");
        assertThat(study.read("jobs1") + study.read("jobs2")).hasLineCount(2);
        assertThat(study.build().ran()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "target"})
    void buildAfterAKillCancelsJobsThatAreOutOfDate(String cleaned) throws Exception {
        Maven.Started killed = Maven.of(study.manifest(WAITING).write("work.sh", WORK))
                .start("verify", "-Dreplication.executor=slurm");
        awaitJobs();
        killed.process().destroyForcibly();
        killed.finish();

        Run run = study.delete(cleaned).write("work.sh", "echo new > out$1").build(slurm("", 20));

        assertThat(run.log()).contains("Cancelling Slurm job");
        assertThat(state(study.read("jobs1"))).isEqualTo("CANCELLED");
        assertThat(study.read("out1")).isEqualTo("new\n");
    }
}

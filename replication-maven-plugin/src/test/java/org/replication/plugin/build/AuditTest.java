package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Steps run again in scratch space. */
class AuditTest {
    private static final String MANIFEST = """
            inputs: {raw: {file: "{data}/raw"}}
            steps:
              steady: {stage: preprocess, run: [sh, -c, "cat {data}/raw > a; echo $REPLICATION_SEED >> a"], needs: ["{data}/raw"], makes: [a]}
              draw: {stage: analyze, run: [sh, draw.sh], needs: [a], makes: [b]}
              last: {stage: exhibit, run: [cp, b, "{out}/c"], makes: ["{out}/c"]}
            """;

    @TempDir
    private Path folder;

    private Run audit(Study study) {
        return study.attempt(settings -> {}, replication -> replication.audit(List.of()));
    }

    private Study study(String script) {
        return new Study(folder).manifest(MANIFEST).write("data/raw", "1").write("draw.sh", script);
    }

    @Test
    void passesRepeatableSteps() {
        Run run = audit(study("cp a b"));
        assertThat(run.failure()).isEmpty();
        assertThat(run.log()).contains("3 steps gave the same output again");
    }

    @Test
    void namesTheFirstThatIsNotAndLeavesTheResultsAlone() throws IOException {
        Study study = study("echo $$ > b");
        study.build();
        String before = study.read("b");
        assertThat(audit(study).failure())
                .contains("Step draw (replication.yaml:4) is not repeatable", "a different b")
                .doesNotContain("last");
        assertThat(study.read("b")).isEqualTo(before);
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void findsAFileThatAStepReadsWithoutDeclaringIt() {
        assertThat(audit(study("cp hidden b").write("hidden", "1")).failure())
                .contains("Step draw", "Add what else it reads");
    }
}

package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** The state and cache that version 0.1.0 stored, which every later version must take as they are. */
class ReleasedStateTest {
    private Study study;

    @BeforeEach
    void copy(@TempDir Path folder) throws Exception {
        Programs.run(
                folder,
                "cp",
                "-R",
                Path.of("src/test/resources/stored-by-0.1.0").toAbsolutePath().toString(),
                "study");
        study = new Study(folder.resolve("study"));
        Files.move(study.path("lasting"), study.path(".replication"));
        assertThat(study.path("fit.sh").toFile().setExecutable(true)).isTrue();
    }

    @Test
    void stateIsUpToDate() {
        Run run = study.build(settings -> settings.out(Path.of("out")));
        assertThat(run.with("up-to-date")).containsExactly("fit[north]");
        assertThat(run.claim("n").status()).isEqualTo(Verdict.Status.REPRODUCED);
    }

    @Test
    void cacheIsRestoredOverWhatTheLedgerKnows() {
        Run run = study.build(settings -> settings.cache(study.path("cache")));
        assertThat(run.with("restored")).containsExactly("fit[north]");
        assertThat(run.log()).doesNotContain("WARNING");
    }
}

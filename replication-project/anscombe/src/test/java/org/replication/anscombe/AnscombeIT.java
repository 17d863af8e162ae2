package org.replication.anscombe;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.Replication;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;

/** The whole study without Maven. The expected values are the paper's, in the manifest. */
class AnscombeIT {
    @Test
    void reproducesThePaper(@TempDir Path out) {
        Settings settings =
                new Settings(Path.of("")).data(Path.of("../../data/anscombe")).out(out);

        Results results = Replication.verify(settings, new Transcript());

        assertThat(results.claims()).hasSize(20).allMatch(verdict -> verdict.status() == Verdict.Status.REPRODUCED);
        assertThat(results.exhibits()).hasSize(2).allMatch(exhibit -> exhibit.status() == ExhibitResult.Status.BUILT);
    }
}

package org.replication.resilience;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.setup.SlurmOptions;
import org.replication.plugin.setup.Transcript;
import org.replication.testing.Programs;

/** The twelve scenarios as Slurm jobs, on the real data if the reference folder is given and else on stand-ins. */
class ClusterIT {
    @Test
    void givesTheSameBytesAsALocalRun(@TempDir Path folder) throws IOException {
        Programs.requireSlurm();
        StudyCopy local = copy(folder.resolve("local"));
        StudyCopy cluster = copy(folder.resolve("cluster"));

        local.analyze(local.settings());
        Transcript log = new Transcript();
        cluster.analyze(
                cluster.settings().threads(2).slurm(new SlurmOptions("", "", List.of(), Duration.ofSeconds(20), 100)),
                log);

        assertThat(log.toString()).containsIgnoringCase("job");
        for (String results : List.of("results", "details")) {
            try (Stream<Path> files = Files.walk(local.out(results))) {
                assertThat(files.filter(Files::isRegularFile))
                        .hasSizeGreaterThanOrEqualTo(12)
                        .allSatisfy(file -> assertThat(
                                        cluster.out("").resolve(local.out("").relativize(file)))
                                .hasSameBinaryContentAs(file));
            }
        }
    }

    private static StudyCopy copy(Path folder) throws IOException {
        boolean real = !System.getProperty("replication.reference", "").isBlank();
        return real ? StudyCopy.withRealData(folder) : StudyCopy.withoutData(folder);
    }
}

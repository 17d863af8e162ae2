package org.replication.plugin.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.SlurmOptions;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** What needs no cluster. The limits are those of slurm.conf's manual. */
class SlurmTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MaxArraySize            = 1001                                          | 1001
            MaxArraySize = 100001 SchedulerParameters = defer,max_array_tasks=500   | 500
            MaxArraySize = 0                                                        | 1
            """)
    void arraysAreAsLargeAsTheClusterAllows(String configuration, int size) {
        assertThat(Slurm.largestArray(configuration)).isEqualTo(size);
    }

    @Test
    void missingSlurmIsRefusedAtValidate(@TempDir Path folder) {
        Consumer<Settings> slurm = settings -> settings.slurm(new SlurmOptions("", "", List.of(), Duration.ZERO, 1));
        Run run = new Study(folder)
                .manifest("steps: {}")
                .attempt(slurm.andThen(Study.variable("PATH", folder.toString())), Replication::checkInputs);
        assertThat(run.failure()).contains("sbatch, squeue, scancel, scontrol cannot be found", "login node");
    }
}

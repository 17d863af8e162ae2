package org.replication.plugin.setup;

import java.time.Duration;
import java.util.List;

/**
 * How steps are sent to a Slurm cluster. Text that is not given is empty.
 *
 * @param extra more options for {@code sbatch}
 * @param delay how long a file written on one machine may take to show on another
 * @param mostJobs how many jobs may be in the queue at once
 */
public record SlurmOptions(String partition, String account, List<String> extra, Duration delay, int mostJobs) {}

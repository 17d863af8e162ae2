package org.replication.plugin.manifest;

import java.time.Duration;
import java.util.Optional;

/**
 * What a step may take of a machine.
 *
 * @param cpus {@link #ALL} for as many as there are
 */
public record Resources(int cpus, Optional<Long> megabytes, Optional<Duration> timeout) {
    public static final int ALL = Integer.MAX_VALUE;

    static Resources read(Fields fields) {
        return new Resources(
                fields.text("cpus").equals("all")
                        ? ALL
                        : (int) Math.min(ALL, fields.whole("cpus", 1).orElse(1L)),
                fields.parsed("memory", "a size with its unit, such as 512m or 4g", Quantities::megabytes),
                fields.parsed("timeout", "a time such as 90s, 30m or 2h", Quantities::time));
    }
}

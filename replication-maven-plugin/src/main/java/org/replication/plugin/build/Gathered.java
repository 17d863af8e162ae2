package org.replication.plugin.build;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.run.NeededFile;

/**
 * The files that some needs come to, and the caveats that come with them.
 *
 * @param obstacle why a required need cannot be met, if one cannot
 */
public record Gathered(NavigableMap<String, NeededFile> files, Set<Caveat> caveats, Optional<Obstacle> obstacle) {
    /** The status that a task with these needs gets, and its first cause. */
    public record Obstacle(Outcome.Status status, String reason) {}
}

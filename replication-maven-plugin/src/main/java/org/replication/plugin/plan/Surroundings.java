package org.replication.plugin.plan;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Inputs;

/**
 * What planning knows besides the manifest.
 *
 * @param made the names of the files that a task made, if this build has settled it yet
 * @param formerMaker the step that made a file outside {@code {out}} in an earlier build, if one did
 */
public record Surroundings(
        Layout layout,
        Disk disk,
        Inputs inputs,
        Parameters parameters,
        Function<String, Optional<Set<String>>> made,
        Function<String, Optional<String>> formerMaker) {

    /** Whether a file on the disk is the study's own, rather than something that a step left. */
    public boolean isSource(String name) {
        return !inputs.declared().covering(name).isEmpty()
                || (!Layout.within(name, Layout.OUT) && formerMaker.apply(name).isEmpty());
    }
}

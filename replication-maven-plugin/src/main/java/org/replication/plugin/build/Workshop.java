package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.code.StudyCode;
import org.replication.plugin.files.Layout;
import org.replication.plugin.plan.Parameters;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Tools;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.slurm.Cluster;

/**
 * What the parts of a build share.
 *
 * @param beforeChange to be run before any step's files are touched
 */
public record Workshop(
        Settings settings,
        Console console,
        Layout layout,
        Parameters parameters,
        BuildState state,
        Tools tools,
        StudyCode code,
        Cluster cluster,
        Runnable beforeChange) {
    /** The programs whose versions are part of a task. A script of the study's own is one of its needs instead. */
    static List<List<String>> tools(Task task) {
        String program = task.command().isEmpty() ? "" : task.command().get(0);
        if (program.isEmpty() || (program.contains("/") && !Layout.isAbsolute(program))) {
            return task.spec().tools();
        }
        List<List<String>> tools = new ArrayList<>(task.spec().tools());
        tools.add(List.of(program));
        return tools;
    }

    /** What a declared environment variable is for a task. */
    @Nullable
    String variable(Task task, String name) {
        Optional<String> set = task.spec().env().getOrDefault(name, Optional.empty());
        return set.isPresent()
                ? parameters.fill(set.get(), task.items(), task.id())
                : settings.environment().get(name);
    }
}

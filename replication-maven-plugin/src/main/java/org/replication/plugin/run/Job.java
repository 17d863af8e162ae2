package org.replication.plugin.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.replication.plugin.manifest.Resources;

/**
 * A task that is ready to start.
 *
 * @param step the name that it shares with the other items of its {@code foreach}
 * @param key a digest of all that decides its result
 * @param command the program by its full path, and its arguments; empty for a Java step
 * @param environment what to set besides the build's own environment
 * @param folder a place for files that serve only to run it
 */
public record Job(
        String id,
        String step,
        String key,
        List<String> command,
        StepBrief brief,
        List<Path> classPath,
        Map<String, String> environment,
        Resources resources,
        boolean local,
        Path log,
        Path folder) {

    public Job in(Path otherFolder) {
        return new Job(id, step, key, command, brief, classPath, environment, resources, local, log, otherFolder);
    }

    public boolean isJava() {
        return command.isEmpty();
    }

    public Path directory() {
        return brief.layout().study();
    }
}

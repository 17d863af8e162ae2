package org.replication.plugin.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.plan.Task;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;

/**
 * Results kept by content in a folder that outlasts {@code mvn clean} and may serve several checkouts. Nothing in it is
 * trusted: each file is checked as it is restored, and a damaged entry is passed over.
 */
final class StepCache {
    private static final String FILES = "files";
    private static final String RECORD = "record";

    private final Path folder;
    private final Layout layout;
    private final BuildState state;
    private final Console console;
    private final Set<String> damaged = new HashSet<>();
    private boolean unwritable;

    StepCache(Path folder, Layout layout, BuildState state, Console console) {
        this.folder = folder;
        this.layout = layout;
        this.state = state;
        this.console = console;
    }

    boolean has(String key) {
        return Files.exists(entry(key)) && !damaged.contains(key);
    }

    /** To be called once the task's outputs are cleared. */
    Optional<StepRecord> restore(Task task, String key) {
        Optional<StepRecord> record;
        try (Journal entry = new Journal(entry(key), false)) {
            List<String> files = entry.get(FILES);
            record = StepRecord.decode(entry.get(RECORD))
                    .filter(found ->
                            !entry.damaged() && files.size() == 3 * found.made().size() && copyOut(task, files));
        }
        if (record.isEmpty()) {
            damaged.add(key);
            console.warn("  The cache's entry for " + task.id() + " is damaged, so the step runs.");
        }
        return record;
    }

    private boolean copyOut(Task task, List<String> files) {
        List<Path> copied = new ArrayList<>();
        try {
            for (int i = 0; i < files.size(); i += 3) {
                String name = files.get(i);
                String sha256 = files.get(i + 1);
                boolean declared = name.equals(layout.name(name))
                        && task.makes().stream()
                                .anyMatch(output -> new Glob(task.location(output.name())).covers(name));
                if (!declared || !sha256.matches("[0-9a-f]{64}")) {
                    throw new IOException("not an output of this step");
                }
                Path target = layout.path(name);
                copied.add(target);
                SafeFiles.write(target, out -> Files.copy(blob(sha256), out));
                boolean usable = files.get(i + 2).isEmpty() || target.toFile().setExecutable(true, false);
                if (!usable
                        || !state.digests()
                                .of(name)
                                .map(Digest::sha256)
                                .orElse("")
                                .equals(sha256)) {
                    throw new IOException("not the content that was stored");
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            copied.forEach(SafeFiles::delete);
            return false;
        }
    }

    /** A cache that cannot be written costs only time, so it does not fail the build. */
    void store(String key, StepRecord record) {
        if (unwritable) {
            return;
        }
        try {
            List<String> files = new ArrayList<>();
            for (String name : new TreeSet<>(record.made().keySet())) {
                Path path = layout.path(name);
                String sha256 = state.digests()
                        .of(name)
                        .map(Digest::sha256)
                        .orElseThrow(() -> new UncheckedIOException(new NoSuchFileException(name)));
                if (damaged.contains(key) || !Files.exists(blob(sha256))) {
                    SafeFiles.write(blob(sha256), out -> Files.copy(path, out));
                }
                Collections.addAll(files, name, sha256, Files.isExecutable(path) ? "x" : "");
            }
            Journal.writeAll(entry(key), Map.of(RECORD, record.encode(), FILES, files));
        } catch (UncheckedIOException e) {
            unwritable = true;
            console.warn("  The cache in " + folder + " cannot be written: "
                    + ReplicationFailure.of(e).getMessage());
        }
    }

    private Path entry(String key) {
        return folder.resolve("steps-1").resolve(key.substring(0, 2)).resolve(key);
    }

    private Path blob(String sha256) {
        return folder.resolve(FILES).resolve(sha256.substring(0, 2)).resolve(sha256);
    }
}

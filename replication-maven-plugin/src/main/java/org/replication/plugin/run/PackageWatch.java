package org.replication.plugin.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Resource;
import org.replication.plugin.files.SafeFiles;

/**
 * Learns which R and Python packages a script really loaded, without changing the script. Each language runs a file of
 * ours as it starts, which writes the list as it exits.
 */
public final class PackageWatch {
    private static final String R_HOOK = "packages.R";
    private static final String PYTHON_HOOK = "sitecustomize.py";

    private PackageWatch() {}

    /** What to add to a command's environment. */
    public static Map<String, String> variables(Layout layout, String taskId, Map<String, String> environment) {
        String before = environment.getOrDefault("PYTHONPATH", "");
        return Map.of(
                "REPLICATION_PACKAGES", list(layout, taskId).toString(),
                // R sources this at every start, whatever the user's own profiles are.
                "R_TESTS", folder(layout).resolve(R_HOOK).toString(),
                "PYTHONPATH", folder(layout) + (before.isEmpty() ? "" : File.pathSeparator + before));
    }

    public static void prepare(Layout layout, String taskId) {
        for (String hook : List.of(R_HOOK, PYTHON_HOOK)) {
            if (!Files.exists(folder(layout).resolve(hook))) {
                SafeFiles.write(folder(layout).resolve(hook), Resource.text(PackageWatch.class, hook));
            }
        }
        SafeFiles.delete(list(layout, taskId));
    }

    /** Versions by names such as "R" and "R package fixest". */
    public static Map<String, String> collect(Layout layout, String taskId) {
        Map<String, String> versions = new TreeMap<>();
        Path list = list(layout, taskId);
        try {
            for (String line :
                    Files.exists(list) ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.<String>of()) {
                int tab = line.indexOf('\t');
                if (tab > 0) {
                    versions.put(line.substring(0, tab), line.substring(tab + 1));
                }
            }
            Files.deleteIfExists(list);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return versions;
    }

    private static Path list(Layout layout, String taskId) {
        return folder(layout).resolve(SafeFiles.fileName(taskId) + ".txt");
    }

    private static Path folder(Layout layout) {
        return layout.state().resolve("packages-1");
    }
}

package org.replication.plugin.code;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A study's classes and libraries.
 *
 * @param traced the jars that are looked into class by class, as folders always are, so that it makes no difference
 *     whether a sister module has been packaged yet
 */
public record ClassPath(List<Path> entries, Set<Path> traced) {
    public static final ClassPath NONE = new ClassPath(List.of(), Set.of());

    /** That of this JVM, for running a study from its own tests. */
    public static ClassPath ofThisJvm() {
        List<Path> entries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
        return new ClassPath(entries, Set.of());
    }

    boolean isTraced(Path entry) {
        return traced.contains(entry) || Files.isDirectory(entry);
    }
}

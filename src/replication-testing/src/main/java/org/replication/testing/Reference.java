package org.replication.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of third-party data and reference tables, given as {@code -Dreplication.reference=DIR}. */
public final class Reference {
    private Reference() {}

    /** A file or folder in it. Without the folder the calling test is skipped; a file missing from it is a failure. */
    public static Path file(String name) {
        String folder = System.getProperty("replication.reference", "");
        assumeFalse(folder.isBlank(), "needs reference data: -Dreplication.reference=DIR");
        Path file = Path.of(System.getProperty("replication.startedIn", ""))
                .resolve(folder)
                .resolve(name)
                .toAbsolutePath()
                .normalize();
        assertTrue(Files.exists(file), () -> file + " is not in the reference folder");
        return file;
    }
}

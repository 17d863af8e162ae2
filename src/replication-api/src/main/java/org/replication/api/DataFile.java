package org.replication.api;

import java.nio.file.Path;
import java.util.Map;

/**
 * A file with what the manifest says about reading it, so that the check and the step see the same table.
 *
 * @param read the input's {@code read} settings, such as {@code encoding} or {@code decimal}
 * @param columns the declared type of each column: {@code integer}, {@code number}, {@code text}, {@code date} or
 *     {@code boolean}
 */
public record DataFile(Path path, Map<String, String> read, Map<String, String> columns) {
    public DataFile {
        read = Map.copyOf(read);
        columns = Map.copyOf(columns);
    }

    /** A file about which nothing is declared. */
    public static DataFile of(Path path) {
        return new DataFile(path, Map.of(), Map.of());
    }
}

package org.replication.plugin.manifest;

import java.util.Optional;

/**
 * An input's {@code artifact}.
 *
 * @param inside the path of the file within the archive; empty if the artifact is itself the file
 */
public record Coordinates(String group, String name, String version, String type, String classifier, String inside) {
    static final String FORM = "group:name:version[:type[:classifier]][!/path/inside]";

    public static Optional<Coordinates> parse(String text) {
        int bang = text.indexOf("!/");
        String artifact = bang < 0 ? text : text.substring(0, bang);
        String inside = bang < 0 ? "" : text.substring(bang + 2);
        if (!artifact.matches("\\w[\\w.+-]*(:\\w[\\w.+-]*){2,4}") || text.endsWith("/")) {
            return Optional.empty();
        }
        String[] parts = artifact.split(":", -1);
        return Optional.of(new Coordinates(
                parts[0],
                parts[1],
                parts[2],
                parts.length > 3 ? parts[3] : "jar",
                parts.length > 4 ? parts[4] : "",
                inside));
    }

    /** The artifact, without the path inside. */
    @Override
    public String toString() {
        return String.join(":", group, name, version, type) + (classifier.isEmpty() ? "" : ":" + classifier);
    }
}

package org.replication.plugin.manifest;

/** A line of the manifest, or of a file that it names. */
public record Place(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}

package org.replication.plugin.manifest;

import java.util.List;
import java.util.Locale;

/** A table or figure of the paper. Its first file is the main one; it has none if it is not computable. */
public record Exhibit(String id, List<Written> files, String title, String note, String notComputable) {
    static Exhibit read(String id, Fields fields) {
        Exhibit exhibit = new Exhibit(
                id, fields.paths("file"), fields.text("title"), fields.text("note"), fields.text("notComputable"));
        if (exhibit.files.isEmpty() && exhibit.notComputable.isEmpty()) {
            fields.lacks("file", "Name the file that a step makes, or say under \"notComputable\" why there is none.");
        }
        fields.done();
        return exhibit;
    }

    /** By its name, or if that does not say, by whether it comes as a picture. */
    public boolean isFigure() {
        String name = id.toLowerCase(Locale.ROOT);
        return !name.contains("table")
                && (name.startsWith("fig")
                        || name.contains(" fig")
                        || files.stream()
                                .anyMatch(file -> file.text().matches("(?i).*\\.(pdf|png|svg|eps|jpe?g|tiff?|gif)")));
    }
}

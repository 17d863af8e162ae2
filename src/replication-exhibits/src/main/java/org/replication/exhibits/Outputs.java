package org.replication.exhibits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.api.StepException;

/** The files of one exhibit, which share a name and differ in extension. */
record Outputs(List<String> extensions) {
    static final Outputs FIGURE = new Outputs(List.of("pdf", "svg", "png", "csv"));
    static final Outputs TABLE = new Outputs(List.of("tex", "csv", "html"));

    /** The name without its folder. */
    static String base(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** Writes contents in the order of the extensions. All names are checked before any file is touched. */
    void write(StepContext context, String name, List<byte[]> contents) {
        List<Path> files = names(name).stream().map(context::output).toList();
        for (int i = 0; i < files.size(); i++) {
            try {
                Files.write(files.get(i), contents.get(i));
            } catch (IOException e) {
                throw new StepException(
                        "Cannot write " + files.get(i) + " (" + e.getMessage()
                                + "). Close it if it is open in another program, and check that the disk has room.",
                        e);
            }
        }
    }

    void omit(StepContext context, String name, String reason) {
        names(name).forEach(file -> context.omit(file, reason));
    }

    private List<String> names(String name) {
        for (String extension : extensions) {
            Require.that(
                    !name.endsWith("." + extension),
                    "Name the exhibit " + name + " without ." + extension + ": it is written as "
                            + String.join(", ", extensions) + ".");
        }
        return extensions.stream().map(extension -> name + "." + extension).toList();
    }
}

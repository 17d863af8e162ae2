package org.replication.plugin.run;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Stata in batch mode exits with 0 whatever happened, and writes all that it says to a log named after the do-file. */
public final class StataLog {
    private static final Pattern PROGRAM =
            Pattern.compile("(?i)(?:.*[/\\\\])?x?stata(?:now)?[-_ ]?\\d*(?:-?(?:se|mp|be|ic))?(?:-64)?(?:\\.exe)?");
    private static final Pattern ERROR = Pattern.compile("r\\(\\d+\\);");

    private StataLog() {}

    public static boolean isStata(String program) {
        return PROGRAM.matcher(program).matches();
    }

    /** The log's name in the study's folder, if the command runs a do-file in batch mode. */
    public static Optional<String> of(List<String> command) {
        if (command.isEmpty()
                || !isStata(command.get(0))
                || command.stream().noneMatch(word -> word.matches("[-/][be]"))) {
            return Optional.empty();
        }
        return command.stream()
                .skip(1)
                .filter(word -> !word.matches("[-/]\\w{1,2}|do|run"))
                .findFirst()
                .map(file ->
                        file.replace("\"", "").replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "") + ".log");
    }

    /** Adds Stata's log to the step's own, and says what went wrong according to it; empty if nothing did. */
    public static String adopt(Path log, Path stepLog, boolean keep) {
        String failure = failure(log);
        if (Files.exists(log)) {
            try (OutputStream out =
                    Files.newOutputStream(stepLog, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                Files.copy(log, out);
                if (!keep) {
                    Files.delete(log);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return failure;
    }

    private static String failure(Path log) {
        List<String> lines = new ArrayList<>(Logs.tail(log, 200));
        if (lines.isEmpty()) {
            return "Stata wrote no log (" + log.getFileName() + "), so the do-file did not run. Check Stata's licence.";
        }
        // Each do-file that an error passes through adds a closing line.
        lines.removeIf(line -> line.strip().equals("end of do-file"));
        int last = lines.size() - 1;
        String closing = last < 0 ? "" : lines.get(last).strip();
        boolean error = ERROR.matcher(closing).matches();
        if (closing.equals("--Break--")
                || (error && last > 0 && lines.get(last - 1).strip().equals("--Break--"))) {
            return "Stata was stopped by a break (--Break--)";
        }
        return error ? "Stata stopped with the error " + closing : "";
    }
}

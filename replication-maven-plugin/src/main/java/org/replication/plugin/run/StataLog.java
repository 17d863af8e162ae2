package org.replication.plugin.run;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    /**
     * The log's name from the study's folder, if the command runs a do-file in batch mode: by itself, through a wrapper
     * such as {@code env}, or in a shell's command line.
     */
    public static Optional<String> of(List<String> command) {
        List<String> words = words(command);
        int program = program(words);
        List<String> arguments = words.subList(program + 1, words.size());
        if (program < 0 || arguments.stream().noneMatch(word -> word.matches("[-/]q?[be]q?"))) {
            return Optional.empty();
        }
        int cd = words.subList(0, program).lastIndexOf("cd");
        String folder = cd < 0 ? "" : words.get(cd + 1) + "/";
        return arguments.stream()
                .filter(word -> !word.matches("[-/]\\w{1,3}|do|run"))
                .findFirst()
                .map(file -> folder
                        + file.replace("\"", "").replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "") + ".log");
    }

    /** Whether the command runs Stata with no log to judge it by. */
    public static boolean isUnjudged(List<String> command) {
        return program(words(command)) >= 0 && of(command).isEmpty();
    }

    /** Where Stata is called: not in an argument of R or Python, which may well be a folder named so. */
    private static int program(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).toLowerCase(Locale.ROOT).contains("stata")
                    && isStata(words.get(i))
                    && (i == 0
                            || (!words.get(i - 1).equals("cd")
                                    && words.subList(i, words.size()).stream()
                                            .anyMatch(word -> word.equals("do") || word.endsWith(".do"))))) {
                return i;
            }
        }
        return -1;
    }

    private static List<String> words(List<String> command) {
        int line = command.indexOf("-c") + 1;
        if (line == 0 || line == command.size() || !command.get(0).endsWith("sh")) {
            return command;
        }
        return Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s;&|()]+)")
                .matcher(command.get(line))
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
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

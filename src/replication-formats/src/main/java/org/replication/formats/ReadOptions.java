package org.replication.formats;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.replication.api.DataFile;

/** The keys of an input's {@code read} in the manifest. */
public final class ReadOptions {
    /** Every key, in the order of the manual. */
    public static final List<String> KEYS = List.of(
            "format",
            "entry",
            "sheet",
            "object",
            "encoding",
            "delimiter",
            "header",
            "skip",
            "footer",
            "comment",
            "shortRows",
            "trim",
            "decimal",
            "thousands",
            "missing",
            "dateFormat",
            "labels");

    private static final Map<String, String> MARKS =
            Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";", "point", ".");

    private final Map<String, String> read;
    private final Set<String> missing = new HashSet<>();
    private final double[] missingNumbers;

    private ReadOptions(Map<String, String> read) {
        this.read = read;
        double[] numbers = {};
        for (String spelling : read.getOrDefault("missing", "").split(",", -1)) {
            if (!spelling.isBlank() && missing.add(spelling.strip())) {
                double number = new Numbers('.', "none").parse(spelling);
                if (!Double.isNaN(number)) {
                    numbers = Arrays.copyOf(numbers, numbers.length + 1);
                    numbers[numbers.length - 1] = number;
                }
            }
        }
        missingNumbers = numbers;
    }

    static ReadOptions of(DataFile file) {
        List<String> problems = problems(file.read());
        if (!problems.isEmpty()) {
            throw new FormatException("Cannot read " + file.path() + ". " + String.join(" ", problems));
        }
        return new ReadOptions(file.read());
    }

    /** What is wrong with these settings, as sentences. A list, as under {@code missing}, is joined by commas. */
    public static List<String> problems(Map<String, String> read) {
        List<String> problems = new ArrayList<>();
        for (Map.Entry<String, String> setting : new TreeMap<>(read).entrySet()) {
            problem(setting.getKey(), setting.getValue()).ifPresent(problems::add);
        }
        if (read.containsKey("decimal") && mark(read.get("decimal")).equals(mark(read.getOrDefault("thousands", "")))) {
            problems.add("Under `read`, decimal and thousands must differ.");
        }
        return problems;
    }

    /** What is wrong with one setting, as a sentence. */
    public static Optional<String> problem(String key, String value) {
        if (!KEYS.contains(key)) {
            return Optional.of("`read` has no key " + key + ". Its keys are " + String.join(", ", KEYS) + ".");
        }
        String mark = mark(value);
        String expected = switch (key) {
            case "format" ->
                unless(value.matches("csv|tsv|xlsx|dta|rds|rdata|nc"), "csv, tsv, xlsx, dta, rds, rdata or nc");
            case "encoding" -> unless(Text.charset(value).isPresent(), "an encoding such as windows-1252 or utf-8");
            case "delimiter" -> unless(mark.matches("[\\t -~&&[^\"\\p{Alnum}]]"), "one sign such as \";\", or tab");
            case "header" -> unless(value.matches("none|\\d{1,9}"), "the number of the header's line, or none");
            case "skip", "footer" -> unless(value.matches("\\d{1,9}"), "a number of rows to leave out");
            case "shortRows", "trim", "labels" -> unless(value.matches("true|false"), "true or false");
            case "decimal" -> unless(mark.matches("[.,]"), "\".\" or \",\"");
            case "thousands" -> unless(mark.matches("[., ']|none"), "\",\", \".\", \"'\", space or none");
            case "dateFormat" -> unless(Dates.isFormat(value), "dmy, mdy or a pattern such as dd/MM/yyyy");
            case "missing" -> "";
            default -> unless(!value.isBlank(), "some text");
        };
        return expected.isEmpty()
                ? Optional.empty()
                : Optional.of("Under `read`, " + key + " is " + FormatException.quote(value) + ", but should be "
                        + expected + ".");
    }

    private static String unless(boolean valid, String expected) {
        return valid ? "" : expected;
    }

    private static String mark(String value) {
        return MARKS.getOrDefault(value, value);
    }

    /** How a message tells the user to give a setting. */
    static String advice(String setting) {
        return "give the input `read: {" + setting + "}` in replication.yaml";
    }

    /** The setting, or empty. */
    String get(String key) {
        return read.getOrDefault(key, "");
    }

    /** A setting that is a sign, which may be given by its name. */
    String sign(String key) {
        return mark(get(key));
    }

    boolean flag(String key, boolean otherwise) {
        return read.containsKey(key) ? get(key).equals("true") : otherwise;
    }

    Optional<Charset> encoding() {
        return read.containsKey("encoding") ? Text.charset(get("encoding")) : Optional.empty();
    }

    Set<String> missing() {
        return missing;
    }

    boolean isMissing(double value) {
        for (double number : missingNumbers) {
            if (number == value) {
                return true;
            }
        }
        return false;
    }
}

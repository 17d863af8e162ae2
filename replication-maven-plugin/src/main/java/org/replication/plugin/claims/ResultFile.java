package org.replication.plugin.claims;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Cells;
import org.replication.formats.FormatException;
import org.replication.formats.Text;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.setup.Words;

/** A file that claims take their values from, read once however many they are. */
final class ResultFile {
    private final DataFile file;
    private final String shown;
    private final Map<List<String>, Map<List<String>, List<Integer>>> indexes = new HashMap<>();
    private @Nullable Cells table;
    private @Nullable String text;

    ResultFile(DataFile file, String shown) {
        this.file = file;
        this.shown = shown;
    }

    /** Throws {@link StepException} if the file has no such value. */
    String value(Claim.From from, boolean numeric) {
        if (!from.pattern().isEmpty()) {
            return match(from.pattern());
        }
        if (table == null) {
            try {
                table = Cells.read(file);
            } catch (FormatException e) {
                // The reader's advice is for inputs; a result is mended in the step that writes it.
                String fault = String.valueOf(e.getMessage())
                        .replace(file.path().toString(), shown)
                        .replaceFirst("(?s)\\. [A-Z].*", "");
                throw new StepException(fault + "; a claim reads a table, or text with a \"pattern\"", e);
            }
        }
        int row = row(table, from.row());
        String cell = table.text(row, require(table, from.column()));
        // Only the reader knows whether this file's commas are decimal or part its thousands.
        boolean spelt = numeric
                && !cell.isEmpty()
                && (cell.indexOf(',') >= 0
                        || !file.read().isEmpty()
                        || Quantities.number(cell).isEmpty());
        OptionalDouble number = spelt ? table.number(row, from.column()) : OptionalDouble.empty();
        return number.isPresent() ? Double.toString(number.getAsDouble()) : cell;
    }

    private String match(String pattern) {
        if (text == null) {
            text = read(file.path());
        }
        Matcher matcher = Pattern.compile(pattern, Pattern.MULTILINE).matcher(text);
        if (!matcher.find() || matcher.group(1) == null) {
            throw new StepException("nothing in " + shown + " matches the pattern " + pattern);
        }
        return matcher.group(1);
    }

    /** A log in some code page still has its numbers in ASCII. */
    private static String read(Path path) {
        try {
            return Text.read(path);
        } catch (FormatException notUnicode) {
            try {
                return Files.readString(path, StandardCharsets.ISO_8859_1);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private int row(Cells cells, Map<String, String> wanted) {
        List<String> keys =
                wanted.keySet().stream().map(key -> require(cells, key)).toList();
        List<Integer> rows = indexes.computeIfAbsent(keys, unused -> index(cells, keys))
                .getOrDefault(plain(wanted.values()), List.of());
        if (rows.size() > 1) {
            // 01 and 1 are the same number, but may be different codes.
            List<Integer> exact = rows.stream()
                    .filter(row -> key(cells, keys, row).equals(List.copyOf(wanted.values())))
                    .toList();
            rows = exact.size() == 1 ? exact : rows;
        }
        if (rows.size() == 1) {
            return rows.get(0);
        }
        String with = wanted.isEmpty()
                ? ""
                : wanted.entrySet().stream()
                        .map(key -> key.getKey() + " = " + key.getValue())
                        .collect(Collectors.joining(", ", " with ", ""));
        if (!rows.isEmpty()) {
            throw new StepException(
                    shown + " has " + rows.size() + " rows" + with + "; the claim's \"row\" must pick one");
        }
        List<String> values = keys.size() != 1 || cells.rowCount() > 500
                ? List.of()
                : IntStream.range(0, cells.rowCount())
                        .mapToObj(row -> cells.text(row, keys.get(0)))
                        .toList();
        throw new StepException(shown + " has no row" + with
                + Words.nearest(String.join("", wanted.values()), values)
                        .map(value -> "; the nearest is " + value)
                        .orElse(""));
    }

    private static Map<List<String>, List<Integer>> index(Cells cells, List<String> keys) {
        Map<List<String>, List<Integer>> rows = new HashMap<>();
        for (int row = 0; row < cells.rowCount(); row++) {
            rows.computeIfAbsent(plain(key(cells, keys, row)), key -> new ArrayList<>(1))
                    .add(row);
        }
        return rows;
    }

    private static List<String> key(Cells cells, List<String> keys, int row) {
        List<String> key = new ArrayList<>(keys.size());
        for (String column : keys) {
            key.add(cells.text(row, column));
        }
        return key;
    }

    private String require(Cells cells, String column) {
        if (!cells.has(column)) {
            throw new StepException(
                    shown + " has no column \"" + column + "\"; it has " + Words.some(cells.names(), 12));
        }
        return column;
    }

    /** So that 10 finds 10.0. */
    private static List<String> plain(Collection<String> cells) {
        List<String> plain = new ArrayList<>(cells.size());
        for (String cell : cells) {
            boolean numeric = !cell.isEmpty() && !Character.isLetter(cell.charAt(0));
            plain.add(
                    numeric
                            ? Quantities.number(cell)
                                    .map(number -> number.stripTrailingZeros().toString())
                                    .orElse(cell)
                            : cell);
        }
        return plain;
    }
}

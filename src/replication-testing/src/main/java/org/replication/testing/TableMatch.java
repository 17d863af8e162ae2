package org.replication.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Holds a CSV file to a reference: the same rows, and in each of the reference's columns the same text or a number
 * within tolerance. Columns that only our file has are not compared.
 */
public final class TableMatch {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Set<String> MISSING = Set.of("", "NA", "NaN", "nan");
    private static final int SHOWN = 12;

    private record Tolerance(double relative, double absolute) {}

    private final Path reference;
    private final List<String> key = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();
    private final Map<String, Tolerance> tolerances = new HashMap<>();
    private Tolerance usual = new Tolerance(0, 0);

    private TableMatch(Path reference) {
        this.reference = reference;
    }

    public static TableMatch to(Path reference) {
        return new TableMatch(reference);
    }

    /** Pairs rows by these columns rather than by their order. */
    public TableMatch key(String... columns) {
        key.addAll(List.of(columns));
        return this;
    }

    public TableMatch ignoring(String... columns) {
        ignored.addAll(List.of(columns));
        return this;
    }

    /** Allows {@code absolute + relative * |reference|} in the named columns or, with none named, in all others. */
    public TableMatch within(double relative, double absolute, String... columns) {
        if (columns.length == 0) {
            usual = new Tolerance(relative, absolute);
        }
        for (String column : columns) {
            tolerances.put(column, new Tolerance(relative, absolute));
        }
        return this;
    }

    public void check(Path ours) throws IOException {
        Map<String, Map<String, String>> expected = rows(reference);
        Map<String, Map<String, String>> actual = rows(ours);
        assertFalse(expected.isEmpty(), reference + " has no rows");
        List<String> faults = new ArrayList<>();
        expected.forEach((name, row) -> {
            Map<String, String> twin = actual.remove(name);
            if (twin == null) {
                faults.add("row " + name + " is missing");
                return;
            }
            row.forEach((column, cell) -> {
                String found = twin.getOrDefault(column, "(no such column)");
                if (!ignored.contains(column) && !agree(cell, found, tolerances.getOrDefault(column, usual))) {
                    faults.add("row " + name + ", " + column + ": expected " + cell + ", found " + found);
                }
            });
        });
        actual.keySet().forEach(name -> faults.add("row " + name + " is not in the reference"));
        assertTrue(
                faults.isEmpty(),
                () -> ours + " differs from " + reference + " in " + faults.size() + " places:\n"
                        + String.join("\n", faults.subList(0, Math.min(SHOWN, faults.size()))));
    }

    private static boolean agree(String expected, String found, Tolerance tolerance) {
        if (NUMBER.matcher(expected).matches() && NUMBER.matcher(found).matches()) {
            double value = Double.parseDouble(expected);
            return Math.abs(Double.parseDouble(found) - value)
                    <= tolerance.absolute() + tolerance.relative() * Math.abs(value);
        }
        return expected.equals(found) || (MISSING.contains(expected) && MISSING.contains(found));
    }

    private Map<String, Map<String, String>> rows(Path file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setAllowMissingColumnNames(true)
                .get();
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
                CSVParser parser = format.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            for (CSVRecord row : parser) {
                String name = key.isEmpty()
                        ? String.valueOf(row.getRecordNumber())
                        : key.stream()
                                .map(row::get)
                                .map(TableMatch::plain)
                                .toList()
                                .toString();
                assertTrue(rows.put(name, row.toMap()) == null, () -> file + " has the key " + name + " twice");
            }
        }
        return rows;
    }

    /** So that the keys 10 and 10.0 pair up. */
    private static String plain(String cell) {
        return NUMBER.matcher(cell).matches() ? cell.replaceFirst("\\.0+$", "") : cell;
    }
}

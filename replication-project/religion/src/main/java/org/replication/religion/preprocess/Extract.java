package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.TableReader;

/** A file with a row for each person, read in batches and matched to the roster by key. */
final class Extract {
    /** Columns in the order of the roster, and the rows that the file has. */
    record Joined(List<short[]> columns, BitSet found) {}

    private final DataFile file;
    private final int year;
    private final List<String> names;

    /** The year is that of all its persons, or {@link Codes#MISSING} if the file has a column for it. */
    Extract(DataFile file, int year) {
        this.file = file;
        this.year = year;
        names = TableReader.names(file);
    }

    static void require(DataFile file, List<String> present, List<String> wanted) {
        List<String> absent = TableReader.absent(present, wanted);
        if (!absent.isEmpty()) {
            throw new StepException(file.path() + " lacks the variables " + String.join(", ", absent)
                    + ". data/religion/README.md lists what each file must hold.");
        }
    }

    boolean has(String column) {
        return TableReader.absent(names, List.of(column)).isEmpty();
    }

    /** Everybody in this file. */
    Roster roster() {
        List<long[]> batches = new ArrayList<>();
        read(List.of(), batch -> batches.add(keys(batch)));
        long[] keys = new long[batches.stream().mapToInt(batch -> batch.length).sum()];
        int at = 0;
        for (long[] batch : batches) {
            System.arraycopy(batch, 0, keys, at, batch.length);
            at += batch.length;
        }
        if (keys.length == 0) {
            throw new StepException(file.path() + " holds no persons. Download the extract again.");
        }
        Roster roster = new Roster(keys);
        int repeat = roster.firstRepeat();
        if (repeat != Roster.ABSENT) {
            throw repeated(roster, repeat);
        }
        return roster;
    }

    /** Reads IPUMS codes, and the person weights too unless that array is empty. */
    Joined codes(Roster roster, List<String> columns, double[] weights) {
        List<short[]> joined =
                columns.stream().map(column -> new short[roster.size()]).toList();
        joined.forEach(column -> Arrays.fill(column, (short) MISSING));
        List<String> wanted = new ArrayList<>(columns);
        if (weights.length > 0) {
            wanted.add("perwt");
        }
        BitSet found = match(roster, wanted, (rows, batch) -> {
            for (int at = 0; at < columns.size(); at++) {
                short[] column = joined.get(at);
                int[] codes = codes(batch, columns.get(at), columns.get(at).equals("yrschool") ? 99 : Short.MAX_VALUE);
                for (int i = 0; i < rows.length; i++) {
                    if (rows[i] != Roster.ABSENT) {
                        column[rows[i]] = (short) codes[i];
                    }
                }
            }
            if (weights.length > 0) {
                double[] values = batch.doubles("perwt");
                for (int i = 0; i < rows.length; i++) {
                    if (!(values[i] >= 0)) {
                        throw bad(batch, i, "perwt", "a weight of 0 or more");
                    }
                    weights[rows[i]] = values[i];
                }
            }
        });
        return new Joined(joined, found);
    }

    Joined codes(Roster roster, List<String> columns) {
        return codes(roster, columns, new double[0]);
    }

    /** Hands over, batch by batch, the roster's row of each person and the ids in these columns. */
    void join(Roster roster, List<String> columns, BiConsumer<int[], List<int[]>> action) {
        match(
                roster,
                columns,
                (rows, batch) -> action.accept(
                        rows,
                        columns.stream()
                                .map(column -> codes(batch, column, Integer.MAX_VALUE))
                                .toList()));
    }

    static void scatter(int[] rows, int[] values, int[] column) {
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] != Roster.ABSENT) {
                column[rows[i]] = values[i];
            }
        }
    }

    private BitSet match(Roster roster, List<String> columns, BiConsumer<int[], Batch> action) {
        BitSet found = new BitSet(roster.size());
        read(columns, batch -> {
            int[] rows = roster.rows(keys(batch));
            for (int row : rows) {
                if (row != Roster.ABSENT) {
                    if (found.get(row)) {
                        throw repeated(roster, row);
                    }
                    found.set(row);
                }
            }
            action.accept(rows, batch);
        });
        return found;
    }

    private void read(List<String> columns, Consumer<Batch> action) {
        List<String> wanted =
                new ArrayList<>(known(year) ? List.of("serial", "pernum") : List.of("year", "serial", "pernum"));
        wanted.addAll(columns);
        require(file, names, wanted);
        try (TableReader reader = TableReader.open(file, Columns.of(wanted))) {
            reader.forEach(action);
        }
    }

    private long[] keys(Batch batch) {
        double[] years = known(year) ? new double[0] : whole(batch, "year", Roster.FIRST_YEAR, Roster.LAST_YEAR, false);
        double[] serials = whole(batch, "serial", 0, Roster.LAST_SERIAL, false);
        double[] numbers = whole(batch, "pernum", 0, Roster.LAST_NUMBER, false);
        long[] keys = new long[batch.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Roster.key(known(year) ? year : (int) years[i], (long) serials[i], (int) numbers[i]);
        }
        return keys;
    }

    private int[] codes(Batch batch, String column, int largest) {
        double[] values = whole(batch, column, 0, largest, true);
        int[] codes = new int[values.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = Double.isNaN(values[i]) ? MISSING : (int) values[i];
        }
        return codes;
    }

    private double[] whole(Batch batch, String column, long least, long most, boolean mayBeEmpty) {
        if (batch.column(column).type() == CellType.TEXT) {
            throw new StepException(file.path() + ", variable " + column
                    + " holds text. It must hold the numeric codes, as the file does when it comes from IPUMS.");
        }
        double[] values = batch.doubles(column);
        double from = (double) least;
        double to = (double) most;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (!(value >= from && value <= to && value == Math.rint(value)) && !(mayBeEmpty && Double.isNaN(value))) {
                throw bad(batch, i, column, "a whole number from " + least + " to " + most);
            }
        }
        return values;
    }

    private StepException bad(Batch batch, int row, String column, String expected) {
        String found = batch.column(column).text(row);
        return new StepException(
                file.path() + ", row " + batch.line(row) + ", variable " + column + ": expected " + expected
                        + ", found " + (found.isEmpty() ? "nothing" : found) + ". Use the file as it was downloaded.");
    }

    private StepException repeated(Roster roster, int row) {
        return new StepException(file.path() + " has person " + roster.number(row) + " of household "
                + roster.serial(row) + " in " + roster.year(row)
                + " more than once. An extract must hold one country, and one sample of each year.");
    }
}

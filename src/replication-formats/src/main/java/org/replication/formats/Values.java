package org.replication.formats;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Map;

/** One column of a {@link Batch}. Its arrays are the caller's to keep, but see {@link TableReader#reusingArrays}. */
public final class Values {
    private static final double[] NO_NUMBERS = {};
    private static final String[] NO_TEXTS = {};
    private static final long NAN = 0x7ff8_0000_0000_0000L;

    /** Stands where a bad cell was. Like Stata's .a to .z, it is a NaN with a code in its last bits. */
    static final double BAD = Double.longBitsToDouble(NAN | 27);

    private final String name;
    private final CellType type;
    final double[] numbers;
    final String[] texts;

    Values(String name, CellType type, double[] numbers) {
        this.name = name;
        this.type = type;
        this.numbers = numbers;
        this.texts = NO_TEXTS;
    }

    Values(String name, String[] texts) {
        this.name = name;
        this.type = CellType.TEXT;
        this.numbers = NO_NUMBERS;
        this.texts = texts;
    }

    static Values blank(String name, CellType type, int size) {
        return type == CellType.TEXT ? new Values(name, new String[size]) : new Values(name, type, new double[size]);
    }

    /** The missing value {@code .} for 0, and {@code .a} to {@code .z} for 1 to 26. */
    static double missing(int code) {
        return Double.longBitsToDouble(NAN | code);
    }

    static int missingCode(double missing) {
        long code = Double.doubleToRawLongBits(missing) ^ NAN;
        return code > 0 && code <= 26 ? (int) code : 0;
    }

    Values slice(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        }
        return type == CellType.TEXT
                ? new Values(name, Arrays.copyOfRange(texts, from, to))
                : new Values(name, type, Arrays.copyOfRange(numbers, from, to));
    }

    /** The codes as their labels; a code without one stays, as text. */
    Values labelled(Map<Integer, String> labels) {
        String[] meanings = new String[size()];
        for (int row = 0; row < meanings.length; row++) {
            String label = numbers[row] == (int) numbers[row] ? labels.get((int) numbers[row]) : null;
            meanings[row] = label != null ? label : text(row);
        }
        return new Values(name, meanings);
    }

    public String name() {
        return name;
    }

    public CellType type() {
        return type;
    }

    public int size() {
        return type == CellType.TEXT ? texts.length : numbers.length;
    }

    /** Whether the cell has no value; that of a bad cell is missing too. */
    public boolean isMissing(int row) {
        return type == CellType.TEXT ? texts[row].isEmpty() : Double.isNaN(numbers[row]);
    }

    /** Whether the cell was reported as a {@link BadCell}. */
    public boolean isBad(int row) {
        return type != CellType.TEXT && Double.doubleToRawLongBits(numbers[row]) == Double.doubleToRawLongBits(BAD);
    }

    /** Which of Stata's missing values the cell is, from {@code .} to {@code .z}; empty if it is none. */
    public String missingKind(int row) {
        if (type == CellType.TEXT || !isMissing(row)) {
            return "";
        }
        int code = missingCode(numbers[row]);
        return code == 0 ? "." : "." + (char) ('a' + code - 1);
    }

    /** The cell as a number, NaN if it is missing. {@link CellType} gives the units of dates. */
    public double number(int row) {
        return doubles()[row];
    }

    /** The cell as text, empty if it is missing: dates as in ISO 8601, whole numbers without a point. */
    public String text(int row) {
        if (type == CellType.TEXT) {
            return texts[row];
        }
        double value = numbers[row];
        if (Double.isNaN(value)) {
            return "";
        }
        return switch (type) {
            case DATE -> LocalDate.ofEpochDay((long) value).toString();
            case DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(Dates.dateTime(value));
            case BOOLEAN -> value != 0 ? "true" : "false";
            default -> Numbers.brief(value);
        };
    }

    public double[] doubles() {
        if (type == CellType.TEXT) {
            throw new FormatException("Column " + name + " holds text, not numbers. Declare it as a number under"
                    + " `columns` in replication.yaml to learn which cells are at fault.");
        }
        return numbers;
    }

    public String[] texts() {
        if (type == CellType.TEXT) {
            return texts;
        }
        String[] all = new String[size()];
        Arrays.setAll(all, this::text);
        return all;
    }
}

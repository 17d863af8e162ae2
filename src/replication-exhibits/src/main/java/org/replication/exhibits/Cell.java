package org.replication.exhibits;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One entry of a {@link PrintTable}. Each method returns a changed copy. */
public final class Cell {
    public static final Cell EMPTY = text("");

    private final String text;
    /** The unrounded number; NaN for text. */
    final double value;

    int decimals;
    boolean grouped = true;
    boolean leadingZero = true;
    String before = "";
    String after = "";
    int stars;
    boolean bold;
    int span = 1;
    /** The signed length of a bar, from -1 to 1; NaN for none. */
    double bar = Double.NaN;

    private Cell(String text, double value) {
        this.text = text;
        this.value = value;
    }

    /** Printed as it is: no character has a special meaning. */
    public static Cell text(String text) {
        return new Cell(text, Double.NaN);
    }

    /** A number with commas between thousands. NaN gives an empty cell. The CSV keeps it unrounded. */
    public static Cell number(double value, int decimals) {
        Require.that(decimals >= 0 && decimals <= 20, "A cell takes 0 to 20 decimals, but got " + decimals + ".");
        return new Cell("", value).with(copy -> copy.decimals = decimals);
    }

    /** A whole number with commas between thousands. */
    public static Cell count(long value) {
        return number((double) value, 0);
    }

    /** A bar from the middle of the cell, green to the right if positive and red to the left, full at the limit. */
    public static Cell bar(double value, double limit) {
        double share = limit > 0 ? value / limit : 0 * value;
        return new Cell("", value).with(copy -> copy.bar = Math.max(-1, Math.min(1, share)));
    }

    public Cell inParentheses() {
        return between("(", ")");
    }

    public Cell inBrackets() {
        return between("[", "]");
    }

    /** Text after the number, such as {@code "%"}. */
    public Cell suffix(String suffix) {
        return between("", suffix);
    }

    public Cell stars(int count) {
        Require.that(count >= 0, "A cell cannot have " + count + " stars.");
        return with(copy -> copy.stars = count);
    }

    public Cell bold() {
        return with(copy -> copy.bold = true);
    }

    /** Prints .25 for 0.25. */
    public Cell withoutLeadingZero() {
        return with(copy -> copy.leadingZero = false);
    }

    /** Centres the cell over several columns. */
    public Cell spanning(int columns) {
        Require.positive(columns, "A cell's span");
        return with(copy -> copy.span = columns);
    }

    /** What the loosely typed rows of a table may hold. */
    static Cell of(@Nullable Object entry, int decimals) {
        if (entry instanceof Cell cell) {
            return cell;
        }
        if (entry instanceof Double || entry instanceof Float || entry instanceof BigDecimal) {
            return number(((Number) entry).doubleValue(), decimals);
        }
        if (entry instanceof Number whole) {
            // Four digits may be a year.
            return count(whole.longValue()).with(copy -> copy.grouped = Math.abs(whole.doubleValue()) >= 10_000);
        }
        return entry == null ? EMPTY : text(entry.toString());
    }

    boolean isNumber() {
        return !Double.isNaN(value);
    }

    boolean isBar() {
        return !Double.isNaN(bar);
    }

    boolean isEmpty() {
        return !isNumber() && text.isEmpty();
    }

    /** As printed, without stars. */
    String printed() {
        if (isEmpty() || isBar()) {
            return "";
        }
        return before + (isNumber() ? digits() : text) + after;
    }

    String starText() {
        return isEmpty() ? "" : "*".repeat(stars);
    }

    private String digits() {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        String plain = grouped
                ? Numbers.printed(value, decimals)
                : Numbers.fixed(value, decimals).replace('-', '−');
        return leadingZero ? plain : plain.replaceFirst("^(−?)0\\.", "$1.");
    }

    private Cell between(String opening, String closing) {
        return with(copy -> {
            copy.before = opening + before;
            copy.after = after + closing;
        });
    }

    private Cell with(Consumer<Cell> change) {
        Cell copy = new Cell(text, value);
        copy.decimals = decimals;
        copy.grouped = grouped;
        copy.leadingZero = leadingZero;
        copy.before = before;
        copy.after = after;
        copy.stars = stars;
        copy.bold = bold;
        copy.span = span;
        copy.bar = bar;
        change.accept(copy);
        return copy;
    }
}

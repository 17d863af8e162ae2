package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the cells of one column of a grid as one type. */
final class CellDecoder {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "n.a", "nan", "-nan", "nat", "<na>", "null", "\\n", "#n/a", "#na", "#null!",
            "#div/0!", "#value!", "#num!", ".", "..", "...", "\u2026", "-", "--", "\u2013", "\u2014", ":");

    private final CellType type;
    private final ReadOptions options;
    private final Spelling spelling;
    private final int column;
    private final boolean guessed;
    private final boolean trim;
    private final boolean declaresMissing;
    private final Numbers point;
    private final Numbers comma;
    private final Dates dates;
    private final Strings strings;
    /** The file's spelling once a cell has needed it, and until then one that reads no decimal mark. */
    private Numbers settled = new Numbers('\uFFFF', "none");

    private String cause = "";

    /** With {@code guessed}, a cell that does not fit the type is a {@link Source.WrongGuess} and not a fault. */
    CellDecoder(CellType type, ReadOptions options, Spelling spelling, int column, boolean guessed) {
        this.type = type;
        this.options = options;
        this.spelling = spelling;
        this.column = column;
        this.guessed = guessed;
        this.trim = options.flag("trim", true);
        this.declaresMissing = !options.missing().isEmpty();
        this.point = new Numbers('.', options.sign("thousands"));
        this.comma = new Numbers(',', options.sign("thousands"));
        this.dates = new Dates(options.get("dateFormat"));
        this.strings = new Strings((bytes, from, to) -> tidy(new String(bytes, from, to - from, UTF_8), false));
    }

    /** Whether trimmed text stands for a missing value in a column that is not text. */
    static boolean isMissing(String text, ReadOptions options) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT))
                || text.equals("None")
                || isStataMissing(text)
                || options.missing().contains(text);
    }

    private static boolean isStataMissing(String text) {
        return text.length() == 2 && text.charAt(0) == '.' && text.charAt(1) >= 'a' && text.charAt(1) <= 'z';
    }

    static String isNot(String text, CellType type) {
        return FormatException.quote(text) + " is not "
                + switch (type) {
                    case INTEGER -> "a whole number.";
                    case BOOLEAN -> "true or false.";
                    case DATE, DATE_TIME -> "a date.";
                    default -> "a number.";
                };
    }

    CellType type() {
        return type;
    }

    String text(Grid.Row row) {
        int from = row.from[column];
        int to = row.to[column];
        if (from == to) {
            return "";
        }
        boolean keepsBlanks = row.kind[column] == Grid.QUOTED && (row.bytes[from] <= ' ' || row.bytes[to - 1] <= ' ');
        return keepsBlanks ? tidy(row.text(column), true) : strings.get(row.bytes, from, to);
    }

    private String tidy(String cell, boolean quoted) {
        String text = Formulas.unguard(trim && !quoted ? Text.trim(cell) : cell);
        return options.missing().contains(text) ? "" : text;
    }

    /** The cell's value; NaN if it is missing, or bad and reported. */
    double number(Grid.Row row, String name, Consumer<BadCell> faults) {
        int from = row.from[column];
        int to = row.to[column];
        if (from == to) {
            return Double.NaN;
        }
        if (type.numeric() && !declaresMissing) {
            Numbers numbers = row.kind[column] == Grid.NUMBER ? point : settled;
            double value = numbers.plain(row.bytes, from, to);
            if (!Double.isNaN(value) && fits(value, numbers)) {
                return value;
            }
        }
        return unusual(row, name, faults);
    }

    private boolean fits(double value, Numbers numbers) {
        if (type == CellType.NUMBER) {
            return !(guessed && numbers.padded);
        }
        return Numbers.isWhole(value) && !(guessed && (numbers.padded || numbers.fractional));
    }

    private double unusual(Grid.Row row, String name, Consumer<BadCell> faults) {
        String text = Text.trim(row.text(column));
        if (isMissing(text, options)) {
            return isStataMissing(text) ? Values.missing(text.charAt(1) - 'a' + 1) : Double.NaN;
        }
        cause = "";
        double value = switch (type) {
            case BOOLEAN -> truth(text);
            case DATE, DATE_TIME -> date(text);
            default -> quantity(text, row.kind[column] == Grid.NUMBER);
        };
        if (!Double.isNaN(value)) {
            return type.numeric() && options.isMissing(value) ? Double.NaN : value;
        }
        if (guessed) {
            throw new Source.WrongGuess();
        }
        if (cause.isEmpty()) {
            cause = isNot(text, type) + " Correct it or, if it stands for a missing value, "
                    + ReadOptions.advice("missing: [" + FormatException.quote(text) + "]") + ".";
        }
        faults.accept(new BadCell(row.line, name, text, cause));
        return Values.BAD;
    }

    private double truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> 1;
            case "false" -> 0;
            case "t", "yes", "y", "1", "1.0" -> guessed ? Double.NaN : 1;
            case "f", "no", "n", "0", "0.0" -> guessed ? Double.NaN : 0;
            default -> Double.NaN;
        };
    }

    private double quantity(String text, boolean stored) {
        double byPoint = point.parse(text);
        double byComma = stored ? byPoint : comma.parse(text);
        if (Double.isNaN(byPoint) && Double.isNaN(byComma)) {
            if (text.matches("\\([\\d.,]+\\)|[\\d.,]+-|-?\\p{Sc} ?-?[\\d.,]+|-?[\\d.,]+\\h?[%\\p{Sc}]")) {
                cause = isNot(text, type) + " Brackets, a minus at the end, per cent and currency signs are not read."
                        + " Save the column as plain numbers, or declare it as text.";
            }
            return Double.NaN;
        }
        boolean marked = !stored && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
        char decimal = marked ? spelling.decimal() : '.';
        boolean proven = decimal != 0;
        if (!proven && Double.isNaN(byPoint) && !spelling.presumesPoint()) {
            decimal = ',';
        } else if (!proven && !Double.isNaN(byComma) && (text.indexOf(',') >= 0 || !spelling.presumesPoint())) {
            cause = FormatException.quote(text) + " may have a decimal mark or a separator, and nothing else in the"
                    + " file says which. Declare the column as text, or " + ReadOptions.advice("decimal: \",\"")
                    + " (or `decimal: \".\"`).";
            return Double.NaN;
        }
        Numbers numbers = decimal == ',' ? comma : point;
        if (marked && (proven || spelling.presumesPoint())) {
            settled = numbers;
        }
        double value = decimal == ',' ? byComma : byPoint;
        if (Double.isNaN(value)) {
            cause = FormatException.quote(text) + " is not a number with the decimal "
                    + (decimal == ',' ? "comma" : "point") + " of this file. Correct it, or "
                    + ReadOptions.advice(decimal == ',' ? "decimal: \".\"" : "decimal: \",\"") + ".";
        } else if (!fits(value, numbers)) {
            cause = isNot(text, type) + " Correct it, or declare the column as a number.";
            if (value == Math.rint(value)) {
                cause = FormatException.quote(text) + " is too long for a whole number to keep every digit. Declare"
                        + " the column as text.";
            }
            return Double.NaN;
        }
        return value;
    }

    private double date(String text) {
        boolean dayOnly = type == CellType.DATE;
        Optional<Dates.Order> order = Spelling.declared(options).order(column);
        double millis = dates.parse(text, order.orElse(Dates.Order.DMY), dayOnly);
        if (dates.ordered && order.isEmpty()) {
            order = spelling.order(column);
            double monthFirst = dates.parse(text, Dates.Order.MDY, dayOnly);
            if (order.isEmpty() && millis != monthFirst && !(Double.isNaN(millis) && Double.isNaN(monthFirst))) {
                cause = FormatException.quote(text) + " may have the day or the month first, and the column does not"
                        + " settle it. To say which, " + ReadOptions.advice("dateFormat: dmy") + " (or `mdy`).";
                return Double.NaN;
            }
            millis = order.orElse(Dates.Order.DMY) == Dates.Order.MDY ? monthFirst : millis;
        }
        if (Double.isNaN(millis) || (guessed && dayOnly && dates.timed)) {
            cause = isNot(text, type) + " Write it as 2024-12-31, or " + ReadOptions.advice("dateFormat: PATTERN")
                    + ", with a pattern such as dd/MM/yy or yyyyMMdd.";
            return Double.NaN;
        }
        return dayOnly ? Math.floor(millis / Dates.DAY) : millis;
    }
}

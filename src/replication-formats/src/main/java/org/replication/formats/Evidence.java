package org.replication.formats;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the cells of one column say about its type and spelling. */
final class Evidence {
    private final @Nullable CellType declared;
    private final ReadOptions options;
    private final Numbers point;
    private final Numbers comma;
    private final Dates dates;

    private boolean written;
    private boolean valued;
    private boolean wordy;
    private boolean quotedEmpty;
    private boolean truth = true;

    private boolean byPoint = true;
    private boolean byComma = true;
    private boolean marked;
    private boolean fractionalByPoint;
    private boolean fractionalByComma;
    private boolean overlong;
    private long onlyPoint;
    private long onlyComma;

    private boolean date = true;
    private boolean timed;
    private long onlyDayFirst;
    private long onlyMonthFirst;

    Evidence(@Nullable CellType declared, ReadOptions options) {
        this.declared = declared;
        this.options = options;
        this.point = new Numbers('.', options.sign("thousands"));
        this.comma = new Numbers(',', options.sign("thousands"));
        this.dates = new Dates(options.get("dateFormat"));
    }

    void add(Grid.Row row, int cell, boolean deliberate) {
        int from = row.from[cell];
        int to = row.to[cell];
        if (from == to) {
            quotedEmpty |= deliberate;
            return;
        }
        if (declared == null && !truth && !byPoint && !byComma && !date) {
            return;
        }
        double value = options.missing().isEmpty() ? point.plain(row.bytes, from, to) : Double.NaN;
        if (!Double.isNaN(value) && (!point.fractional || onlyPoint > 0 || row.kind[cell] == Grid.NUMBER)) {
            // The usual case, in which the other spelling has nothing new to say.
            written = true;
            valued = true;
            truth = false;
            date = false;
            onlyPoint += point.fractional && row.kind[cell] != Grid.NUMBER ? 1 : 0;
            fractionalByComma |= point.fractional;
            note(value);
            return;
        }
        String text = Text.trim(row.text(cell));
        written |= !text.isEmpty();
        if (CellDecoder.isMissing(text, options)) {
            // With no number beside it, NA may be Namibia, and a dash or "None" a category.
            wordy |= !text.isEmpty()
                    && ".#".indexOf(text.charAt(0)) < 0
                    && !text.equalsIgnoreCase("nan")
                    && !options.missing().contains(text);
            return;
        }
        valued = true;
        truth &= text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
        boolean number = addNumber(text, row.kind[cell] == Grid.NUMBER);
        if (number) {
            date = false;
        } else if (date || declared == CellType.DATE) {
            addDate(text);
        }
    }

    private void note(double value) {
        fractionalByPoint |= point.fractional;
        overlong |= !point.fractional && !Numbers.isWhole(value);
        if (point.padded) {
            byPoint = false;
            byComma = false;
        }
    }

    private boolean addNumber(String text, boolean stored) {
        double value = point.parse(text);
        Numbers other = stored ? point : comma;
        boolean fitsPoint = !Double.isNaN(value);
        boolean fitsComma = !Double.isNaN(other.parse(text));
        if (fitsPoint) {
            note(value);
        }
        byPoint &= fitsPoint;
        byComma &= fitsComma && !other.padded;
        fractionalByComma |= fitsComma && other.fractional;
        marked |= !stored && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
        onlyPoint += fitsPoint && !fitsComma ? 1 : 0;
        onlyComma += fitsComma && !fitsPoint ? 1 : 0;
        return fitsPoint || fitsComma;
    }

    private void addDate(String text) {
        boolean dayFirst = !Double.isNaN(dates.parse(text, Dates.Order.DMY, true));
        timed |= dates.timed;
        boolean monthFirst = dates.ordered ? !Double.isNaN(dates.parse(text, Dates.Order.MDY, true)) : dayFirst;
        timed |= dates.timed;
        date &= dayFirst || monthFirst;
        onlyDayFirst += dayFirst && !monthFirst ? 1 : 0;
        onlyMonthFirst += monthFirst && !dayFirst ? 1 : 0;
    }

    boolean isEmpty() {
        return !written;
    }

    /** How many cells are numbers only with a decimal point, in a column of numbers. */
    long pointVotes() {
        return (declared == null ? byPoint : declared.numeric()) ? onlyPoint : 0;
    }

    /** The same for the comma. Where cells like "1,3" may be lists of answers, only a declared column counts. */
    long commaVotes(boolean doubtful) {
        return (declared == null ? byComma && !doubtful : declared.numeric()) ? onlyComma : 0;
    }

    Optional<Dates.Order> order() {
        if ((onlyDayFirst > 0) == (onlyMonthFirst > 0)) {
            return Optional.empty();
        }
        return Optional.of(onlyDayFirst > 0 ? Dates.Order.DMY : Dates.Order.MDY);
    }

    /** Whether further rows can change the type only by holding a cell that does not fit it. */
    boolean isFirm() {
        return valued && !overlong;
    }

    CellType type(Spelling spelling) {
        if (!valued) {
            return wordy || quotedEmpty ? CellType.TEXT : CellType.NUMBER;
        }
        if (truth) {
            return CellType.BOOLEAN;
        }
        if (byPoint || byComma) {
            char decimal = marked ? spelling.decimal() : '.';
            boolean fractional = decimal == ',' ? fractionalByComma : fractionalByPoint;
            if (decimal == 0) {
                return CellType.NUMBER;
            }
            if ((decimal == ',' ? byComma : byPoint) && (fractional || !overlong)) {
                return fractional ? CellType.NUMBER : CellType.INTEGER;
            }
        }
        if (date) {
            return timed ? CellType.DATE_TIME : CellType.DATE;
        }
        return CellType.TEXT;
    }
}

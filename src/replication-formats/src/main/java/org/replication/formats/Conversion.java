package org.replication.formats;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a column that a file stores as one type into the type declared for it. */
final class Conversion {

    private final ReadOptions options;
    private final boolean blanksMissing;
    private final Consumer<BadCell> faults;

    /** With {@code typedFile}, the declared missing values are applied here, as no text decoder has seen them. */
    Conversion(ReadOptions options, boolean typedFile, Consumer<BadCell> faults) {
        this.options = options;
        this.blanksMissing = typedFile && !options.missing().isEmpty();
        this.faults = faults;
    }

    Values apply(Values stored, @Nullable CellType wanted, Source.Rows rows) {
        if (blanksMissing) {
            blank(stored);
        }
        if (wanted == null || wanted == stored.type()) {
            return stored;
        }
        if (wanted == CellType.TEXT) {
            return new Values(stored.name(), stored.texts());
        }
        if (stored.type() == CellType.TEXT) {
            return parse(stored, wanted, rows);
        }
        if (wanted == CellType.NUMBER) {
            return new Values(stored.name(), wanted, stored.numbers);
        }
        double[] numbers = stored.numbers.clone();
        for (int row = 0; row < numbers.length; row++) {
            if (!Double.isNaN(numbers[row])) {
                numbers[row] = convert(numbers[row], stored.type(), wanted);
                if (Double.isNaN(numbers[row])) {
                    String text = stored.text(row);
                    faults.accept(new BadCell(rows.line(row), stored.name(), text, CellDecoder.isNot(text, wanted)));
                }
            }
        }
        return new Values(stored.name(), wanted, numbers);
    }

    private static double convert(double value, CellType stored, CellType wanted) {
        return switch (wanted) {
            case INTEGER -> Numbers.isWhole(value) ? value : Values.BAD;
            case BOOLEAN -> value == 0 || value == 1 ? value : Values.BAD;
            case DATE -> stored == CellType.DATE_TIME ? Math.floor(value / Dates.DAY) : Values.BAD;
            default -> stored == CellType.DATE ? value * Dates.DAY : Values.BAD;
        };
    }

    private void blank(Values stored) {
        for (int row = 0; row < stored.size(); row++) {
            if (stored.type() == CellType.TEXT && options.missing().contains(stored.texts[row])) {
                stored.texts[row] = "";
            } else if (stored.type().numeric() && options.isMissing(stored.numbers[row])) {
                stored.numbers[row] = Double.NaN;
            }
        }
    }

    private Values parse(Values stored, CellType wanted, Source.Rows rows) {
        CellDecoder decoder = new CellDecoder(wanted, options, Spelling.declared(options), 0, false);
        Grid.Row cell = new Grid.Row();
        double[] numbers = new double[stored.size()];
        for (int row = 0; row < numbers.length; row++) {
            cell.clear(rows.line(row));
            cell.add(stored.texts[row], Grid.PLAIN);
            numbers[row] = decoder.number(cell, stored.name(), faults);
        }
        return new Values(stored.name(), wanted, numbers);
    }
}

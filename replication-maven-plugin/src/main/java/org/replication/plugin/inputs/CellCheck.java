package org.replication.plugin.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Values;
import org.replication.plugin.manifest.TableRules;
import org.replication.plugin.setup.Words;

/** Checks a column's cells for missing values, range and allowed values. */
final class CellCheck implements Consumer<Batch> {
    private final TableRules.Column rule;
    private final boolean refusesMissing;
    private final double min;
    private final double max;
    private final Set<String> texts;
    private final Findings.Fault missing;
    private final Findings.Fault low;
    private final Findings.Fault high;
    private final Findings.Fault infinite;
    private final Findings.Fault unlisted;

    /** An empty cell {@code inKey} is reported by the check of the key. */
    CellCheck(TableRules.Column rule, boolean inKey, Findings findings) {
        TableRules.Type type = rule.type().orElse(TableRules.Type.TEXT);
        List<String> column = List.of(rule.name());
        this.rule = rule;
        this.refusesMissing = !rule.mayBeMissing() && !inKey;
        this.min = type.number(rule.min()).orElse(Double.NEGATIVE_INFINITY);
        this.max = type.number(rule.max()).orElse(Double.POSITIVE_INFINITY);
        this.texts = Set.copyOf(rule.values());
        this.missing = findings.about(column, "missing");
        this.low = findings.about(column, "min");
        this.high = findings.about(column, "max");
        this.infinite = findings.about(column, "infinite");
        this.unlisted = findings.about(column, "values");
    }

    @Override
    public void accept(Batch batch) {
        Values cells = batch.column(rule.name());
        boolean text = cells.type() == CellType.TEXT;
        double[] allowed = text || texts.isEmpty() ? new double[0] : allowed(cells.type());
        for (int row = 0; row < batch.size(); row++) {
            if (cells.isMissing(row)) {
                if (refusesMissing && !cells.isBad(row)) {
                    missing.add(
                            batch.line(row), () -> "", () -> "the value is missing, which this column does not allow.");
                }
                continue;
            }
            if (!text) {
                checkRange(batch, cells, row);
            }
            if (!texts.isEmpty() && !(text ? texts.contains(cells.text(row)) : isAmong(cells.number(row), allowed))) {
                noteUnlisted(batch.line(row), cells, row);
            }
        }
    }

    private void checkRange(Batch batch, Values cells, int row) {
        double value = cells.number(row);
        if (value < min && !isSingle(value, min)) {
            low.add(
                    batch.line(row),
                    () -> cells.text(row),
                    () -> cells.text(row) + " is below the minimum, " + rule.min() + ".");
        } else if (value > max && !isSingle(value, max)) {
            high.add(
                    batch.line(row),
                    () -> cells.text(row),
                    () -> cells.text(row) + " is above the maximum, " + rule.max() + ".");
        } else if (Double.isInfinite(value) && (Double.isFinite(min) || Double.isFinite(max))) {
            infinite.add(
                    batch.line(row),
                    () -> cells.text(row),
                    () ->
                            "the value is infinite, which a column with a range does not allow. Correct it, or empty the cell.");
        }
    }

    private void noteUnlisted(long line, Values cells, int row) {
        unlisted.add(
                line,
                () -> Findings.quote(cells.text(row)),
                () -> Findings.quote(cells.text(row)) + " is not among the allowed values: "
                        + Words.some(rule.values(), 12) + "."
                        + (cells.type() == CellType.TEXT ? Words.suggest(cells.text(row), rule.values()) : ""));
    }

    private double[] allowed(CellType found) {
        TableRules.Type type = switch (found) {
            case DATE -> TableRules.Type.DATE;
            case BOOLEAN -> TableRules.Type.BOOLEAN;
            default -> TableRules.Type.NUMBER;
        };
        return rule.values().stream()
                .flatMap(value -> type.number(value).stream())
                .flatMapToDouble(
                        value -> Arrays.stream(new double[] {value, isFraction(value) ? value.floatValue() : value}))
                .sorted()
                .toArray();
    }

    private static boolean isAmong(double value, double[] sorted) {
        // Adding zero turns -0.0 into 0.0.
        return Arrays.binarySearch(sorted, value + 0.0) >= 0;
    }

    /** Stata stores 0.1 as a float, 0.10000000149, which is not above a maximum of 0.1. */
    private static boolean isSingle(double value, double bound) {
        return isFraction(bound) && value == (double) (float) bound;
    }

    private static boolean isFraction(double value) {
        return value != Math.rint(value);
    }
}

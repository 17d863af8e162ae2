package org.replication.stats;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.columns.Column;

/** One column, read as numbers or as categories. Only the categories are kept, since numbers are cheap to get again. */
final class Variable {
    private final @Nullable Reader numbers;
    private final Lazy<Factor> factor;

    private interface Reader {
        /** The given rows, or all. */
        double[] read(int @Nullable [] rows);
    }

    private Variable(@Nullable Reader numbers, Supplier<Factor> factor) {
        this.numbers = numbers;
        this.factor = new Lazy<>(factor);
    }

    static Variable of(double[] values) {
        return new Variable(rows -> Vectors.select(values, rows), () -> Factor.of(values));
    }

    static Variable of(int[] values) {
        return new Variable(rows -> widen(rows == null ? values : select(values, rows)), () -> Factor.of(values));
    }

    static Variable text(int size, IntFunction<@Nullable String> text) {
        return new Variable(null, () -> Factor.of(size, text));
    }

    static Variable of(Column<?> column) {
        if (!(column instanceof NumericColumn<?> || column instanceof BooleanColumn)) {
            return text(column.size(), i -> column.isMissing(i) ? null : String.valueOf(column.get(i)));
        }
        Reader reader = rows -> {
            if (rows == null && column instanceof NumericColumn<?> numeric) {
                return numeric.asDoubleArray();
            }
            double[] values = new double[rows == null ? column.size() : rows.length];
            Arrays.setAll(values, i -> number(column, rows == null ? i : rows[i]));
            return values;
        };
        if (column instanceof IntColumn whole) {
            return new Variable(reader, () -> Factor.of(whole.asIntArray()));
        }
        if (column instanceof LongColumn whole) {
            return new Variable(reader, () -> identifiers(whole));
        }
        return new Variable(reader, () -> Factor.of(reader.read(null)));
    }

    private static double number(Column<?> column, int row) {
        if (column instanceof NumericColumn<?> numeric) {
            return numeric.getDouble(row);
        }
        return column.isMissing(row) ? Double.NaN : ((BooleanColumn) column).getByte(row);
    }

    /** Beyond 2^53, neighbouring identifiers would fall together as doubles. */
    private static Factor identifiers(LongColumn column) {
        double[] values = column.asDoubleArray();
        return Vectors.largest(values) < 0x1p53
                ? Factor.of(values)
                : Factor.of(values.length, i -> column.isMissing(i) ? null : Long.toString(column.getLong(i)));
    }

    static double[] widen(int[] values) {
        double[] wide = new double[values.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = values[i] == Integer.MIN_VALUE ? Double.NaN : values[i];
        }
        return wide;
    }

    private static int[] select(int[] values, int[] rows) {
        int[] selected = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return selected;
    }

    Variable select(int[] rows) {
        Reader all = numbers;
        return new Variable(
                all == null ? null : some -> all.read(some == null ? rows : select(rows, some)),
                () -> factor().select(rows));
    }

    double[] numbers(String name) {
        if (numbers == null) {
            throw new StepException("Column \"" + name + "\" holds text where numbers are needed. For one indicator"
                    + " a level, write i(" + name + ").");
        }
        return numbers.read(null);
    }

    Factor factor() {
        return factor.get();
    }
}

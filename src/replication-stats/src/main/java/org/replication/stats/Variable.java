package org.replication.stats;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.columns.Column;

/** One column, read as numbers or as categories. Only the categories are kept, since numbers are cheap to get again. */
final class Variable {
    private final @Nullable Supplier<double[]> numbers;
    private final Lazy<Factor> factor;

    private Variable(@Nullable Supplier<double[]> numbers, Supplier<Factor> factor) {
        this.numbers = numbers;
        this.factor = new Lazy<>(factor);
    }

    static Variable of(double[] values) {
        return new Variable(() -> values, () -> Factor.of(values));
    }

    static Variable of(int[] values) {
        return new Variable(() -> widen(values), () -> Factor.of(values));
    }

    static Variable text(int size, IntFunction<@Nullable String> text) {
        return new Variable(null, () -> Factor.of(size, text));
    }

    static Variable of(Column<?> column) {
        if (column instanceof IntColumn whole) {
            return new Variable(whole::asDoubleArray, () -> Factor.of(whole.asIntArray()));
        }
        if (column instanceof LongColumn whole) {
            return new Variable(whole::asDoubleArray, () -> identifiers(whole));
        }
        if (column instanceof NumericColumn<?> numeric) {
            return new Variable(numeric::asDoubleArray, () -> Factor.of(numeric.asDoubleArray()));
        }
        if (column instanceof BooleanColumn flags) {
            Supplier<double[]> values = () -> IntStream.range(0, flags.size())
                    .mapToDouble(i -> flags.isMissing(i) ? Double.NaN : flags.getByte(i))
                    .toArray();
            return new Variable(values, () -> Factor.of(values.get()));
        }
        return text(column.size(), i -> column.isMissing(i) ? null : String.valueOf(column.get(i)));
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

    Variable select(int[] rows) {
        Supplier<double[]> all = numbers;
        return new Variable(all == null ? null : () -> Vectors.select(all.get(), rows), () -> factor().select(rows));
    }

    double[] numbers(String name) {
        if (numbers == null) {
            throw new StepException("Column \"" + name + "\" holds text where numbers are needed. For one indicator"
                    + " a level, write i(" + name + ").");
        }
        return numbers.get();
    }

    Factor factor() {
        return factor.get();
    }
}

package org.replication.religion.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.replication.stats.Moments;
import org.replication.stats.Quantiles;

/** Descriptive statistics of the values that are not NaN. Each is NaN where there are too few. */
final class Summary {
    private final double[] values;

    Summary(DoubleStream values) {
        this.values = values.filter(value -> !Double.isNaN(value)).toArray();
    }

    static <T> Summary of(Collection<T> items, ToDoubleFunction<T> value) {
        return new Summary(items.stream().mapToDouble(value));
    }

    int count() {
        return values.length;
    }

    double sum() {
        return Arrays.stream(values).sum();
    }

    double mean() {
        return sum() / count();
    }

    double sd() {
        return count() < 2 ? Double.NaN : Moments.of(values).sd();
    }

    double quantile(double probability) {
        return Quantiles.linear(values).at(probability);
    }

    /** The cells under {@code n min median mean max sd}. */
    List<Number> cells() {
        return List.of(count(), quantile(0), quantile(0.5), mean(), quantile(1), sd());
    }
}

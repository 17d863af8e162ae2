package org.replication.exhibits;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** The straight line through a scatter, as the axes show it. */
final class LeastSquares {
    private LeastSquares() {}

    /** The line with the classical 95% confidence band of its mean. No rows if the pairs do not determine one. */
    static Values fit(Values pairs, Axis xAxis, Axis yAxis) {
        double[] x = Frame.map(pairs.get("x"), xAxis::even);
        double[] y = Frame.map(pairs.get("y"), yAxis::even);
        int[] rows = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .toArray();
        Extent extent =
                new Extent().add(Arrays.stream(rows).mapToDouble(i -> x[i]).toArray());
        double[] at = extent.low < extent.high ? Sample.spaced(extent.low, extent.high, 41) : new double[0];
        int n = rows.length;
        double meanX = Arrays.stream(rows).mapToDouble(i -> x[i]).sum() / n;
        double meanY = Arrays.stream(rows).mapToDouble(i -> y[i]).sum() / n;
        double spread =
                Arrays.stream(rows).mapToDouble(i -> square(x[i] - meanX)).sum();
        double slope = Arrays.stream(rows)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / spread;
        DoubleUnaryOperator line = value -> meanY + slope * (value - meanX);
        double variance = Arrays.stream(rows)
                        .mapToDouble(i -> square(y[i] - line.applyAsDouble(x[i])))
                        .sum()
                / (n - 2);
        double t = n > 2 ? TDistribution.of(n - 2).inverseCumulativeProbability(0.975) : Double.NaN;
        DoubleUnaryOperator margin = value -> t * Math.sqrt(variance * (1.0 / n + square(value - meanX) / spread));
        return Values.xy(Frame.map(at, xAxis::uneven), Frame.map(at, v -> yAxis.uneven(line.applyAsDouble(v))))
                .and("y_low", Frame.map(at, v -> yAxis.uneven(line.applyAsDouble(v) - margin.applyAsDouble(v))))
                .and("y_high", Frame.map(at, v -> yAxis.uneven(line.applyAsDouble(v) + margin.applyAsDouble(v))));
    }

    private static double square(double value) {
        return value * value;
    }
}

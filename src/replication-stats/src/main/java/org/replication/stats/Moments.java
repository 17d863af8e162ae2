package org.replication.stats;

import java.util.Arrays;
import java.util.List;

/**
 * Weighted moments, as Stata's {@code summarize}. Rows with a NaN or a weight of 0 are left out; what cannot be computed
 * from the rest is NaN.
 *
 * @param count the rows used, or the sum of their frequency weights
 * @param variance the weighted mean of squared deviations, times count / (count - 1)
 * @param skewness the third central moment over the second to the power 3/2, with no small-sample factor
 * @param kurtosis the fourth central moment over the second squared: 3 for a normal distribution
 */
public record Moments(
        long count,
        double weight,
        double mean,
        double variance,
        double skewness,
        double kurtosis,
        double min,
        double max) {

    public static Moments of(double[] values) {
        return of(new CompleteRows(List.of(values), null), false);
    }

    /** With analytic weights. */
    public static Moments of(double[] values, double[] weights) {
        return of(values, weights, WeightType.ANALYTIC);
    }

    public static Moments of(double[] values, double[] weights, WeightType type) {
        return of(new CompleteRows(List.of(values), weights), type == WeightType.FREQUENCY);
    }

    private static Moments of(CompleteRows rows, boolean frequencies) {
        double[] x = rows.columns.get(0);
        double total = Vectors.sum(rows.weights);
        double mean = mean(x, rows.weights);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < x.length; i++) {
            double deviation = x[i] - mean;
            double square = rows.weights[i] * deviation * deviation / total;
            second += square;
            third += square * deviation;
            fourth += square * deviation * deviation;
        }
        long count = frequencies ? Math.round(total) : x.length;
        return new Moments(
                count,
                total,
                mean,
                count < 2 ? Double.NaN : second * (double) count / (double) (count - 1),
                third / Math.pow(second, 1.5),
                fourth / (second * second),
                Arrays.stream(x).min().orElse(Double.NaN),
                Arrays.stream(x).max().orElse(Double.NaN));
    }

    /** A second pass corrects the rounding of the first, so that a constant has exactly its own value as mean. */
    static double mean(double[] values, double[] weights) {
        double mean = Vectors.mean(values, weights);
        double excess = 0;
        for (int i = 0; i < values.length; i++) {
            excess += weights[i] * (values[i] - mean);
        }
        return Double.isFinite(mean) ? mean + excess / Vectors.sum(weights) : mean;
    }

    public double sd() {
        return Math.sqrt(variance);
    }

    /** The values in standard deviations from this mean. */
    public double[] standardise(double[] values) {
        double sd = sd();
        return Arrays.stream(values).map(value -> (value - mean) / sd).toArray();
    }
}

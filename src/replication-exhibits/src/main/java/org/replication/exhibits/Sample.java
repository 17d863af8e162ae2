package org.replication.exhibits;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The finite values of an array in order, and the summaries that figures draw of them. */
final class Sample {
    private static final int CURVE_POINTS = 160;

    final double[] sorted;

    Sample(double[] values) {
        sorted = Arrays.stream(values).filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
    }

    /** Interpolates at position p(n - 1), as R and NumPy do by default. NaN if there are no values. */
    double quantile(double p) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = p * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** Edges of equal bins from the least value to the greatest. */
    double[] edges(int bins) {
        double low = sorted.length == 0 ? 0 : quantile(0);
        double high = sorted.length == 0 ? 1 : quantile(1);
        double margin = high - low > 1e-11 * Math.abs(high) ? 0 : Math.max(0.5, 0.01 * Math.abs(high));
        double[] edges = spaced(low - margin, high + margin, bins + 1);
        edges[bins] = high + margin;
        return edges;
    }

    /** A bin holds its lower edge, and the last its upper edge too. Values beyond the edges are not counted. */
    double[] counts(double[] edges) {
        double[] counts = new double[edges.length - 1];
        int bin = 0;
        for (double value : sorted) {
            while (bin < counts.length - 1 && value >= edges[bin + 1]) {
                bin++;
            }
            counts[bin] += value >= edges[0] && value <= edges[counts.length] ? 1 : 0;
        }
        return counts;
    }

    /** A Gaussian kernel density with R's default bandwidth, of values that are on the axis' even scale. */
    static Values density(double[] values, Axis axis) {
        Sample sample = new Sample(Frame.map(values, axis::even));
        double[] sorted = sample.sorted;
        if (sorted.length < 2) {
            return Values.xy(new double[0], new double[0]);
        }
        double bandwidth = sample.bandwidth();
        double[] x = spaced(sample.quantile(0) - 3 * bandwidth, sample.quantile(1) + 3 * bandwidth, CURVE_POINTS);
        double[] y = new double[x.length];
        // Runs of values within a hundredth of the bandwidth count as one, which bounds the work.
        for (int start = 0; start < sorted.length; ) {
            int end = start;
            double sum = 0;
            while (end < sorted.length && sorted[end] - sorted[start] <= bandwidth / 100) {
                sum += sorted[end++];
            }
            double weight = (end - start) / (sorted.length * bandwidth * Math.sqrt(2 * Math.PI));
            for (int i = 0; i < x.length; i++) {
                double z = (x[i] - sum / (end - start)) / bandwidth;
                y[i] += Math.abs(z) < 7 ? weight * StrictMath.exp(-z * z / 2) : 0;
            }
            start = end;
        }
        return Values.xy(Frame.map(x, axis::uneven), y);
    }

    static double[] spaced(double low, double high, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> low + (high - low) * i / (count - 1))
                .toArray();
    }

    private double bandwidth() {
        double mean = Arrays.stream(sorted).average().orElse(0);
        double deviation = quantile(0) == quantile(1)
                ? 0
                : Math.sqrt(
                        Arrays.stream(sorted).map(v -> (v - mean) * (v - mean)).sum() / (sorted.length - 1));
        double spread = DoubleStream.of(
                        Math.min(deviation, (quantile(0.75) - quantile(0.25)) / 1.34), deviation, Math.abs(mean))
                .filter(candidate -> candidate > 0)
                .findFirst()
                .orElse(1);
        return 0.9 * spread * StrictMath.pow(sorted.length, -0.2);
    }
}

package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** Loops over columns. Null weights are all 1, and null rows are all rows. */
final class Vectors {
    /** Sums are taken by blocks, which keeps rounding small and several columns in the cache. */
    static final int BLOCK = 1024;

    private Vectors() {}

    static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    static double[] select(double[] values, int @Nullable [] rows) {
        if (rows == null) {
            return values;
        }
        double[] selected = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return selected;
    }

    static void addScaled(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    static double[] times(double[] values, double @Nullable [] weights) {
        if (weights == null) {
            return values;
        }
        double[] product = new double[values.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = values[i] * weights[i];
        }
        return product;
    }

    static double[] combine(int size, List<double[]> columns, double[] factors) {
        double[] sum = new double[size];
        for (int j = 0; j < columns.size(); j++) {
            addScaled(sum, factors[j], columns.get(j));
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int from = 0; from < a.length; from += BLOCK) {
            sum += dot(a, from, b, from, Math.min(BLOCK, a.length - from));
        }
        return sum;
    }

    /** Four sums, since one would make each addition wait for the last. */
    static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[fromA + i] * b[fromB + i];
            s1 += a[fromA + i + 1] * b[fromB + i + 1];
            s2 += a[fromA + i + 2] * b[fromB + i + 2];
            s3 += a[fromA + i + 3] * b[fromB + i + 3];
        }
        for (; i < length; i++) {
            s0 += a[fromA + i] * b[fromB + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double mean(double[] values, double @Nullable [] weights) {
        return weights == null ? sum(values) / values.length : dot(values, weights) / sum(weights);
    }

    static double squares(double[] values, double centre, double @Nullable [] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double deviation = values[i] - centre;
            sum += (weights == null ? 1 : weights[i]) * deviation * deviation;
        }
        return sum;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            double size = Math.abs(value);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    static void requireLength(String what, int length, int expected) {
        if (length != expected) {
            throw new StepException(what + " has " + length + " values, but " + expected + " are expected, one a row.");
        }
    }

    static void requireWeights(String what, double[] weights) {
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] < 0 || weights[i] == Double.POSITIVE_INFINITY) {
                throw new StepException(
                        what + " is " + weights[i] + " in row " + (i + 1) + ". A weight must be finite and 0 or more.");
            }
        }
    }
}

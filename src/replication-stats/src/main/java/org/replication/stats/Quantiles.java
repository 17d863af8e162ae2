package org.replication.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** Quantiles under a named rule; sorts once. Rows with a NaN or a weight of 0 are left out, and no rows give NaN. */
public final class Quantiles {
    private enum Rule {
        LINEAR,
        AVERAGED,
        LOWER
    }

    private final Rule rule;
    private final double[] sorted;
    private final double[] cumulative;

    private Quantiles(Rule rule, double[] values, double @Nullable [] weights) {
        this.rule = rule;
        CompleteRows rows = new CompleteRows(List.of(values), weights);
        sorted = rows.columns.get(0).clone();
        cumulative = rows.weights.clone();
        if (weights == null) {
            Arrays.sort(sorted);
        } else {
            DoubleArrays.quickSort(sorted, cumulative);
        }
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    /** Linear interpolation: R's default (type 7), and that of NumPy and pandas. */
    public static Quantiles linear(double[] values) {
        return new Quantiles(Rule.LINEAR, values, null);
    }

    /** Stata's {@code summarize} and {@code _pctile}, and R's type 2. */
    public static Quantiles stata(double[] values) {
        return new Quantiles(Rule.AVERAGED, values, null);
    }

    /** The first value whose cumulative weight exceeds the share, averaged with the one before if that meets it. */
    public static Quantiles stata(double[] values, double[] weights) {
        return new Quantiles(Rule.AVERAGED, values, weights);
    }

    /** The first value whose cumulative weight reaches the share: {@code qrule="math"} of R's survey package. */
    public static Quantiles lower(double[] values, double[] weights) {
        return new Quantiles(Rule.LOWER, values, weights);
    }

    public double median() {
        return at(0.5);
    }

    /** The quantile at a probability from 0 to 1. */
    public double at(double probability) {
        requireProbability(probability);
        int last = sorted.length - 1;
        if (last < 0) {
            return Double.NaN;
        }
        if (rule == Rule.LINEAR) {
            double position = probability * last;
            int below = (int) position;
            double share = position - below;
            return share == 0 || sorted[below] == sorted[below + 1]
                    ? sorted[below]
                    : (1 - share) * sorted[below] + share * sorted[below + 1];
        }
        // Weights such as 0.1 meet a share only up to rounding.
        double slack = 1e-13 * cumulative[last];
        double target = probability * cumulative[last];
        int found = Arrays.binarySearch(cumulative, target - slack);
        int at = Math.min(last, found < 0 ? -found - 1 : found);
        boolean met = rule == Rule.AVERAGED && at < last && cumulative[at] <= target + slack;
        return met ? (sorted[at] + sorted[at + 1]) / 2 : sorted[at];
    }

    static void requireProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new StepException("The probability is " + probability + ". Give a share from 0 to 1, such as 0.95.");
        }
    }
}

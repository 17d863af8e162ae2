package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.StepException;

/**
 * Collapses rows that agree in some columns. A fit to one row of each kind, with the summed weight and the weighted mean
 * outcome, has the coefficients of the fit to all rows. Its N and errors differ, so use it {@link Model#withoutErrors()}.
 */
public final class EqualRows {
    private final Data all;
    private final Factor kinds;
    private final Data distinct;

    private EqualRows(Data all, List<String> columns) {
        this.all = all;
        kinds = all.factor(columns);
        int[] examples = new int[kinds.levels];
        for (int i = 0; i < all.size(); i++) {
            if (kinds.codes[i] >= 0) {
                examples[kinds.codes[i]] = i;
            }
        }
        Data chosen = Data.empty();
        for (String column : columns) {
            chosen = chosen.with(column, examples.length, all.variable(column).select(examples));
        }
        distinct = chosen;
    }

    /** Rows with a missing value in one of the columns are left out. */
    public static EqualRows of(Data data, String... columns) {
        if (columns.length == 0) {
            throw new StepException("Name the columns in which rows must agree: all regressors and fixed effects.");
        }
        return new EqualRows(data, List.of(columns));
    }

    /** One row of each kind, with the named columns only. */
    public Data data() {
        return distinct;
    }

    /** For each row of {@link #data()}, the sum of the values of its kind, NaN counting as 0. */
    public double[] sums(double[] values) {
        Vectors.requireLength("The column to sum", values.length, all.size());
        double[] sums = new double[kinds.levels];
        for (int i = 0; i < values.length; i++) {
            if (kinds.codes[i] >= 0 && !Double.isNaN(values[i])) {
                sums[kinds.codes[i]] += values[i];
            }
        }
        return sums;
    }

    /** {@link #data()} with the outcome's weighted means and the weight's sums, under their own names. */
    public Data collapse(String outcome, String weight) {
        double[] y = all.numbers(outcome);
        double[] w = all.numbers(weight);
        Vectors.requireWeights("The weight \"" + weight + "\"", w);
        double[] totals = sums(IntStream.range(0, y.length)
                .mapToDouble(i -> Double.isNaN(y[i]) ? 0 : w[i])
                .toArray());
        double[] means = sums(Vectors.times(y, w));
        Arrays.setAll(means, kind -> means[kind] / totals[kind]);
        return distinct.with(outcome, means).with(weight, totals);
    }
}

package org.replication.religion.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Solves for chosen columns by a Cholesky factor that leaves out the columns which the others explain.
 *
 * <p>Regressors are taken by the largest pivot, as R's lfe takes them. That decides which of several collinear columns
 * go, and so the value of a coefficient that the data do not identify.
 */
final class NormalEquations {
    private final double[][] products;
    private final int[] kept;
    private final double[][] factor;
    private int rank;

    /**
     * Factors the products of these columns.
     *
     * @param products the lower triangle
     * @param floor for each column, the pivot below which nothing is left of it
     */
    NormalEquations(double[][] products, int[] effects, int[] regressors, IntToDoubleFunction floor) {
        this.products = products;
        int[] columns = IntStream.concat(Arrays.stream(effects), Arrays.stream(regressors))
                .toArray();
        kept = new int[columns.length];
        factor = new double[columns.length][];
        double[][] lines = new double[columns.length][columns.length];
        // What is left of each column; 0 once it has been taken or found to be explained.
        double[] pivots = Arrays.stream(columns)
                .mapToDouble(column -> products[column][column])
                .toArray();
        double[] floors = Arrays.stream(columns).mapToDouble(floor).toArray();
        for (int next = choose(pivots, floors, effects.length);
                next >= 0;
                next = choose(pivots, floors, effects.length)) {
            double[] taken = lines[next];
            taken[rank] = Math.sqrt(pivots[next]);
            pivots[next] = 0;
            for (int at = 0; at < columns.length; at++) {
                if (pivots[at] > 0) {
                    double value = product(columns[at], columns[next]);
                    double[] line = lines[at];
                    for (int j = 0; j < rank; j++) {
                        value -= line[j] * taken[j];
                    }
                    line[rank] = value / taken[rank];
                    pivots[at] -= line[rank] * line[rank];
                }
            }
            factor[rank] = taken;
            kept[rank++] = columns[next];
        }
    }

    /** The first effect that is left, else the regressor with the largest pivot, else -1. */
    private static int choose(double[] pivots, double[] floors, int effects) {
        int best = -1;
        for (int at = 0; at < pivots.length; at++) {
            if (pivots[at] <= floors[at]) {
                pivots[at] = 0;
            } else if (at < effects) {
                return at;
            } else if (best < 0 || pivots[at] > pivots[best] * (1 + 1e-12)) {
                best = at;
            }
        }
        return best;
    }

    IntStream kept() {
        return Arrays.stream(kept, 0, rank);
    }

    /** The coefficients, by column, of the regression of this column on those kept. */
    double[] coefficients(int outcome) {
        return solve(at -> product(outcome, kept[at]));
    }

    /** This column's row of the inverse; all zeros if it was left out. */
    double[] inverse(int column) {
        return solve(at -> kept[at] == column ? 1 : 0);
    }

    private double[] solve(IntToDoubleFunction right) {
        double[] partial = forward(right);
        double[] solution = new double[products.length];
        for (int i = rank - 1; i >= 0; i--) {
            double value = partial[i] / factor[i][i];
            solution[kept[i]] = value;
            for (int j = 0; j < i; j++) {
                partial[j] -= factor[i][j] * value;
            }
        }
        return solution;
    }

    private double[] forward(IntToDoubleFunction right) {
        double[] solution = new double[rank];
        for (int i = 0; i < rank; i++) {
            double value = right.applyAsDouble(i);
            double[] line = factor[i];
            for (int j = 0; j < i; j++) {
                value -= line[j] * solution[j];
            }
            solution[i] = value / line[i];
        }
        return solution;
    }

    private double product(int first, int second) {
        return products[Math.max(first, second)][Math.min(first, second)];
    }
}

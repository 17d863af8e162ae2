package org.replication.stats;

import java.util.Arrays;

/**
 * The baseline: subtract group means in turn until they vanish, then solve for two slopes. It shares no code with the
 * library, checks nothing and computes no standard errors.
 */
final class TextbookFit {
    private static final double TOLERANCE = 1e-8;

    private final Panel panel;
    private final int mostSweeps;
    private final double[] weights;
    boolean converged = true;

    TextbookFit(Panel panel, int mostSweeps) {
        this.panel = panel;
        this.mostSweeps = mostSweeps;
        weights = new double[panel.y.length];
        Arrays.fill(weights, 1);
    }

    double leastSquares() {
        return regress(panel.y.clone());
    }

    /** By iteratively reweighted least squares. */
    double logit() {
        double[] index = new double[weights.length];
        for (double last = 0; ; ) {
            double[] working = new double[index.length];
            for (int i = 0; i < index.length; i++) {
                double p = 1 / (1 + Math.exp(-index[i]));
                weights[i] = p * (1 - p);
                working[i] = index[i] + (panel.y[i] - p) / weights[i];
                index[i] = working[i];
            }
            double slope = regress(working);
            Arrays.setAll(index, i -> index[i] - working[i]);
            if (Math.abs(slope - last) < TOLERANCE) {
                return slope;
            }
            last = slope;
        }
    }

    /** Returns the first slope, and leaves the residuals in y. */
    private double regress(double[] y) {
        double[] u = demean(panel.x1.clone());
        double[] v = demean(panel.x2.clone());
        demean(y);
        double determinant = product(u, u) * product(v, v) - Math.pow(product(u, v), 2);
        double first = (product(v, v) * product(u, y) - product(u, v) * product(v, y)) / determinant;
        double second = (product(v, y) - first * product(u, v)) / product(v, v);
        Arrays.setAll(y, i -> y[i] - first * u[i] - second * v[i]);
        return first;
    }

    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    private double[] demean(double[] values) {
        double[] firstTotals = totals(panel.first);
        double[] secondTotals = totals(panel.second);
        for (int sweep = 0; sweep < mostSweeps; sweep++) {
            subtractMeans(values, panel.first, firstTotals);
            if (subtractMeans(values, panel.second, secondTotals) < TOLERANCE) {
                return values;
            }
        }
        converged = false;
        return values;
    }

    private double[] totals(int[] groups) {
        double[] totals = new double[Arrays.stream(groups).max().orElseThrow() + 1];
        for (int i = 0; i < groups.length; i++) {
            totals[groups[i]] += weights[i];
        }
        return totals;
    }

    private double subtractMeans(double[] values, int[] groups, double[] totals) {
        double[] means = new double[totals.length];
        for (int i = 0; i < values.length; i++) {
            means[groups[i]] += weights[i] * values[i];
        }
        Arrays.setAll(means, g -> totals[g] > 0 ? means[g] / totals[g] : 0);
        for (int i = 0; i < values.length; i++) {
            values[i] -= means[groups[i]];
        }
        return Arrays.stream(means).map(Math::abs).max().orElseThrow();
    }
}

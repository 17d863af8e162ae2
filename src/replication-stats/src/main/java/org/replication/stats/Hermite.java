package org.replication.stats;

import java.util.Arrays;

/** Piecewise cubics through given values and slopes. */
final class Hermite {
    private Hermite() {}

    static double at(double[] knots, double[] values, double[] slopes, double x) {
        int i = cell(knots, x);
        double[] basis = basis(knots[i], knots[i + 1], x);
        return basis[0] * values[i] + basis[1] * slopes[i] + basis[2] * values[i + 1] + basis[3] * slopes[i + 1];
    }

    static int cell(double[] knots, double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, Math.min(knots.length - 2, found < 0 ? -found - 2 : found));
    }

    /** The multipliers of the left value and slope, then of the right ones. */
    static double[] basis(double left, double right, double x) {
        double width = right - left;
        double u = (x - left) / width;
        double v = 1 - u;
        return new double[] {v * v * (1 + 2 * u), u * v * v * width, u * u * (1 + 2 * v), -u * u * v * width};
    }
}

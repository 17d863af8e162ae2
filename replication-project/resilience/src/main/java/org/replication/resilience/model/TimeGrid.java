package org.replication.resilience.model;

import java.util.Arrays;

/**
 * The paper's rule for every integral over time: trapezoids between 0 and 5,000 points in geometric progression. Its
 * small error is part of the published numbers, so sums over it are rearranged here but never approximated.
 */
final class TimeGrid {
    static final int SIZE = 5001;
    private static final double FIRST_EXPONENT = -6;

    /** Beyond this, e^-x is below 1e-18 and no longer changes a sum that it began. */
    private static final double FADED = 42;

    final double[] times = new double[SIZE];
    final double[] weights = new double[SIZE];
    final double[] discountedWeights = new double[SIZE];

    /** Sums of the weights before each point, so that a flat stretch costs one multiplication. */
    final double[] elapsed = new double[SIZE + 1];

    final double[] discountedElapsed = new double[SIZE + 1];

    TimeGrid(double horizon, double discountRate) {
        double step = (StrictMath.log10(horizon) - FIRST_EXPONENT) / (SIZE - 2);
        for (int i = 1; i < SIZE; i++) {
            times[i] = StrictMath.pow(10, FIRST_EXPONENT + (i - 1) * step);
        }
        for (int i = 0; i < SIZE; i++) {
            weights[i] = (times[Math.min(i + 1, SIZE - 1)] - times[Math.max(i - 1, 0)]) / 2;
            discountedWeights[i] = weights[i] * StrictMath.exp(-discountRate * times[i]);
            elapsed[i + 1] = elapsed[i] + weights[i];
            discountedElapsed[i + 1] = discountedElapsed[i] + discountedWeights[i];
        }
    }

    /** How many points lie before a time. */
    int before(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** The first point at which what decays at this rate from {@code start} on has become too small to matter. */
    int faded(double rate, double start) {
        return before(start + FADED / rate);
    }

    /** Fills part of {@code into} with e^(-rate t). */
    void decay(double rate, int from, int to, double[] into) {
        for (int i = from; i < to; i++) {
            into[i] = StrictMath.exp(-rate * times[i]);
        }
    }
}

package org.replication.resilience.model;

import java.util.Arrays;

/**
 * The paper's rule for every integral over time: trapezoids between 0 and 5,000 points in geometric progression. Its
 * small error is part of the published numbers, so sums over it are rearranged here but never approximated.
 */
final class TimeGrid {
    static final int SIZE = 5001;
    private static final double FIRST_EXPONENT = -6;

    /** Beyond this, e^-x is below 1e-16 and no longer changes a sum that it began. */
    private static final double FADED = 37;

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

    /**
     * Fills part of {@code into} with e^(-rate t), to within a few times 1e-16.
     *
     * <p>This is most of the solver's work, so it is plain arithmetic that the JIT vectorises and that rounds alike
     * everywhere: Taylor's series at a 256th of the exponent, squared eight times. It carries e^x - 1, because squaring
     * e^x itself would multiply its rounding error by 256. Longer loop bodies would not be vectorised.
     */
    void decay(double rate, int from, int to, double[] into) {
        double[] t = times;
        double scale = -rate / 256;
        for (int i = from; i < to; i++) {
            double x = scale * t[i];
            into[i] = x
                    * (1
                            + x
                                    * (1. / 2
                                            + x
                                                    * (1. / 6
                                                            + x
                                                                    * (1. / 24
                                                                            + x
                                                                                    * (1. / 120
                                                                                            + x
                                                                                                    * (1. / 720
                                                                                                            + x
                                                                                                                    * (1.
                                                                                                                            / 5040)))))));
        }
        for (int i = from; i < to; i++) {
            into[i] = 1 + squared(squared(squared(squared(squared(squared(squared(squared(into[i]))))))));
        }
    }

    /** From e^x - 1 to e^2x - 1. */
    private static double squared(double excess) {
        return excess * (2 + excess);
    }

    /** The sum of products over part of the grid, in four strands so that no addition waits for the one before. */
    static double dot(double[] weights, double[] values, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            first += weights[i] * values[i];
            second += weights[i + 1] * values[i + 1];
            third += weights[i + 2] * values[i + 2];
            fourth += weights[i + 3] * values[i + 3];
        }
        for (; i < to; i++) {
            first += weights[i] * values[i];
        }
        return first + second + third + fourth;
    }
}

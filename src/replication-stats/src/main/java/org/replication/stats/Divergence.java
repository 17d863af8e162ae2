package org.replication.stats;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells separation from slow convergence. Under separation, Newton's steps stay large and come to harm no row's
 * likelihood, so that one could follow them for ever.
 */
final class Divergence {
    static final int MOST_ITERATIONS = 200;
    /** Ordinary fits end before this, and so never pay for the test. */
    static final int FIRST_TESTED = 8;

    private double lastShare;
    private int shrinking;

    /**
     * @param size the step's largest change of the index
     * @param harm its largest change in a direction that lowers a row's likelihood
     */
    boolean isShownBy(double size, double harm) {
        // An outlier also makes the harm a small share of the step, but that share does not keep shrinking.
        double share = harm / size;
        shrinking = share < 0.6 * lastShare ? shrinking + 1 : 0;
        lastShare = share;
        return size > 0.01 && (share <= 1e-12 || (share <= 1e-6 && shrinking >= 3));
    }

    /** The regressors that take part in a step. */
    static List<String> culprits(List<Regressor> regressors, List<double[]> columns, double[] step, double size) {
        return IntStream.range(0, step.length)
                .filter(j -> Math.abs(step[j]) * Vectors.largest(columns.get(j)) > 1e-3 * size)
                .mapToObj(j -> regressors.get(j).name())
                .filter(name -> !name.equals(Fit.INTERCEPT))
                .toList();
    }

    static EstimationException separation(List<String> culprits) {
        return new EstimationException(
                EstimationException.Reason.SEPARATION,
                "The outcome is predicted perfectly, in all rows or some, by "
                        + (culprits.isEmpty() ? "the regressors" : String.join(", ", culprits))
                        + ", so the likelihood has no maximum (separation). Drop a regressor or those rows.");
    }

    static EstimationException exhausted() {
        return EstimationException.notConverged("The likelihood did not converge in " + MOST_ITERATIONS
                + " iterations. Look for extreme values, and for regressors that nearly predict the outcome.");
    }
}

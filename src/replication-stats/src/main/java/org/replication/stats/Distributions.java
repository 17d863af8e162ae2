package org.replication.stats;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t and the normal, which is t with infinite degrees of freedom. Without degrees of freedom, results are NaN. */
public final class Distributions {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Distributions() {}

    public static double twoSidedP(double t, double df) {
        return Double.isNaN(t) || !(df > 0) ? Double.NaN : 2 * student(df).survivalProbability(Math.abs(t));
    }

    public static double tQuantile(double probability, double df) {
        Quantiles.requireProbability(probability);
        return df > 0 ? student(df).inverseCumulativeProbability(probability) : Double.NaN;
    }

    public static double normalQuantile(double probability) {
        return tQuantile(probability, Double.POSITIVE_INFINITY);
    }

    /** The probability of a standard normal value below z. */
    public static double normalBelow(double z) {
        return NORMAL.cumulativeProbability(z);
    }

    static double normalDensity(double z) {
        return NORMAL.density(z);
    }

    private static ContinuousDistribution student(double df) {
        return Double.isInfinite(df) ? NORMAL : TDistribution.of(df);
    }
}

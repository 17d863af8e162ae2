package org.replication.stats;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * A test that several coefficients are all 0.
 *
 * @param f the Wald statistic over the number of restrictions; NaN if their variance is singular, as with few clusters
 * @param df the denominator's degrees of freedom; infinite for a chi-squared test
 */
public record WaldTest(double f, int restrictions, double df) {
    public double chiSquared() {
        return f * restrictions;
    }

    public double p() {
        if (Double.isNaN(f) || !(df > 0)) {
            return Double.NaN;
        }
        return Double.isInfinite(df)
                ? ChiSquaredDistribution.of(restrictions).survivalProbability(chiSquared())
                : FDistribution.of(restrictions, df).survivalProbability(f);
    }
}

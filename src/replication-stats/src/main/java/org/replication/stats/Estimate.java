package org.replication.stats;

import org.replication.api.StepException;

/**
 * An estimate with its standard error.
 *
 * @param df the degrees of freedom of its t distribution; infinite for the normal
 */
public record Estimate(String term, double value, double standardError, double df) {
    public double t() {
        return value / standardError;
    }

    /** Two-sided, against 0. */
    public double p() {
        return Distributions.twoSidedP(t(), df);
    }

    /** The lower end of the 95% interval. */
    public double lower() {
        return lower(0.95);
    }

    public double upper() {
        return upper(0.95);
    }

    public double lower(double confidence) {
        return value - halfWidth(confidence);
    }

    public double upper(double confidence) {
        return value + halfWidth(confidence);
    }

    /** The odds ratio or incidence-rate ratio. Its interval is the exponential of this estimate's. */
    public double ratio() {
        return Math.exp(value);
    }

    /** The ratio's standard error, by the delta method. */
    public double ratioStandardError() {
        return ratio() * standardError;
    }

    private double halfWidth(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new StepException("The confidence level is " + confidence + ". Give a share, such as 0.95.");
        }
        return standardError * Distributions.tQuantile((1 + confidence) / 2, df);
    }
}

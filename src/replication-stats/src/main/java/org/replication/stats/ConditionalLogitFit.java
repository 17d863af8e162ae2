package org.replication.stats;

/** A conditional logit fit. The groups' own effects are conditioned away, so it has no predictions or margins. */
public final class ConditionalLogitFit extends Fit {
    private final double logLikelihood;

    ConditionalLogitFit(Sample sample, Coefficients coefficients, double logLikelihood) {
        super(sample, coefficients);
        this.logLikelihood = logLikelihood;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    /** The groups used: those whose outcome varies. */
    public int groups() {
        return levels().get(0);
    }
}

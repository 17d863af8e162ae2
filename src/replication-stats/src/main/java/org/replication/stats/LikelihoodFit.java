package org.replication.stats;

import java.util.Arrays;

/** A logit, probit or Poisson fit. */
public final class LikelihoodFit extends Fit {
    final Link link;
    final double[][] effects;
    final double[] index;
    final NewtonStep last;
    private final int iterations;

    LikelihoodFit(
            Sample sample,
            Coefficients coefficients,
            Link link,
            double[][] effects,
            double[] index,
            NewtonStep last,
            int iterations) {
        super(sample, coefficients);
        this.link = link;
        this.effects = effects;
        this.index = index;
        this.last = last;
        this.iterations = iterations;
    }

    public double logLikelihood() {
        return link.logLikelihood(sample.formula.outcome().values(sample.data), index, sample.likelihoodWeights());
    }

    public int iterations() {
        return iterations;
    }

    /** Average marginal effects and predictions, over the sample and with its weights. */
    public Margins margins() {
        return new Margins(this, sample.data);
    }

    /** The expected outcome of each row, fixed effects included. */
    public double[] fitted() {
        return sample.spread(Arrays.stream(index).map(link::mean).toArray());
    }

    /** The outcome less its expected value. */
    public double[] residuals() {
        double[] residuals = sample.formula.outcome().values(sample.all).clone();
        Vectors.addScaled(residuals, -1, fitted());
        return residuals;
    }

    /** The expected outcome for other rows; NaN where a value is missing or the sample does not identify the effects. */
    public double[] predict(Data data) {
        return Arrays.stream(index(data)).map(link::mean).toArray();
    }

    double[] index(Data data) {
        double[] sum = index(data, effects);
        Vectors.addScaled(sum, 1, sample.formula.offset(data));
        return sum;
    }
}

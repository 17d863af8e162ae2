package org.replication.stats;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** A least-squares fit, in one stage or two. */
public final class LinearFit extends Fit {
    private final Expression outcome;
    private final boolean hasOffsets;
    private final double[] residuals;
    private final DMatrixRMaj bread;
    private final @Nullable FirstStages firstStages;
    private final Lazy<double[][]> effects = new Lazy<>(this::findEffects);

    /** @param outcome less its offsets, which a first stage does not have */
    LinearFit(
            Sample sample,
            Coefficients coefficients,
            Expression outcome,
            boolean hasOffsets,
            double[] residuals,
            DMatrixRMaj bread,
            @Nullable FirstStages firstStages) {
        super(sample, coefficients);
        this.outcome = outcome;
        this.hasOffsets = hasOffsets;
        this.residuals = residuals;
        this.bread = bread;
        this.firstStages = firstStages;
    }

    /** The weighted sum of squared residuals. */
    public double residualSquares() {
        return Vectors.squares(residuals, 0, sample.weights);
    }

    /** N less the regressors and all fixed effects, whether or not they are nested in clusters. */
    public double residualDf() {
        return (double) observations() - terms().size() - sample.absorbed.get().uncut(sample.settings.convention);
    }

    /** With the weights as given, as in R. Stata's root MSE first scales them to a mean of 1. */
    public double residualStandardError() {
        return Math.sqrt(residualSquares() / residualDf());
    }

    /** Fixed effects included; about 0 instead of the mean if the model has no constant. */
    public double r2() {
        double[] y = outcome.values(sample.data);
        double centre = sample.formula.hasConstant() ? Vectors.mean(y, sample.weights) : 0;
        return 1 - residualSquares() / Vectors.squares(y, centre, sample.weights);
    }

    public double adjustedR2() {
        return 1 - (1 - r2()) * (double) (observations() - (sample.formula.hasConstant() ? 1 : 0)) / residualDf();
    }

    /** The share explained of what the fixed effects leave. */
    public double withinR2() {
        return sample.effects.isEmpty()
                ? r2()
                : 1 - residualSquares() / Vectors.squares(sample.swept(outcome).values, 0, sample.weights);
    }

    /** Tests all slopes together, under the model's own variance. */
    public WaldTest f() {
        return test(terms().stream().filter(term -> !term.equals(INTERCEPT)).toList());
    }

    /** As {@link #test}, but with classical errors on {@link #residualDf()}. */
    public WaldTest classicalTest(List<String> terms) {
        return coefficients.wald(terms, Variance.scaled(residualSquares() / residualDf(), bread), residualDf());
    }

    /** The excluded instruments that were used: those not collinear with earlier columns. */
    public List<String> instruments() {
        return firstStages == null ? List.of() : firstStages.instruments;
    }

    public LinearFit firstStage(String endogenous) {
        return stages().of(endogenous);
    }

    /** Of the excluded instruments, under the model's own variance: Kleibergen-Paap's F if one regressor is endogenous. */
    public double firstStageF(String endogenous) {
        return firstStage(endogenous).test(instruments()).f();
    }

    /** Assumes classical errors, and charges the full rank of the fixed effects. */
    public double craggDonaldF() {
        return stages().craggDonald();
    }

    /** The outcome less its expected value, from the actual regressors even if they are instrumented. */
    public double[] residuals() {
        return sample.spread(residuals);
    }

    /** The expected outcome of each row, fixed effects included. */
    public double[] fitted() {
        double[] fitted = outcome.values(sample.data).clone();
        Vectors.addScaled(fitted, -1, residuals);
        return sample.spread(withOffsets(fitted, sample.data));
    }

    /** The expected outcome for other rows; NaN where a value is missing or the sample does not identify the effects. */
    public double[] predict(Data data) {
        return withOffsets(index(data, effects.get()), data);
    }

    private double[] withOffsets(double[] values, Data data) {
        if (hasOffsets) {
            Vectors.addScaled(values, 1, sample.formula.offset(data));
        }
        return values;
    }

    private double[][] findEffects() {
        if (sample.effects.isEmpty()) {
            return new double[0][];
        }
        double[] rest = outcome.values(sample.data).clone();
        Vectors.addScaled(rest, -1, coefficients.index(sample.data));
        return sample.projection().sweep(rest, rest).effects;
    }

    private FirstStages stages() {
        if (firstStages == null) {
            throw new StepException(sample.settings.formula() + " has no instruments, and so no first stage.");
        }
        return firstStages;
    }
}

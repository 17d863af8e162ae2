package org.replication.stats;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model with its data, for repeated fits. Replacing a column keeps what does not depend on it: the coded categories,
 * the layout of the fixed effects and, in least squares, the other columns with the effects removed. The result is that
 * of a fresh fit. Immutable, so parallel rounds can share one.
 *
 * @param <F> the kind of fit that it gives
 */
public final class Design<F extends Fit> {
    private final Sample sample;
    private final Function<Design<F>, F> estimator;
    private final @Nullable F start;

    Design(Sample sample, Function<Design<F>, F> estimator, @Nullable F start) {
        this.sample = sample;
        this.estimator = estimator;
        this.start = start;
    }

    /** Replaces the outcome, the weights or a regressor, by the name of its column; one value for each row of the data. */
    public Design<F> with(String column, double[] values) {
        return new Design<>(sample.with(column, values), estimator, start);
    }

    /** Starts the iterations from an earlier fit. Least squares has no use for it. */
    public Design<F> startingFrom(F earlier) {
        return new Design<>(sample, estimator, earlier);
    }

    /** Estimates the model, or throws {@link EstimationException} if these data cannot give an estimate. */
    public F fit() {
        try {
            return estimator.apply(this);
        } catch (EstimationException e) {
            String context = sample.settings.cannotEstimate();
            String why = String.valueOf(e.getMessage());
            throw why.startsWith(context) ? e : new EstimationException(e.reason(), context + why);
        }
    }

    Sample sample() {
        return sample;
    }

    @Nullable
    F start() {
        return start;
    }
}

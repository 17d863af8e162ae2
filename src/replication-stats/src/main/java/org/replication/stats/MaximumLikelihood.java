package org.replication.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Logit, probit and Poisson by Newton's method, with fixed effects absorbed at each step. */
final class MaximumLikelihood {
    /** A step this small leaves an error of about its square, but errors are computed from before the last step. */
    private static final double TOLERANCE = 1e-9;

    private static final double TOLERANCE_WITHOUT_ERRORS = 1e-5;

    private final Sample sample;
    private final Link link;
    private final double[] y;
    private final double @Nullable [] weights;
    private final List<Regressor> asked;
    private final NewtonStep step;
    private final Map<Regressor, Double> slopes = new HashMap<>();
    private final double[][] effects;
    private final double[] index;
    private final Divergence divergence = new Divergence();

    private MaximumLikelihood(Sample sample, Link link) {
        this.sample = sample;
        this.link = link;
        y = sample.formula.outcome().values(sample.data);
        weights = sample.likelihoodWeights();
        asked = sample.formula.regressors(sample.data);
        step = new NewtonStep(sample, asked, weights);
        effects =
                sample.effects.stream().map(effect -> new double[effect.levels]).toArray(double[][]::new);
        index = sample.formula.offset(sample.data);
    }

    static LikelihoodFit fit(Sample sample, Link link, @Nullable LikelihoodFit start) {
        if (start != null) {
            try {
                return new MaximumLikelihood(sample, link).resume(start);
            } catch (EstimationException e) {
                // A poor start must not decide whether there is an estimate.
                return fit(sample, link, null);
            }
        }
        return new MaximumLikelihood(sample, link).begin();
    }

    private LikelihoodFit begin() {
        double mean = link.indexOf(Vectors.mean(y, weights));
        if (!sample.formula.offsets().isEmpty()) {
            mean -= Vectors.mean(index, weights);
        }
        if (effects.length > 0) {
            Arrays.fill(effects[0], mean);
        } else if (sample.formula.intercept()) {
            slopes.put(Regressor.INTERCEPT, mean);
            Vectors.addScaled(index, mean, step.columns.get(0));
        }
        return iterate();
    }

    private LikelihoodFit resume(LikelihoodFit start) {
        for (int j = 0; j < asked.size(); j++) {
            if (start.has(asked.get(j).name())) {
                double slope = start.coefficient(asked.get(j).name());
                slopes.put(asked.get(j), slope);
                Vectors.addScaled(index, slope, step.columns.get(j));
            }
        }
        for (int f = 0; f < effects.length; f++) {
            int same = start.sample
                    .formula
                    .effects()
                    .indexOf(sample.formula.effects().get(f));
            int[] known = same < 0 ? new int[0] : sample.effects.get(f).levelsIn(start.sample.effects.get(same));
            for (int level = 0; level < known.length; level++) {
                double value = known[level] < 0 ? 0 : start.effects[same][known[level]];
                effects[f][level] = Double.isFinite(value) ? value : 0;
            }
        }
        return iterate();
    }

    private LikelihoodFit iterate() {
        for (int f = 0; sample.settings.keepZeroGroups && f < effects.length; f++) {
            double[] totals = sample.effects.get(f).sums(y, weights);
            for (int level = 0; level < totals.length; level++) {
                effects[f][level] = totals[level] > 0 ? effects[f][level] : Double.NEGATIVE_INFINITY;
            }
        }
        step.addEffects(index, effects);
        link.derivatives(y, index, step.scores, step.weights);
        for (int iteration = 1; iteration <= Divergence.MOST_ITERATIONS; iteration++) {
            step.solve();
            if (!step.regressors.containsAll(slopes.keySet())) {
                // The start gave a value to a regressor that is collinear here.
                return fit(sample, link, null);
            }
            double size = size();
            if (!Double.isFinite(size)) {
                break;
            }
            if (size < (sample.settings.errors ? TOLERANCE : TOLERANCE_WITHOUT_ERRORS)) {
                move(1);
                return finish(iteration);
            }
            if (iteration >= Divergence.FIRST_TESTED && divergence.isShownBy(size, harm())) {
                return withoutSeparatedRows(size);
            }
            advance(size);
        }
        throw Divergence.exhausted();
    }

    /** The largest change of an index, leaving out what is mere rounding in a huge one. */
    private double size() {
        double size = 0;
        for (int i = 0; i < index.length; i++) {
            double change = Math.abs(step.change[i]);
            if (!(change <= size) && !(change < 1e-10 * Math.abs(index[i])) && (weights == null || weights[i] > 0)) {
                size = Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
            }
        }
        return size;
    }

    private double harm() {
        double harm = 0;
        for (int i = 0; i < y.length; i++) {
            boolean harmful = step.change[i] < 0 ? y[i] > 0 : y[i] < 1 || link == Link.POISSON;
            if (harmful && Double.isFinite(index[i]) && (weights == null || weights[i] > 0)) {
                harm = Math.max(harm, Math.abs(step.change[i]));
            }
        }
        return harm;
    }

    /** Fixed effects can foretell an outcome together where none does alone. Such rows say nothing of the slopes. */
    private LikelihoodFit withoutSeparatedRows(double size) {
        List<String> culprits = Divergence.culprits(step.regressors, step.columns, step.slopes, size);
        if (!culprits.isEmpty() || effects.length == 0) {
            throw Divergence.separation(culprits);
        }
        int[] separated = IntStream.range(0, y.length)
                .filter(i -> Math.abs(step.change[i]) > 1e-3 * size)
                .toArray();
        return fit(sample.without(separated), link, null);
    }

    /**
     * Takes the step, halved until the likelihood rises. It is concave, so it surely has if the step is short or the
     * slope along it is still upward; that spares most fits every logarithm.
     */
    private void advance(double size) {
        double[] before = size > 0.5 ? index.clone() : index;
        move(1);
        link.derivatives(y, index, step.scores, step.weights);
        if (size <= 0.5 || Vectors.dot(Vectors.times(step.scores, weights), step.change) >= 0) {
            return;
        }
        double earlier = link.logLikelihood(y, before, weights);
        for (double share = 0.5;
                share * size > 0.25 && !(link.logLikelihood(y, index, weights) >= earlier);
                share /= 2) {
            move(-share);
        }
        link.derivatives(y, index, step.scores, step.weights);
    }

    private void move(double share) {
        Vectors.addScaled(index, share, step.change);
        for (int j = 0; j < step.slopes.length; j++) {
            slopes.merge(step.regressors.get(j), share * step.slopes[j], Double::sum);
        }
        for (int f = 0; f < effects.length; f++) {
            Vectors.addScaled(effects[f], share, step.effects[f]);
        }
    }

    private LikelihoodFit finish(int iterations) {
        double[] values = step.regressors.stream()
                .mapToDouble(r -> slopes.getOrDefault(r, 0.0))
                .toArray();
        DMatrixRMaj covariance = new Variance(sample, values.length).of(step.bread(), step.swept, step.scores, weights);
        Coefficients coefficients = new Coefficients(sample.asked(asked), step.regressors, values, covariance);
        return new LikelihoodFit(sample, coefficients, link, effects, index, step, iterations);
    }
}

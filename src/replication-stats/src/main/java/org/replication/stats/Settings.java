package org.replication.stats;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a model says. Changed only while {@link Model} makes a new copy. */
final class Settings {
    final Family family;
    String outcome = "";
    List<String> regressors = List.of();
    List<String> effects = List.of();
    String instrumented = "";

    @Nullable
    String weights;

    WeightType weightType = WeightType.ANALYTIC;
    List<List<String>> clusters = List.of();
    Convention convention = Convention.REGHDFE;
    double collinearity = 1e-7;
    boolean robust;
    boolean errors = true;
    boolean keepSingletons;
    boolean keepZeroWeights;
    boolean keepZeroGroups;

    Settings(Family family) {
        this.family = family;
    }

    Settings copy() {
        Settings copy = new Settings(family);
        copy.outcome = outcome;
        copy.regressors = regressors;
        copy.effects = effects;
        copy.instrumented = instrumented;
        copy.weights = weights;
        copy.weightType = weightType;
        copy.clusters = clusters;
        copy.convention = convention;
        copy.collinearity = collinearity;
        copy.robust = robust;
        copy.errors = errors;
        copy.keepSingletons = keepSingletons;
        copy.keepZeroWeights = keepZeroWeights;
        copy.keepZeroGroups = keepZeroGroups;
        return copy;
    }

    String formula() {
        return outcome + " ~ " + (regressors.isEmpty() ? "1" : String.join(" + ", regressors))
                + (effects.isEmpty() ? "" : " | " + String.join(" + ", effects))
                + (instrumented.isEmpty() ? "" : " | " + instrumented);
    }

    String cannotEstimate() {
        return "Cannot estimate " + formula() + " by " + family.title + ". ";
    }

    /** In a model of shares or choices, a row alone in its level is dropped only if it is predicted perfectly. */
    boolean dropsSingletons() {
        return !keepSingletons
                && (family == Family.LINEAR || family == Family.POISSON)
                && (convention == Convention.REGHDFE || convention == Convention.FIXEST);
    }

    boolean dropsZeroWeights() {
        return !keepZeroWeights && convention != Convention.LFE;
    }

    boolean isRobust() {
        return robust || !clusters.isEmpty() || weightType == WeightType.PROBABILITY;
    }

    boolean hasFrequencies() {
        return weightType == WeightType.FREQUENCY;
    }
}

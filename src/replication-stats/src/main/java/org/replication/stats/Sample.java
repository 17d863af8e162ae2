package org.replication.stats;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that a model uses, with all that can be worked out once for them. */
final class Sample {
    final Settings settings;
    final Formula formula;
    final Data all;
    final int @Nullable [] rows;
    final Dropped dropped;
    final Data data;
    final double @Nullable [] weights;
    final List<Factor> effects;
    final List<Factor> clusters;
    /** Rows, or the sum of frequency weights. */
    final long observations;

    final Lazy<Crossing> crossing;
    final Lazy<AbsorbedDf> absorbed;
    final Lazy<Factor> clusterPairs;
    private final Lazy<FixedEffects> projection;
    private final Map<Expression, Swept> swept = new ConcurrentHashMap<>();
    /** The sample that first had these rows and weights, and the columns replaced since. */
    private final @Nullable Sample donor;

    private final Set<String> replaced = new HashSet<>();
    private final int[] separated;
    private final int @Nullable [] beforePrediction;

    /** A column without the fixed effects, and the length against which to judge what is left of it. */
    static final class Swept {
        final double[] values;
        final double length;

        Swept(double[] values, double length) {
            this.values = values;
            this.length = length;
        }
    }

    Sample(Settings settings, Formula formula, Data all) {
        this(settings, formula, all, new int[0], null, "");
    }

    private Sample(
            Settings settings, Formula formula, Data all, int[] separated, @Nullable Sample earlier, String changed) {
        this.settings = settings;
        this.formula = formula;
        this.all = all;
        RowFilter filter = new RowFilter(settings, formula, all, separated);
        this.separated = separated;
        rows = filter.rows();
        dropped = filter.dropped();
        beforePrediction = filter.beforePrediction();
        Sample same = earlier != null && Arrays.equals(earlier.rows, rows) ? earlier : null;
        if (rows == null) {
            data = all;
        } else {
            data = same == null
                    ? all.rows(rows)
                    : same.data.with(changed, rows.length, all.variable(changed).select(rows));
        }
        weights = settings.weights == null ? null : data.numbers(settings.weights);
        if (data.size() == 0 || (weights != null && Vectors.sum(weights) == 0)) {
            throw EstimationException.tooFew(
                    settings.cannotEstimate() + "None of the " + all.size() + " rows can be used (" + dropped + ").");
        }
        observations = weights != null && settings.hasFrequencies() ? Math.round(Vectors.sum(weights)) : data.size();
        List<Factor> factors = formula.effects().stream().map(data::factor).toList();
        boolean byGroup =
                settings.family == Family.CONDITIONAL_LOGIT && settings.isRobust() && settings.clusters.isEmpty();
        List<Factor> groups =
                byGroup ? factors : settings.clusters.stream().map(data::factor).toList();
        effects = factors;
        clusters = groups;
        if (same != null && !(same.effects.equals(factors) && same.clusters.equals(groups))) {
            same = null;
        }
        Lazy<Crossing> layout = same == null ? new Lazy<>(() -> new Crossing(factors)) : same.crossing;
        crossing = layout;
        absorbed = same == null ? new Lazy<>(() -> new AbsorbedDf(factors, groups, layout)) : same.absorbed;
        clusterPairs = same == null ? new Lazy<>(() -> groups.get(0).and(groups.get(1))) : same.clusterPairs;
        if (same == null || changed.equals(settings.weights)) {
            donor = null;
        } else {
            donor = same.donor == null ? same : same.donor;
            replaced.addAll(same.replaced);
            replaced.add(changed);
        }
        double[] w = weights;
        int columns = formula.terms().size() + 1;
        projection = donor == null ? new Lazy<>(() -> new FixedEffects(layout.get(), w, columns)) : donor.projection;
    }

    Sample with(String column, double[] values) {
        all.variable(column);
        return new Sample(settings, formula, all.with(column, values), new int[0], this, column);
    }

    int size() {
        return data.size();
    }

    FixedEffects projection() {
        return projection.get();
    }

    Swept swept(Expression expression) {
        if (donor != null && replaced.stream().noneMatch(expression::uses)) {
            return donor.swept(expression);
        }
        return swept.computeIfAbsent(expression, unused -> sweep(expression.values(data)));
    }

    private Swept sweep(double[] values) {
        if (effects.isEmpty()) {
            return new Swept(values, Math.sqrt(Vectors.squares(values, 0, weights)));
        }
        double[] residuals = new double[values.length];
        return new Swept(residuals, projection().sweep(values, residuals).length);
    }

    /** One value for each row of the whole data, NaN outside the sample. */
    double[] spread(double[] values) {
        if (rows == null) {
            return values.clone();
        }
        double[] spread = Vectors.filled(all.size(), Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            spread[rows[i]] = values[i];
        }
        return spread;
    }

    /** This sample less some of its rows, which count as perfectly predicted. */
    Sample without(int[] some) {
        IntStream more = Arrays.stream(some).map(i -> rows == null ? i : rows[i]);
        return new Sample(
                settings,
                formula,
                all,
                IntStream.concat(Arrays.stream(separated), more).toArray(),
                null,
                "");
    }

    /** Stata scales analytic weights to a mean of 1, which changes classical errors; fixest takes them as they are. */
    double @Nullable [] likelihoodWeights() {
        if (weights == null || settings.weightType != WeightType.ANALYTIC || settings.convention == Convention.FIXEST) {
            return weights;
        }
        double mean = Vectors.mean(weights, null);
        return Arrays.stream(weights).map(weight -> weight / mean).toArray();
    }

    /** The regressors, with the indicators of levels that left the sample because they predict the outcome. */
    List<Regressor> asked(List<Regressor> regressors) {
        if (beforePrediction == null) {
            return regressors;
        }
        return Stream.concat(formula.regressors(all.rows(beforePrediction)).stream(), regressors.stream())
                .toList();
    }
}

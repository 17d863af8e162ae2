package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.stats.Convention;
import org.replication.stats.Data;
import org.replication.stats.EstimationException;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;
import org.replication.stats.Moments;

/** A least-squares model whose variables are functions of typed rows. Rows with a value that is not finite are left out. */
final class Regression<T> {
    /** A fit, whose regressors go by the names that they were given here. */
    record Result(LinearFit fit, List<String> names) {
        Coefficient estimate(String name) {
            String term = column(names.indexOf(name));
            return fit.has(term)
                    ? new Coefficient(fit.coefficient(term), fit.standardError(term), fit.observations())
                    : new Coefficient(Double.NaN, Double.NaN, fit.observations());
        }

        double p(String name) {
            String term = column(names.indexOf(name));
            return fit.has(term) ? fit.estimate(term).p() : Double.NaN;
        }
    }

    private final List<T> rows;
    private final ToDoubleFunction<T> outcome;
    private final Map<String, ToDoubleFunction<T>> regressors = new LinkedHashMap<>();
    private final List<Function<T, ?>> effects = new ArrayList<>();
    private final List<Function<T, ?>> clusters = new ArrayList<>();
    private @Nullable ToDoubleFunction<T> weight;
    private boolean standardised;

    private Regression(List<T> rows, ToDoubleFunction<T> outcome) {
        this.rows = rows;
        this.outcome = outcome;
    }

    static <T> Regression<T> of(List<T> rows, ToDoubleFunction<T> outcome) {
        return new Regression<>(rows, outcome);
    }

    Regression<T> on(String name, ToDoubleFunction<T> regressor) {
        regressors.put(name, regressor);
        return this;
    }

    Regression<T> controlling(List<ToDoubleFunction<T>> controls) {
        controls.forEach(control -> on("control " + regressors.size(), control));
        return this;
    }

    Regression<T> absorbing(Function<T, ?> effect) {
        effects.add(effect);
        return this;
    }

    Regression<T> clusteredBy(Function<T, ?> cluster) {
        clusters.add(cluster);
        return this;
    }

    Regression<T> weighted(ToDoubleFunction<T> newWeight) {
        weight = newWeight;
        return this;
    }

    /** Puts outcome and regressors in standard deviations of the rows that are left. */
    Regression<T> standardised() {
        standardised = true;
        return this;
    }

    /** With the errors of R's lfe; empty where the rows cannot give an estimate. */
    Optional<Result> lfe() {
        return fit(Convention.LFE);
    }

    /** With the errors of R's fixest 0.11, which keeps singletons. */
    Optional<Result> fixest() {
        return fit(Convention.FIXEST);
    }

    /** What the regressors and one fixed effect leave of another variable and of the outcome. */
    List<Scatters.Point> partialled(ToDoubleFunction<T> variable, Function<T, ?> effect) {
        List<T> used = complete().stream()
                .filter(row -> Double.isFinite(variable.applyAsDouble(row)))
                .toList();
        try {
            Data data = data(used).with("other", numbers(used, variable)).with("effect", levels(used, effect));
            double[] x = model("other")
                    .absorb("effect")
                    .withoutErrors()
                    .convention(Convention.LFE)
                    .fit(data)
                    .residuals();
            double[] y = model("y")
                    .absorb("effect")
                    .withoutErrors()
                    .convention(Convention.LFE)
                    .fit(data)
                    .residuals();
            return IntStream.range(0, x.length)
                    .mapToObj(at -> new Scatters.Point(x[at], y[at]))
                    .toList();
        } catch (EstimationException tooFew) {
            return List.of();
        }
    }

    private Optional<Result> fit(Convention convention) {
        List<T> used = complete();
        if (used.size() < 2) {
            return Optional.empty();
        }
        Data data = data(used);
        Model<LinearFit> model = model("y").convention(convention).keepSingletons();
        for (int at = 0; at < effects.size(); at++) {
            data = data.with("effect" + at, levels(used, effects.get(at)));
            model = model.absorb("effect" + at);
        }
        for (int at = 0; at < clusters.size(); at++) {
            data = data.with("cluster" + at, levels(used, clusters.get(at)));
        }
        if (!clusters.isEmpty()) {
            model = clusters.size() == 1 ? model.cluster("cluster0") : model.cluster("cluster0", "cluster1");
        }
        if (weight != null) {
            data = data.with("weight", numbers(used, weight));
            model = model.weights("weight");
        }
        try {
            return Optional.of(new Result(model.fit(data), List.copyOf(regressors.keySet())));
        } catch (EstimationException e) {
            if (e.reason() == EstimationException.Reason.NOT_CONVERGED) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private List<T> complete() {
        List<T> used = new ArrayList<>(rows.size());
        for (T row : rows) {
            double sum = outcome.applyAsDouble(row);
            for (ToDoubleFunction<T> regressor : regressors.values()) {
                sum += regressor.applyAsDouble(row);
            }
            if (Double.isFinite(sum)) {
                used.add(row);
            }
        }
        return used;
    }

    private Model<LinearFit> model(String left) {
        return Model.ols(left)
                .on(IntStream.range(0, regressors.size())
                        .mapToObj(Regression::column)
                        .toList());
    }

    private static String column(int regressor) {
        return "x" + regressor;
    }

    private Data data(List<T> used) {
        Data data = Data.empty().with("y", scaled(numbers(used, outcome)));
        int at = 0;
        for (ToDoubleFunction<T> regressor : regressors.values()) {
            data = data.with(column(at++), scaled(numbers(used, regressor)));
        }
        return data;
    }

    /** A constant becomes NaN, as in R, which leaves nothing to estimate. */
    private double[] scaled(double[] values) {
        if (!standardised) {
            return values;
        }
        Moments moments = Moments.of(values);
        return Arrays.stream(values)
                .map(value -> (value - moments.mean()) / moments.sd())
                .toArray();
    }

    private double[] numbers(List<T> used, ToDoubleFunction<T> variable) {
        double[] values = new double[used.size()];
        Arrays.setAll(values, at -> variable.applyAsDouble(used.get(at)));
        return values;
    }

    private int[] levels(List<T> used, Function<T, ?> category) {
        Map<Object, Integer> codes = new HashMap<>();
        int[] levels = new int[used.size()];
        Arrays.setAll(levels, at -> codes.computeIfAbsent(category.apply(used.get(at)), level -> codes.size()));
        return levels;
    }
}

package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.dust.data.Births;
import org.replication.stats.Data;
import org.replication.stats.FixedEffects;

/**
 * The full-sample first stage of Figure 2a with any column in the instrument's place. The outcome and the controls are
 * cleared of the fixed effects and of each other once, so a round costs one more column (Frisch, Waugh and Lovell).
 *
 * <p>Values are shuffled among the births that are complete, so that every round has the same sample.
 */
final class PlaceboRegression {
    private final Data sample;
    private final double[] weights;
    private final FixedEffects effects;
    /** Orthonormal under the weights. */
    private final List<double[]> controls = new ArrayList<>();

    private final double[] outcome;

    PlaceboRegression(Births births, String instrument) {
        Specification spec = Specifications.named("fig2a_" + instrument + "_full");
        Data all = births.sample(false);
        double[] share = all.numbers("dust_share");
        double[] bodele = all.numbers(instrument + "_bod_post");
        int[] complete = IntStream.of(
                        spec.estimator(births).withoutErrors().fit(all).rows())
                .filter(row -> !Double.isNaN(share[row] * bodele[row]))
                .toArray();
        sample = complete.length == all.size() ? all : all.rows(complete);
        weights = sample.numbers(Births.WEIGHT);
        effects = FixedEffects.of(sample, spec.effects().toArray(String[]::new)).weighted(weights);
        for (String name : births.columns(spec.controls())) {
            double[] column = sample.numbers(name);
            double[] rest = partialOut(column);
            double length = Math.sqrt(dot(rest, rest));
            if (length > Specification.COLLINEAR * Math.sqrt(dot(column, column))) {
                controls.add(Arrays.stream(rest).map(value -> value / length).toArray());
            }
        }
        outcome = partialOut(sample.numbers(Specification.PM));
    }

    int size() {
        return sample.size();
    }

    /** The coefficient of the instrument as it is. */
    double actual(String instrument) {
        return coefficient(sample.numbers("instrument_" + instrument));
    }

    /** The coefficient when birth i takes the shuffled column's value from birth {@code source[i]}. */
    double coefficient(Placebo placebo, int[] source) {
        double[] shuffled = sample.numbers(placebo.shuffled());
        double[] kept = sample.numbers(placebo.kept());
        double[] instrument = new double[source.length];
        for (int i = 0; i < instrument.length; i++) {
            instrument[i] = shuffled[source[i]] * kept[i];
        }
        return coefficient(instrument);
    }

    private double coefficient(double[] instrument) {
        double[] rest = effects.residuals(instrument);
        double squares = dot(rest, rest);
        for (double[] control : controls) {
            double explained = dot(rest, control);
            squares -= explained * explained;
        }
        return dot(rest, outcome) / squares;
    }

    private double[] partialOut(double[] column) {
        double[] rest = effects.residuals(column);
        for (double[] control : controls) {
            double explained = dot(rest, control);
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= explained * control[i];
            }
        }
        return rest;
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }
}

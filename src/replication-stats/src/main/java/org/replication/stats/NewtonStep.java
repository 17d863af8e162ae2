package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The weighted regression that gives one Newton step, with the fixed effects swept out. Its arrays serve every step. */
final class NewtonStep {
    final double[] scores;
    /** Each row's weight times the curvature of its log-likelihood. */
    final double[] weights;
    /** The change of each row's index. */
    final double[] change;

    final List<Regressor> regressors;
    final List<double[]> columns;
    final List<double[]> swept = new ArrayList<>();
    /** The fixed effects found in each column. */
    final List<double[][]> columnEffects = new ArrayList<>();

    double[] slopes = {};
    double[][] effects = {};
    DMatrixRMaj triangle = new DMatrixRMaj(0, 0);

    @Nullable
    FixedEffects projection;

    private final Sample sample;
    private final double @Nullable [] priorWeights;
    private boolean first = true;

    NewtonStep(Sample sample, List<Regressor> asked, double @Nullable [] priorWeights) {
        this.sample = sample;
        this.priorWeights = priorWeights;
        scores = new double[sample.size()];
        weights = new double[sample.size()];
        change = new double[sample.size()];
        regressors = new ArrayList<>(asked);
        columns = new ArrayList<>(
                asked.stream().map(regressor -> regressor.values(sample.data)).toList());
        columns.forEach(column -> swept.add(sample.effects.isEmpty() ? column : new double[column.length]));
    }

    /** Finds the step from the scores, and from the curvatures that {@link #weights} holds on entry. */
    void solve() {
        for (int i = 0; i < weights.length; i++) {
            // The floor keeps a badly predicted row's working outcome from swamping all others.
            double floor = 1e-8 * Math.abs(scores[i]);
            double curvature = weights[i] < floor ? floor : weights[i];
            change[i] = curvature > 0 ? scores[i] / curvature : 0;
            weights[i] = priorWeights == null ? curvature : curvature * priorWeights[i];
        }
        double[] lengths = sweep();
        List<double[]> all = new ArrayList<>(swept);
        all.add(change);
        DMatrixRMaj condensed = Matrices.condense(all, weights);
        int[] kept = Matrices.range(0, columns.size());
        if (first) {
            double[] thresholds = Arrays.stream(lengths)
                    .map(l -> l * sample.settings.collinearity)
                    .toArray();
            kept = Matrices.independent(condensed, kept, thresholds);
            keep(kept);
            first = false;
        }
        triangle = Matrices.triangle(Matrices.columns(condensed, kept, new int[] {all.size() - 1}));
        slopes = Matrices.coefficients(triangle, kept.length, kept.length);
        Arrays.fill(change, 0);
        for (int j = 0; j < slopes.length; j++) {
            Vectors.addScaled(change, slopes[j], columns.get(j));
            for (int f = 0; f < effects.length; f++) {
                Vectors.addScaled(effects[f], -slopes[j], columnEffects.get(j)[f]);
            }
        }
        addEffects(change, effects);
    }

    void addEffects(double[] index, double[][] values) {
        for (int f = 0; f < values.length; f++) {
            int[] codes = sample.effects.get(f).codes;
            double[] byLevel = values[f];
            for (int i = 0; i < index.length; i++) {
                index[i] += byLevel[codes[i]];
            }
        }
    }

    DMatrixRMaj bread() {
        return Matrices.inverseCrossProducts(Matrices.leading(triangle, slopes.length));
    }

    private double[] sweep() {
        double[] lengths = new double[columns.size()];
        columnEffects.clear();
        if (sample.effects.isEmpty()) {
            for (int j = 0; j < lengths.length; j++) {
                lengths[j] = first ? Math.sqrt(Vectors.squares(columns.get(j), 0, weights)) : 0;
                columnEffects.add(effects);
            }
            return lengths;
        }
        FixedEffects current = new FixedEffects(sample.crossing.get(), weights, lengths.length + 1);
        for (int j = 0; j < lengths.length; j++) {
            FixedEffects.Solution solution = current.sweep(columns.get(j), swept.get(j));
            lengths[j] = solution.length;
            columnEffects.add(solution.effects);
        }
        effects = current.sweep(change, change).effects;
        projection = current;
        return lengths;
    }

    private void keep(int[] kept) {
        if (kept.length == 0 && !regressors.isEmpty()) {
            throw EstimationException.nothingVaries(regressors);
        }
        for (int j = regressors.size() - 1; j >= 0; j--) {
            if (Arrays.binarySearch(kept, j) < 0) {
                regressors.remove(j);
                columns.remove(j);
                swept.remove(j);
                columnEffects.remove(j);
            }
        }
    }
}

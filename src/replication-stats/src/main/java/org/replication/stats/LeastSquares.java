package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Least squares in one or two stages. The rows are condensed to a small triangle, on which the algebra is done. */
final class LeastSquares {
    private final Sample sample;
    /** Exogenous regressors, instruments and endogenous regressors, in that order. */
    private final List<Regressor> regressors;

    private final int firstInstrument;
    private final int firstEndogenous;
    private final List<double[]> columns = new ArrayList<>();
    private final double[] thresholds;
    private final DMatrixRMaj condensed;

    LeastSquares(Sample sample) {
        this.sample = sample;
        Formula formula = sample.formula;
        regressors = formula.regressors(sample.data);
        firstInstrument = regressors.size();
        regressors.addAll(formula.expand(formula.instruments(), sample.data));
        firstEndogenous = regressors.size();
        regressors.addAll(formula.expand(formula.endogenous(), sample.data));
        thresholds = new double[regressors.size()];
        for (int j = 0; j < thresholds.length; j++) {
            Sample.Swept swept = sample.swept(regressors.get(j).expression());
            thresholds[j] = sample.settings.collinearity * swept.length;
            columns.add(swept.values);
        }
        columns.add(sample.swept(netOutcome()).values);
        condensed = Matrices.condense(columns, sample.weights);
    }

    private Expression netOutcome() {
        return sample.formula.offsets().stream()
                .reduce(sample.formula.outcome().expression(), (y, offset) -> new Expression.Operation('-', y, offset));
    }

    LinearFit fit() {
        int outcome = regressors.size();
        int[] candidates = IntStream.range(0, outcome)
                .filter(j -> j < firstInstrument || j >= firstEndogenous)
                .toArray();
        int[] kept = Matrices.independent(condensed, candidates, thresholds);
        if (kept.length == 0 && candidates.length > 0) {
            throw EstimationException.nothingVaries(pick(regressors, candidates));
        }
        if (sample.formula.endogenous().isEmpty()) {
            return regress(outcome, netOutcome(), candidates, kept);
        }
        return twoStages(candidates, kept);
    }

    private LinearFit regress(int outcome, Expression values, int[] candidates, int[] kept) {
        DMatrixRMaj triangle = Matrices.triangle(Matrices.columns(condensed, kept, new int[] {outcome}));
        return finish(outcome, values, candidates, kept, triangle, pick(columns, kept), null);
    }

    private LinearFit twoStages(int[] candidates, int[] kept) {
        int[] exogenous = Matrices.independent(condensed, Matrices.range(0, firstEndogenous), thresholds);
        int[] endogenous = Arrays.stream(kept).filter(j -> j >= firstEndogenous).toArray();
        int included = kept.length - endogenous.length;
        int[] instruments = Arrays.copyOfRange(exogenous, included, exogenous.length);
        if (endogenous.length == 0) {
            throw EstimationException.notIdentified(
                    "The endogenous regressors are collinear with the other regressors or the fixed effects.");
        }
        if (instruments.length < endogenous.length) {
            throw EstimationException.notIdentified("It has " + endogenous.length + " endogenous regressors but "
                    + instruments.length + " instruments that are not collinear with the other regressors or the fixed"
                    + " effects. It needs at least as many instruments.");
        }
        int outcome = regressors.size();
        int m = exogenous.length;
        DMatrixRMaj whole = Matrices.triangle(Matrices.columns(condensed, exogenous, endogenous, new int[] {outcome}));
        // The first m rows of the triangle are the columns' projections on the exogenous variables.
        int[] second = IntStream.range(0, whole.numCols)
                .filter(j -> j < included || j >= m)
                .toArray();
        DMatrixRMaj triangle = Matrices.triangle(Matrices.select(whole, Matrices.range(0, m), second));
        List<double[]> projected = new ArrayList<>(pick(columns, Arrays.copyOf(kept, included)));
        Map<String, Lazy<LinearFit>> stages = new LinkedHashMap<>();
        for (int e = 0; e < endogenous.length; e++) {
            int column = endogenous[e];
            Regressor regressor = regressors.get(column);
            if (!(Math.abs(triangle.get(included + e, included + e)) > thresholds[column])) {
                throw EstimationException.notIdentified("The instruments explain nothing of " + regressor.name()
                        + " beyond what the other regressors do.");
            }
            double[] first = Matrices.coefficients(whole, m, m + e);
            projected.add(Vectors.combine(sample.size(), pick(columns, exogenous), first));
            stages.put(
                    regressor.name(),
                    new Lazy<>(() ->
                            regress(column, regressor.expression(), Matrices.range(0, firstEndogenous), exogenous)));
        }
        FirstStages firstStages =
                new FirstStages(sample, stages, Regressor.names(pick(regressors, instruments)), whole, included);
        return finish(outcome, netOutcome(), candidates, kept, triangle, projected, firstStages);
    }

    private LinearFit finish(
            int outcome,
            Expression values,
            int[] candidates,
            int[] kept,
            DMatrixRMaj triangle,
            List<double[]> scored,
            @Nullable FirstStages firstStages) {
        int k = kept.length;
        double[] b = Matrices.coefficients(triangle, k, k);
        double[] residuals = columns.get(outcome).clone();
        for (int j = 0; j < k; j++) {
            Vectors.addScaled(residuals, -b[j], columns.get(kept[j]));
        }
        DMatrixRMaj bread = Matrices.inverseCrossProducts(Matrices.leading(triangle, k));
        Variance variance = new Variance(sample, k);
        DMatrixRMaj covariance = variance.of(bread, scored, residuals, sample.weights);
        Coefficients coefficients =
                new Coefficients(pick(regressors, candidates), pick(regressors, kept), b, covariance);
        return new LinearFit(sample, coefficients, values, outcome == regressors.size(), residuals, bread, firstStages);
    }

    static <T> List<T> pick(List<T> items, int[] places) {
        return Arrays.stream(places).mapToObj(items::get).toList();
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** Maximises the exact likelihood of each group's outcomes, given how many of them are 1. */
final class ConditionalLogit {
    private final Sample sample;
    private final List<Regressor> asked;
    private final List<Regressor> kept;
    private final List<double[]> centred;
    private final int p;
    private final int[] first;
    /** The sample's rows, by group. All arrays below are in this order. */
    private final int[] rows;

    private final double[] x;
    private final double[] offsets;
    private final boolean[] chosen;
    private final int[] chosenCounts;
    private final double[] groupWeights;
    private final double[][] scores;
    private final double[] gradient;
    private final DMatrixRMaj information;

    ConditionalLogit(Sample sample) {
        this.sample = sample;
        Factor groups = sample.effects.get(0);
        if (!sample.clusters.stream().allMatch(groups::isNestedIn)) {
            throw new StepException(sample.settings.cannotEstimate() + "Each group must lie within one cluster.");
        }
        asked = sample.formula.regressors(sample.data);
        List<Sample.Swept> swept = asked.stream()
                .map(regressor -> sample.swept(regressor.expression()))
                .toList();
        List<double[]> columns = swept.stream().map(column -> column.values).toList();
        double[] thresholds = swept.stream()
                .mapToDouble(c -> c.length * sample.settings.collinearity)
                .toArray();
        int[] places = Matrices.independent(
                Matrices.condense(columns, sample.weights), Matrices.range(0, columns.size()), thresholds);
        if (places.length == 0) {
            throw EstimationException.nothingVaries(asked);
        }
        kept = LeastSquares.pick(asked, places);
        centred = LeastSquares.pick(columns, places);
        p = places.length;
        first = new int[groups.levels + 1];
        System.arraycopy(groups.counts(), 0, first, 1, groups.levels);
        Arrays.parallelPrefix(first, Integer::sum);
        rows = sample.crossing.get().byGroup(Matrices.range(0, sample.size()));
        x = new double[Math.multiplyExact(rows.length, p)];
        offsets = Vectors.select(sample.formula.offset(sample.data), rows);
        chosen = new boolean[rows.length];
        chosenCounts = new int[groups.levels];
        groupWeights = new double[groups.levels];
        scores = new double[p][groups.levels];
        gradient = new double[p];
        information = new DMatrixRMaj(p, p);
        arrange();
    }

    /** A group with more ones than zeros is mirrored, which keeps its likelihood and shortens the recursion. */
    private void arrange() {
        double[] y = Vectors.select(sample.formula.outcome().values(sample.data), rows);
        double[] weights = sample.likelihoodWeights();
        for (int g = 0; g < groupWeights.length; g++) {
            int size = first[g + 1] - first[g];
            boolean mirrored = 2 * Arrays.stream(y, first[g], first[g + 1]).sum() > size;
            groupWeights[g] = weights == null ? 1 : weights[rows[first[g]]];
            for (int i = first[g]; i < first[g + 1]; i++) {
                if (weights != null && Math.abs(weights[rows[i]] - groupWeights[g]) > 1e-12 * groupWeights[g]) {
                    throw new StepException(sample.settings.cannotEstimate() + "The weight varies within group "
                            + sample.effects.get(0).label(g) + ", but must be the same for all rows of a group.");
                }
                chosen[i] = (y[i] == 1) != mirrored;
                chosenCounts[g] += chosen[i] ? 1 : 0;
                offsets[i] = mirrored ? -offsets[i] : offsets[i];
                for (int a = 0; a < p; a++) {
                    x[i * p + a] = (mirrored ? -1 : 1) * centred.get(a)[rows[i]];
                }
            }
        }
    }

    ConditionalLogitFit fit(@Nullable Fit start) {
        double[] b = kept.stream()
                .mapToDouble(r -> start != null && start.has(r.name()) ? start.coefficient(r.name()) : 0)
                .toArray();
        Divergence divergence = new Divergence();
        double logLikelihood = evaluate(b);
        for (int iteration = 1; iteration <= Divergence.MOST_ITERATIONS; iteration++) {
            DMatrixRMaj triangle = Matrices.cholesky(information);
            if (triangle == null) {
                break;
            }
            DMatrixRMaj bread = Matrices.inverseCrossProducts(triangle);
            double[] step = Matrices.times(bread, gradient);
            double[] change = index(step);
            double size = Vectors.largest(change);
            if (size < 1e-9) {
                Vectors.addScaled(b, 1, step);
                return new ConditionalLogitFit(
                        sample, new Coefficients(asked, kept, b, covariance(bread)), logLikelihood);
            }
            if (iteration >= Divergence.FIRST_TESTED && divergence.isShownBy(size, harm(change))) {
                throw Divergence.separation(Divergence.culprits(kept, centred, step, size));
            }
            double earlier = logLikelihood;
            Vectors.addScaled(b, 1, step);
            logLikelihood = evaluate(b);
            for (double share = 0.5; !(logLikelihood >= earlier) && share * size > 0.01; share /= 2) {
                Vectors.addScaled(b, -share, step);
                logLikelihood = evaluate(b);
            }
        }
        if (start != null) {
            return fit(null);
        }
        throw Divergence.exhausted();
    }

    private double[] index(double[] b) {
        double[] index = new double[rows.length];
        Arrays.setAll(index, i -> Vectors.dot(x, i * p, b, 0, p));
        return index;
    }

    private double evaluate(double[] b) {
        double[] index = index(b);
        Vectors.addScaled(index, 1, offsets);
        SubsetMoments moments =
                new SubsetMoments(p, Arrays.stream(chosenCounts).max().orElseThrow());
        information.zero();
        double sum = 0;
        for (int g = 0; g < groupWeights.length; g++) {
            moments.reset(chosenCounts[g]);
            for (int i = first[g]; i < first[g + 1]; i++) {
                moments.add(index[i], x, i * p);
            }
            moments.addCovarianceTo(information, groupWeights[g]);
            double own = -moments.logTotal();
            for (int a = 0; a < p; a++) {
                scores[a][g] = -moments.mean(a);
            }
            for (int i = first[g]; i < first[g + 1]; i++) {
                if (chosen[i]) {
                    own += index[i];
                    for (int a = 0; a < p; a++) {
                        scores[a][g] += x[i * p + a];
                    }
                }
            }
            sum += groupWeights[g] * own;
        }
        Arrays.setAll(gradient, a -> Vectors.dot(scores[a], groupWeights));
        return sum;
    }

    /** How far a step raises a row that was not chosen above one that was. */
    private double harm(double[] change) {
        double harm = 0;
        for (int g = 0; g < groupWeights.length; g++) {
            double lowestChosen = Double.POSITIVE_INFINITY;
            double highestOther = Double.NEGATIVE_INFINITY;
            for (int i = first[g]; i < first[g + 1]; i++) {
                lowestChosen = chosen[i] ? Math.min(lowestChosen, change[i]) : lowestChosen;
                highestOther = chosen[i] ? highestOther : Math.max(highestOther, change[i]);
            }
            harm = Math.max(harm, highestOther - lowestChosen);
        }
        return harm;
    }

    /** Each group's score stands in its first row. */
    private DMatrixRMaj covariance(DMatrixRMaj bread) {
        List<double[]> columns = new ArrayList<>();
        for (double[] score : scores) {
            double[] column = new double[rows.length];
            for (int g = 0; g < score.length; g++) {
                column[rows[first[g]]] = score[g];
            }
            columns.add(column);
        }
        return new Variance(sample, p).of(bread, columns, Vectors.filled(rows.length, 1), sample.likelihoodWeights());
    }
}

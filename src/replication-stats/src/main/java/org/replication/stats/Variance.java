package org.replication.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Covariance matrices of estimates, with the small-sample factors of a convention. */
final class Variance {
    private final Sample sample;
    private final Convention convention;
    private final boolean linear;
    private final double n;
    private final int regressors;

    /** @param regressors how many were kept, with the intercept if it is one of them */
    Variance(Sample sample, int regressors) {
        this.sample = sample;
        this.regressors = regressors;
        convention = sample.settings.convention;
        linear = sample.settings.family == Family.LINEAR;
        n = (double) sample.observations;
    }

    double residualDf() {
        return n - regressors - sample.absorbed.get().charged(convention);
    }

    /** The degrees of freedom of t tests; infinite for normal ones. */
    double testDf() {
        if (!linear || convention == Convention.NONE) {
            return Double.POSITIVE_INFINITY;
        }
        boolean byClusters =
                convention == Convention.LFE ? sample.absorbed.get().anyNested() : !sample.clusters.isEmpty();
        return byClusters ? fewestClusters() - 1 : residualDf();
    }

    /**
     * @param bread the inverse of the columns' weighted cross products
     * @param scores each row's residual, or the derivative of its log-likelihood, without its weight
     */
    DMatrixRMaj of(DMatrixRMaj bread, List<double[]> columns, double[] scores, double @Nullable [] weights) {
        if (!sample.settings.errors || columns.isEmpty()) {
            return scaled(Double.NaN, bread);
        }
        if (countsParameters() && residualDf() <= 0) {
            throw EstimationException.tooFew("Its " + sample.observations + " observations are too few for "
                    + Math.round(n - residualDf()) + " parameters and their standard errors.");
        }
        if (!sample.settings.isRobust()) {
            if (!linear) {
                return scaled(parameterFactor(), bread);
            }
            return scaled(
                    Vectors.squares(scores, 0, weights) / (convention == Convention.NONE ? n : residualDf()), bread);
        }
        double[] weighted = Vectors.times(scores, weights);
        if (sample.clusters.isEmpty()) {
            double[] squares = Vectors.times(weighted, sample.settings.hasFrequencies() ? scores : weighted);
            DMatrixRMaj meat = Matrices.crossProducts(columns, squares);
            return scaled(parameterFactor() * groupFactor(n), Matrices.sandwich(bread, meat));
        }
        DMatrixRMaj covariance = scaled(parameterFactor(), Matrices.sandwich(bread, clustered(columns, weighted)));
        return sample.clusters.size() == 1 ? covariance : repaired(covariance);
    }

    private DMatrixRMaj clustered(List<double[]> columns, double[] scores) {
        if (fewestClusters() < 2) {
            throw EstimationException.tooFew("All its rows are in one cluster, and clustered errors need two or more.");
        }
        DMatrixRMaj meat = meat(sample.clusters.get(0), columns, scores);
        if (sample.clusters.size() == 2) {
            CommonOps_DDRM.addEquals(meat, meat(sample.clusters.get(1), columns, scores));
            CommonOps_DDRM.subtractEquals(meat, meat(sample.clusterPairs.get(), columns, scores));
        }
        return meat;
    }

    private DMatrixRMaj meat(Factor clusters, List<double[]> columns, double[] scores) {
        List<double[]> sums =
                columns.stream().map(column -> clusters.sums(column, scores)).toList();
        boolean own = convention == Convention.LFE || convention == Convention.CGM;
        return scaled(groupFactor(own ? clusters.levels : fewestClusters()), Matrices.crossProducts(sums, null));
    }

    /** A two-way variance need not be positive semidefinite. */
    private DMatrixRMaj repaired(DMatrixRMaj covariance) {
        if (convention == Convention.FIXEST) {
            boolean negative = IntStream.range(0, covariance.numRows).anyMatch(j -> covariance.get(j, j) < 0);
            return negative ? Matrices.raiseEigenvalues(covariance, 1e-10) : covariance;
        }
        return Matrices.raiseEigenvalues(covariance, 0);
    }

    private boolean countsParameters() {
        return linear || (convention == Convention.FIXEST && sample.settings.family != Family.CONDITIONAL_LOGIT);
    }

    private double parameterFactor() {
        return countsParameters() && convention != Convention.NONE ? (n - 1) / residualDf() : 1;
    }

    private double groupFactor(double groups) {
        return convention == Convention.NONE ? 1 : groups / (groups - 1);
    }

    private int fewestClusters() {
        return sample.clusters.stream()
                .mapToInt(clusters -> clusters.levels)
                .min()
                .orElse(0);
    }

    static DMatrixRMaj scaled(double factor, DMatrixRMaj matrix) {
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.scale(factor, scaled);
        return scaled;
    }
}

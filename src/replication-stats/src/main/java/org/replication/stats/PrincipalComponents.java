package org.replication.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/**
 * Principal components of the rows where nothing is missing, numbered from 0 by falling variance. Loadings have unit
 * length and are signed to sum to a positive number. Variances are those of {@link Moments}.
 */
public final class PrincipalComponents {
    private final List<double[]> columns;
    private final int observations;
    private final double[] means;
    private final double[] scales;
    private final double[] eigenvalues;
    private final double[][] loadings;

    private PrincipalComponents(List<double[]> columns, double @Nullable [] weights, boolean standardise) {
        if (columns.isEmpty()) {
            throw new StepException("Principal components need at least one column.");
        }
        this.columns = List.copyOf(columns);
        CompleteRows rows = new CompleteRows(columns, weights);
        observations = rows.size();
        if (observations < 2) {
            throw EstimationException.tooFew(
                    "Principal components need two complete rows, but have " + observations + ".");
        }
        int k = columns.size();
        means = rows.columns.stream()
                .mapToDouble(column -> Moments.mean(column, rows.weights))
                .toArray();
        DMatrixRMaj matrix = Variance.scaled(
                observations / (observations - 1.0) / Vectors.sum(rows.weights),
                Matrices.crossProducts(
                        IntStream.range(0, k).mapToObj(rows::centred).toList(), rows.weights));
        if (!(CommonOps_DDRM.trace(matrix) > 0)) {
            throw EstimationException.notIdentified("Principal components need finite columns of which one varies.");
        }
        scales = IntStream.range(0, k)
                .mapToDouble(j -> standardise && matrix.get(j, j) > 0 ? Math.sqrt(matrix.get(j, j)) : 1)
                .toArray();
        CommonOps_DDRM.divideRows(scales, matrix);
        CommonOps_DDRM.divideCols(matrix, scales);
        var eigen = Matrices.eigen(matrix);
        List<Integer> order = IntStream.range(0, k)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -eigen.getEigenvalue(j).real))
                .toList();
        eigenvalues = order.stream()
                .mapToDouble(j -> Math.max(0, eigen.getEigenvalue(j).real))
                .toArray();
        loadings = order.stream().map(j -> signed(eigen.getEigenVector(j).data)).toArray(double[][]::new);
    }

    /** Of the correlation matrix, as Stata's {@code pca}. A constant column has no part in them. */
    public static PrincipalComponents ofCorrelations(List<double[]> columns) {
        return new PrincipalComponents(columns, null, true);
    }

    public static PrincipalComponents ofCorrelations(List<double[]> columns, double[] weights) {
        return new PrincipalComponents(columns, weights, true);
    }

    /** Of the covariance matrix, as R's {@code prcomp}. */
    public static PrincipalComponents ofCovariances(List<double[]> columns) {
        return new PrincipalComponents(columns, null, false);
    }

    public static PrincipalComponents ofCovariances(List<double[]> columns, double[] weights) {
        return new PrincipalComponents(columns, weights, false);
    }

    /** If the loadings sum to 0 but for rounding, the first that is not 0 decides. */
    private static double[] signed(double[] vector) {
        double sign = DoubleStream.concat(DoubleStream.of(Vectors.sum(vector)), Arrays.stream(vector))
                .filter(value -> Math.abs(value) > 1e-10)
                .map(Math::signum)
                .findFirst()
                .orElse(1);
        return Arrays.stream(vector).map(value -> sign * value).toArray();
    }

    public int observations() {
        return observations;
    }

    public double eigenvalue(int component) {
        return eigenvalues[component];
    }

    /** The component's share of the total variance. */
    public double share(int component) {
        return eigenvalues[component] / Vectors.sum(eigenvalues);
    }

    /** One for each column. */
    public double[] loadings(int component) {
        return loadings[component].clone();
    }

    /** One for each row; NaN where a value is missing. */
    public double[] scores(int component) {
        double[] scores = new double[columns.get(0).length];
        for (int j = 0; j < means.length; j++) {
            double factor = loadings[component][j] / scales[j];
            double[] column = columns.get(j);
            for (int i = 0; i < scores.length; i++) {
                scores[i] += factor * (column[i] - means[j]);
            }
        }
        return scores;
    }
}

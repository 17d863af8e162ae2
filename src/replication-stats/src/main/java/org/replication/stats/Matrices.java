package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/** Small dense algebra, on EJML. */
final class Matrices {
    /** Cross products lose about as many digits as the largest variance inflation factor has. */
    private static final double MOST_INFLATION = 1e4;

    private Matrices() {}

    static DMatrixRMaj crossProducts(List<double[]> columns, double @Nullable [] weights) {
        int k = columns.size();
        int rows = k == 0 ? 0 : columns.get(0).length;
        DMatrixRMaj sums = new DMatrixRMaj(k, k);
        double[] weighted = new double[Math.min(rows, Vectors.BLOCK)];
        for (int from = 0; from < rows; from += Vectors.BLOCK) {
            int length = Math.min(Vectors.BLOCK, rows - from);
            for (int a = 0; a < k; a++) {
                double[] column = columns.get(a);
                for (int i = 0; weights != null && i < length; i++) {
                    weighted[i] = weights[from + i] * column[from + i];
                }
                for (int b = 0; b <= a; b++) {
                    sums.add(
                            a,
                            b,
                            weights == null
                                    ? Vectors.dot(column, from, columns.get(b), from, length)
                                    : Vectors.dot(weighted, 0, columns.get(b), from, length));
                    sums.set(b, a, sums.get(a, b));
                }
            }
        }
        return sums;
    }

    /**
     * A square matrix whose columns have the same cross products as the given ones, and so give the same regressions.
     * From the cross products where that is accurate, and otherwise by Householder reflections.
     */
    static DMatrixRMaj condense(List<double[]> columns, double @Nullable [] weights) {
        if (columns.isEmpty()) {
            return new DMatrixRMaj(0, 0);
        }
        DMatrixRMaj products = crossProducts(columns, weights);
        DMatrixRMaj triangle = cholesky(products);
        if (triangle != null) {
            DMatrixRMaj inverse = inverseCrossProducts(triangle);
            if (IntStream.range(0, columns.size())
                    .allMatch(j -> inverse.get(j, j) * products.get(j, j) < MOST_INFLATION)) {
                return triangle;
            }
        }
        return reflect(columns, weights);
    }

    private static DMatrixRMaj reflect(List<double[]> columns, double @Nullable [] weights) {
        int k = columns.size();
        int rows = columns.get(0).length;
        DMatrixRMaj triangle = new DMatrixRMaj(k, k);
        DMatrixRMaj block = new DMatrixRMaj(1, 1);
        QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
        for (int from = 0; from < rows; from += Vectors.BLOCK) {
            int length = Math.min(Vectors.BLOCK, rows - from);
            block.reshape(length + k, k);
            for (int i = 0; i < length; i++) {
                double root = weights == null ? 1 : Math.sqrt(weights[from + i]);
                for (int j = 0; j < k; j++) {
                    block.data[i * k + j] = root * columns.get(j)[from + i];
                }
            }
            System.arraycopy(triangle.data, 0, block.data, length * k, k * k);
            qr.decompose(block);
            qr.getR(triangle, true);
        }
        return triangle;
    }

    /** The upper factor, or null if the matrix is not positive definite. */
    static @Nullable DMatrixRMaj cholesky(DMatrixRMaj matrix) {
        var decomposition = DecompositionFactory_DDRM.chol(matrix.numRows, false);
        return decomposition.decompose(matrix.copy()) ? decomposition.getT(null) : null;
    }

    /** R of the QR decomposition, padded with zero rows to a square if need be. */
    static DMatrixRMaj triangle(DMatrixRMaj matrix) {
        DMatrixRMaj tall = new DMatrixRMaj(Math.max(matrix.numRows, matrix.numCols), matrix.numCols);
        CommonOps_DDRM.insert(matrix, tall, 0, 0);
        QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
        qr.decompose(tall);
        return qr.getR(null, true);
    }

    /** Of the candidate columns, those that the ones before leave more than their threshold of. */
    static int[] independent(DMatrixRMaj matrix, int[] candidates, double[] thresholds) {
        List<Integer> kept = new ArrayList<>(Arrays.stream(candidates).boxed().toList());
        DMatrixRMaj rest = columns(matrix, candidates);
        int done = 0;
        while (done < kept.size()) {
            DMatrixRMaj triangle = triangle(rest);
            int j = 0;
            while (j < triangle.numCols && Math.abs(triangle.get(j, j)) > thresholds[kept.get(done + j)]) {
                j++;
            }
            done += j;
            if (done < kept.size()) {
                kept.remove(done);
                rest = select(triangle, range(j, triangle.numRows), range(j + 1, triangle.numCols));
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The coefficients of column {@code outcome} of a triangle on its first {@code k} columns. */
    static double[] coefficients(DMatrixRMaj triangle, int k, int outcome) {
        double[] b = select(triangle, range(0, k), new int[] {outcome}).data;
        TriangularSolver_DDRM.solveU(leading(triangle, k).data, b, k);
        return b;
    }

    /** The inverse of R'R. */
    static DMatrixRMaj inverseCrossProducts(DMatrixRMaj triangle) {
        DMatrixRMaj inverse = CommonOps_DDRM.transpose(triangle, null);
        TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
        return CommonOps_DDRM.multTransA(inverse, inverse, null);
    }

    static DMatrixRMaj sandwich(DMatrixRMaj bread, DMatrixRMaj meat) {
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(bread, meat, null), bread, null);
    }

    static double[] times(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
    }

    static DMatrixRMaj leading(DMatrixRMaj matrix, int size) {
        return select(matrix, range(0, size), range(0, size));
    }

    static DMatrixRMaj columns(DMatrixRMaj matrix, int[]... columns) {
        return select(
                matrix,
                range(0, matrix.numRows),
                Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray());
    }

    static DMatrixRMaj select(DMatrixRMaj matrix, int[] rows, int[] columns) {
        return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
    }

    static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    static EigenDecomposition_F64<DMatrixRMaj> eigen(DMatrixRMaj symmetric) {
        var decomposition = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!decomposition.decompose(symmetric.copy())) {
            throw EstimationException.notConverged("The eigenvalues did not converge. Rescale the columns.");
        }
        return decomposition;
    }

    /** The matrix with its eigenvalues raised to the floor; itself if none is negative. */
    static DMatrixRMaj raiseEigenvalues(DMatrixRMaj symmetric, double floor) {
        if (cholesky(symmetric) != null) {
            return symmetric;
        }
        var eigen = eigen(symmetric);
        DMatrixRMaj raised = new DMatrixRMaj(symmetric.numRows, symmetric.numRows);
        for (int j = 0; j < symmetric.numRows; j++) {
            DMatrixRMaj vector = eigen.getEigenVector(j);
            CommonOps_DDRM.multAddTransB(Math.max(floor, eigen.getEigenvalue(j).real), vector, vector, raised);
        }
        return raised;
    }
}

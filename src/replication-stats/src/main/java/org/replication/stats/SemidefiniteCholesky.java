package org.replication.stats;

import java.util.Arrays;

/** A Cholesky factor that passes over redundant unknowns and sets them to 0. EJML's stops at the first of them. */
final class SemidefiniteCholesky {
    private static final double REDUNDANT = 1e-10;

    private final double[][] lower;
    private final double[] inversePivots;

    /** Overwrites the lower triangle. */
    SemidefiniteCholesky(double[][] matrix) {
        lower = matrix;
        inversePivots = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            forward(row, i);
            double pivot = row[i] - Vectors.dot(row, 0, row, 0, i);
            inversePivots[i] = row[i] > 0 && pivot > REDUNDANT * row[i] ? 1 / Math.sqrt(pivot) : 0;
        }
    }

    int rank() {
        return (int) Arrays.stream(inversePivots).filter(pivot -> pivot > 0).count();
    }

    double[] solve(double[] right) {
        double[] x = right.clone();
        forward(x, x.length);
        for (int i = x.length - 1; i >= 0; i--) {
            double value = x[i] * inversePivots[i];
            double[] row = lower[i];
            x[i] = value;
            for (int j = 0; j < i; j++) {
                x[j] -= value * row[j];
            }
        }
        return x;
    }

    private void forward(double[] x, int length) {
        for (int j = 0; j < length; j++) {
            x[j] = (x[j] - Vectors.dot(x, 0, lower[j], 0, j)) * inversePivots[j];
        }
    }
}

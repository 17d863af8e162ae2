package org.replication.stats;

import java.util.function.UnaryOperator;

/** Preconditioned conjugate gradients for a system that is singular but has solutions. */
final class ConjugateGradients {
    private static final double TOLERANCE = 1e-11;
    /** Rounding can leave the system slightly inconsistent; the best iterate then serves if it is this close. */
    private static final double ACCEPTABLE = 1e-9;

    private final UnaryOperator<double[]> matrix;
    private final double squares;
    private final double[] residual;
    private double[] solution;

    ConjugateGradients(UnaryOperator<double[]> matrix, double[] right, double squares) {
        this.matrix = matrix;
        this.squares = squares;
        residual = right.clone();
        solution = new double[right.length];
    }

    double[] solution() {
        return solution;
    }

    /** Goes on from where the last run stopped, and says whether it converged. */
    boolean run(UnaryOperator<double[]> preconditioner, int limit) {
        double[] direction = preconditioner.apply(residual);
        double error = Vectors.dot(residual, direction);
        double least = ACCEPTABLE * ACCEPTABLE * squares;
        double[] best = null;
        for (int iteration = 0; iteration < limit; iteration++) {
            if (error <= TOLERANCE * TOLERANCE * squares) {
                return true;
            }
            if (error < least) {
                least = error;
                best = solution.clone();
            }
            double[] product = matrix.apply(direction);
            double curvature = Vectors.dot(direction, product);
            if (!(curvature > 0) || (best != null && error > 1e4 * least)) {
                solution = best == null ? solution : best;
                return best != null;
            }
            Vectors.addScaled(solution, error / curvature, direction);
            Vectors.addScaled(residual, -error / curvature, product);
            double[] next = preconditioner.apply(residual);
            double nextError = Vectors.dot(residual, next);
            Vectors.addScaled(next, nextError / error, direction);
            direction = next;
            error = nextError;
        }
        return false;
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.replication.api.StepException;

/** With L the smoother's matrix, the traces of M = (I - L)(I - L)' and of its square. */
record LoessDf(double first, double second) {
    // The figures of the approximation by Cleveland, Grosse and Shyu (1992) for one predictor, which R also uses.
    private static final double[][] FIRST_BY_DEGREE = {
        {0.2971620, 0.3802660, 0.5886043}, {0.1611761, 0.3091323, 0.4401023}
    };
    private static final double[][] SECOND_BY_DEGREE = {
        {0.2848308, 0.2254512, 0.2914126}, {0.2075670, 0.2822574, 0.2369957}
    };
    private static final double[] KNOTS = {-0.005, 0.1204, 0.2017, 0.2815, 0.3705, 0.4536, 0.5591, 0.7132, 0.8751, 1.005
    };
    private static final double[] VALUES = {
        -0.090572, 0.095807, 0.026152, -0.031926, -0.053718, -0.06417, -0.058387, -0.020636, 0.040172, -0.010856
    };
    private static final double[] SLOPES = {
        4.4844, -0.7978, -0.7286, -0.4457, -0.3495, 0.032813, 0.1611, 0.335, -0.041032, -0.7736
    };
    private static final int MOST_EXACT = 3000;

    static LoessDf exact(LoessSurface surface, double[] x) {
        if (x.length > MOST_EXACT) {
            throw new StepException("Exact loess statistics take at most " + MOST_EXACT + " points, not " + x.length
                    + ". Leave out exactStatistics().");
        }
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            double[] row = surface.multipliers(x[i], 0, x.length);
            row[i] -= 1;
            rows.add(row);
        }
        DMatrixRMaj products = Matrices.crossProducts(rows, null);
        return new LoessDf(CommonOps_DDRM.trace(products), Vectors.dot(products.data, products.data));
    }

    /** From the trace of L alone, placed on a scale from interpolation (0) to one global polynomial (1). */
    static LoessDf approximate(LoessSurface surface, double[] x, int degree) {
        double trace = IntStream.range(0, x.length)
                .mapToDouble(i -> surface.multipliers(x[i], i, i + 1)[0])
                .sum();
        double least = Math.sqrt((degree + 1.0) / x.length);
        double z = Math.max(0, Math.min(1, (Math.sqrt((degree + 1) / trace) - least) / (1 - least)));
        return new LoessDf(
                x.length - trace * excess(FIRST_BY_DEGREE[degree - 1], z),
                x.length - trace * excess(SECOND_BY_DEGREE[degree - 1], z));
    }

    private static double excess(double[] figures, double z) {
        double correction = Math.exp(Hermite.at(KNOTS, VALUES, SLOPES, z));
        return Math.exp(figures[0] * Math.pow(z, figures[1]) * Math.pow(1 - z, figures[2]) * correction);
    }
}

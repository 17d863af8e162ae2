package org.replication.stats;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.replication.api.StepException;

/** Cleveland's robust local lines, as R's {@code lowess} with {@code delta = 0}. */
public final class Lowess {
    private Lowess() {}

    /**
     * The smooth at each point, in the order given; NaN for a point with a NaN.
     *
     * @param span the share of the points in each neighbourhood; R's default is 2/3
     * @param iterations how often to refit with less weight on outliers; R's default is 3
     */
    public static double[] smooth(double[] x, double[] y, double span, int iterations) {
        if (!(span > 0) || iterations < 0) {
            throw new StepException("Lowess needs a positive span and 0 or more iterations, but has " + span + " and "
                    + iterations + ".");
        }
        Points points = new Points(x, y, null);
        int n = points.size();
        int neighbours = Math.min(n, Math.max(2, (int) (span * n + 1e-7)));
        double[] fitted = new double[n];
        double[] robustness = Vectors.filled(n, 1);
        for (int iteration = 0; iteration <= iterations; iteration++) {
            for (int i = 0; i < n; i++) {
                fitted[i] =
                        i > 0 && points.x[i] == points.x[i - 1] ? fitted[i - 1] : at(points, i, neighbours, robustness);
            }
            double[] sizes = IntStream.range(0, n)
                    .mapToDouble(i -> Math.abs(points.y[i] - fitted[i]))
                    .toArray();
            double limit = 6 * Quantiles.linear(sizes).median();
            if (!(limit > 1e-7 * Vectors.mean(sizes, null))) {
                break;
            }
            Arrays.setAll(robustness, i -> rounded(sizes[i] / limit, Kernel.BIWEIGHT::weight));
        }
        double[] smooth = Vectors.filled(x.length, Double.NaN);
        for (int i = 0; i < n; i++) {
            smooth[points.rows[i]] = fitted[i];
        }
        return smooth;
    }

    private static double at(Points points, int point, int neighbours, double[] robustness) {
        double centre = points.x[point];
        double radius = points.radius(centre, neighbours);
        DoubleUnaryOperator kernel = u -> rounded(Math.abs(u), Points::tricube);
        Points.Operator mean = points.fit(centre, radius, kernel, robustness, 0);
        if (mean == null) {
            return points.y[point];
        }
        // No slope is fitted to neighbours that spread over less than a thousandth of the range.
        double[] near = Arrays.copyOfRange(points.x, mean.from, mean.from + mean.value.length);
        double spread = Math.sqrt(Vectors.squares(near, mean.valueOf(points.x), mean.value));
        boolean sloped = spread > 0.001 * (points.x[points.size() - 1] - points.x[0]);
        return Objects.requireNonNull(sloped ? points.fit(centre, radius, kernel, robustness, 1) : mean)
                .valueOf(points.y);
    }

    /** The method takes weights as 1 and 0 within a thousandth of either end. */
    static double rounded(double share, DoubleUnaryOperator weight) {
        if (share <= 0.001) {
            return 1;
        }
        return share <= 0.999 ? weight.applyAsDouble(share) : 0;
    }
}

package org.replication.stats;

import java.util.function.DoubleUnaryOperator;
import org.replication.api.StepException;

/** Kernel-weighted least squares at a fixed bandwidth, as Stata's {@code lpoly}. Points with a NaN are left out. */
public final class LocalPolynomial {
    private final Points points;
    private final Kernel kernel;
    private final double bandwidth;
    private final int degree;

    private LocalPolynomial(Points points, Kernel kernel, double bandwidth, int degree) {
        if (!(bandwidth > 0) || Double.isInfinite(bandwidth) || degree < 0) {
            throw new StepException("A local polynomial needs a positive bandwidth and a degree of 0 or more, but has "
                    + bandwidth + " and " + degree + ".");
        }
        this.points = points;
        this.kernel = kernel;
        this.bandwidth = bandwidth;
        this.degree = degree;
    }

    public static LocalPolynomial fit(double[] x, double[] y, Kernel kernel, double bandwidth, int degree) {
        return new LocalPolynomial(new Points(x, y, null), kernel, bandwidth, degree);
    }

    public static LocalPolynomial fit(
            double[] x, double[] y, double[] weights, Kernel kernel, double bandwidth, int degree) {
        return new LocalPolynomial(new Points(x, y, weights), kernel, bandwidth, degree);
    }

    public int observations() {
        return points.size();
    }

    /** The smooth; NaN where too few points are within reach for the degree. */
    public double at(double x) {
        double reach = kernel.reach();
        double radius = reach * bandwidth;
        // A point exactly at the edge is outside, whatever the rounding.
        DoubleUnaryOperator weight = u -> Math.abs(u) > 1 - 1e-15 ? 0 : kernel.weight(u * reach);
        Points.Operator local = Double.isFinite(x) ? points.fit(x, radius, weight, points.weights, degree) : null;
        return local == null || !local.fullRank ? Double.NaN : local.valueOf(points.y);
    }
}

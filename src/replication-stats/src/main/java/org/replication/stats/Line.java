package org.replication.stats;

import java.util.Map;

/** A straight line through points, by least squares with classical errors. Points with a NaN are left out. */
public final class Line {
    private final LinearFit fit;

    private Line(LinearFit fit) {
        this.fit = fit;
        if (!fit.has("x")) {
            throw EstimationException.notIdentified("Cannot fit a line: x is the same at all points.");
        }
    }

    /** Fewer than three points, or only one value of x, throw {@link EstimationException}. */
    public static Line fit(double[] x, double[] y) {
        return new Line(Model.ols("y ~ x").fit(Data.empty().with("x", x).with("y", y)));
    }

    public static Line fit(double[] x, double[] y, double[] weights) {
        return new Line(Model.ols("y ~ x")
                .weights("w")
                .fit(Data.empty().with("x", x).with("y", y).with("w", weights)));
    }

    public Estimate intercept() {
        return fit.estimate(Fit.INTERCEPT);
    }

    public Estimate slope() {
        return fit.estimate("x");
    }

    public double r2() {
        return fit.r2();
    }

    /** The mean of y at x. Its interval is the confidence band. */
    public Estimate at(double x) {
        return fit.combination(Map.of(Fit.INTERCEPT, 1.0, "x", x));
    }

    /** The whole regression, for residuals and other statistics. Its regressor is named x. */
    public LinearFit regression() {
        return fit;
    }
}

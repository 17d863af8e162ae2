package org.replication.stats;

import org.replication.api.StepException;

/**
 * Local regression on one predictor, with the defaults of R's {@code loess}: span 0.75, degree 2, and interpolation
 * between exact fits at a few vertices. Each method returns new settings. Points with a NaN are left out.
 *
 * <pre>{@code
 * double smooth = Loess.withSpan(1).direct().fit(x, y).at(3.5);
 * }</pre>
 */
public final class Loess {
    final double span;
    final int degree;
    final boolean direct;
    final boolean robust;
    final boolean exactStatistics;

    private Loess(double span, int degree, boolean direct, boolean robust, boolean exactStatistics) {
        if (!(span > 0) || Double.isInfinite(span) || degree < 1 || degree > 2) {
            throw new StepException(
                    "Loess needs a positive span and degree 1 or 2, but has " + span + " and " + degree + ".");
        }
        this.span = span;
        this.degree = degree;
        this.direct = direct;
        this.robust = robust;
        this.exactStatistics = exactStatistics;
    }

    /** The span is the share of the points in each neighbourhood. */
    public static Loess withSpan(double span) {
        return new Loess(span, 2, false, false, false);
    }

    public Loess degree(int localDegree) {
        return new Loess(span, localDegree, direct, robust, exactStatistics);
    }

    /** An exact fit at every point asked for, outside the data too: {@code surface = "direct"}. */
    public Loess direct() {
        return new Loess(span, degree, true, robust, exactStatistics);
    }

    /** Three refits with less weight on outliers: {@code family = "symmetric"}. It has no standard errors. */
    public Loess robust() {
        return new Loess(span, degree, direct, true, exactStatistics);
    }

    /** Exact degrees of freedom, in time that grows with the cube of the points: {@code statistics = "exact"}. */
    public Loess exactStatistics() {
        return new Loess(span, degree, direct, robust, true);
    }

    public LoessFit fit(double[] x, double[] y) {
        return new LoessFit(this, new Points(x, y, null));
    }

    public LoessFit fit(double[] x, double[] y, double[] weights) {
        return new LoessFit(this, new Points(x, y, weights));
    }
}

package org.replication.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A loess curve. */
public final class LoessFit {
    private static final int ROBUST_REFITS = 3;

    private final Loess settings;
    private final Points points;
    private final LoessSurface surface;
    private final Lazy<LoessDf> traces;
    private final Lazy<Double> residualSquares;

    LoessFit(Loess settings, Points points) {
        this.settings = settings;
        this.points = points;
        LoessSurface current = new LoessSurface(settings, points, points.weights);
        for (int refit = 0; settings.robust && refit < ROBUST_REFITS; refit++) {
            double[] sizes =
                    Arrays.stream(residuals(current, points)).map(Math::abs).toArray();
            double limit = 6 * Quantiles.linear(sizes).median();
            Arrays.setAll(sizes, i -> limit > 0 ? Lowess.rounded(sizes[i] / limit, Kernel.BIWEIGHT::weight) : 1);
            current = new LoessSurface(settings, points, Vectors.times(sizes, points.weights));
        }
        LoessSurface last = current;
        surface = last;
        traces = new Lazy<>(() -> settings.exactStatistics
                ? LoessDf.exact(last, points.x)
                : LoessDf.approximate(last, points.x, settings.degree));
        residualSquares = new Lazy<>(() -> Vectors.squares(residuals(last, points), 0, points.weights));
    }

    private static double[] residuals(LoessSurface surface, Points points) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> points.y[i] - surface.at(points.x[i]))
                .toArray();
    }

    public int observations() {
        return points.size();
    }

    /** The smooth; NaN outside the data, unless the fit is direct. */
    public double at(double x) {
        return surface.covers(x) ? surface.at(x) : Double.NaN;
    }

    /** The smooth with its standard error. Its interval is the confidence band. */
    public Estimate estimate(double x) {
        if (settings.robust || !surface.covers(x)) {
            return new Estimate("smooth", at(x), Double.NaN, Double.NaN);
        }
        double[] multipliers = surface.multipliers(x, 0, points.size());
        double spread = IntStream.range(0, multipliers.length)
                .mapToDouble(i -> multipliers[i] * multipliers[i] / points.weights[i])
                .sum();
        LoessDf df = traces.get();
        double error = Math.sqrt(spread * residualSquares.get() / df.first());
        return new Estimate("smooth", at(x), error, df.first() * df.first() / df.second());
    }
}

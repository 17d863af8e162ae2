package org.replication.religion.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.replication.stats.EstimationException;
import org.replication.stats.Line;

/** A least-squares line with the classical error of its slope; NaN where there are too few points for one. */
record Trend(double intercept, double slope, double se) {
    static <T> Trend through(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        try {
            Line line = Line.fit(
                    points.stream().mapToDouble(x).toArray(),
                    points.stream().mapToDouble(y).toArray());
            return new Trend(
                    line.intercept().value(), line.slope().value(), line.slope().standardError());
        } catch (EstimationException tooFew) {
            return new Trend(Double.NaN, Double.NaN, Double.NaN);
        }
    }
}

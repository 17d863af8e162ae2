package org.replication.resilience.model;

import java.util.function.DoubleUnaryOperator;
import org.replication.resilience.model.RecoveryProblem.Bounds;

/** Two ways to the recovery rate of least cost. */
final class RateSearch {
    private static final int STARTS = 10;
    private static final int MOST_EVALUATIONS = 200;
    private static final int SCANNED = 32;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double PRECISION = 1e-7;

    private record Point(double rate, double cost) {}

    private final DoubleUnaryOperator cost;
    private final Bounds bounds;
    private int evaluations;

    RateSearch(DoubleUnaryOperator cost, Bounds bounds) {
        this.cost = cost;
        this.bounds = bounds;
    }

    /**
     * The steps of SciPy's bounded Nelder-Mead method in one dimension. The paper's rates are where this stops, short
     * of the optimum, so no other optimiser can stand in for it.
     */
    double asInThePaper(double tolerance) {
        double margin = 0.2 * (bounds.high() - bounds.low());
        double first = bounds.low() + margin;
        double step = (bounds.high() - margin - first) / (STARTS - 1);
        Point best = at(first);
        for (int i = 1; i < STARTS; i++) {
            best = better(best, at(first + i * step));
        }
        evaluations = 1;
        Point other = at(1.05 * best.rate());
        while (true) {
            Point worse = other.cost() < best.cost() ? best : other;
            best = better(best, other);
            boolean close = Math.abs(worse.rate() - best.rate()) <= tolerance
                    && Math.abs(worse.cost() - best.cost()) <= tolerance;
            if (close || evaluations >= MOST_EVALUATIONS) {
                return best.rate();
            }
            other = replacement(best, worse);
        }
    }

    private Point replacement(Point best, Point worse) {
        Point reflected = at(2 * best.rate() - worse.rate());
        if (reflected.cost() < best.cost()) {
            return better(reflected, at(3 * best.rate() - 2 * worse.rate()));
        }
        if (reflected.cost() < worse.cost()) {
            Point contracted = at(1.5 * best.rate() - 0.5 * worse.rate());
            if (contracted.cost() <= reflected.cost()) {
                return contracted;
            }
        }
        return at(0.5 * best.rate() + 0.5 * worse.rate());
    }

    /** Scans the whole range, since the cost can have a second minimum at its end, then narrows by golden sections. */
    double exact() {
        double ratio = StrictMath.pow(bounds.high() / bounds.low(), 1.0 / SCANNED);
        Point best = at(bounds.high());
        for (int i = 0; i < SCANNED; i++) {
            best = better(best, at(bounds.low() * StrictMath.pow(ratio, i)));
        }
        double low = bounds.clip(best.rate() / ratio);
        double high = bounds.clip(best.rate() * ratio);
        Point left = at(high - GOLDEN * (high - low));
        Point right = at(low + GOLDEN * (high - low));
        while (high - low > PRECISION * high) {
            if (left.cost() <= right.cost()) {
                high = right.rate();
                right = left;
                left = at(high - GOLDEN * (high - low));
            } else {
                low = left.rate();
                left = right;
                right = at(low + GOLDEN * (high - low));
            }
        }
        return better(best, better(left, right)).rate();
    }

    private Point at(double rate) {
        evaluations++;
        double clipped = bounds.clip(rate);
        return new Point(clipped, cost.applyAsDouble(clipped));
    }

    /** The first wins a tie. */
    private static Point better(Point first, Point second) {
        return second.cost() < first.cost() ? second : first;
    }
}

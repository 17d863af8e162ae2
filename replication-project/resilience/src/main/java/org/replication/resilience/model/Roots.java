package org.replication.resilience.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

final class Roots {
    private static final BrentSolver BRENT = new BrentSolver(4e-16, 1e-15, 0);

    private Roots() {}

    /** The root of a function that changes sign between two points, to nearly full precision. */
    static double between(double low, double high, DoubleUnaryOperator function) {
        return BRENT.findRoot(function, low, high);
    }
}

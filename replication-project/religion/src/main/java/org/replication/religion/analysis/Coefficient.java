package org.replication.religion.analysis;

import java.util.List;

/** A coefficient with its standard error and the number of rows behind it; NaN where it is not identified. */
record Coefficient(double b, double se, long n) {
    /** The cells under {@code b se N}. */
    List<Number> cells() {
        return List.of(b, se, n);
    }
}

package org.replication.resilience.model;

import java.util.List;

/**
 * A policy that scales something for some quintiles.
 *
 * @param total whether the factor applies to the sum over all quintiles, with those in scope making the whole change
 */
public record Lever(double factor, List<Quintile> scope, boolean total) {

    boolean covers(int quintile) {
        return scope.contains(Quintile.ALL.get(quintile));
    }

    double factorFor(int quintile) {
        return covers(quintile) ? factor : 1;
    }

    /** The total form may take more from a quintile than it has; the paper keeps such negative values. */
    double[] apply(double[] values) {
        double inside = 0;
        double outside = 0;
        for (int q = 0; q < values.length; q++) {
            inside += covers(q) ? values[q] : 0;
            outside += covers(q) ? 0 : values[q];
        }
        double wanted = factor * (inside + outside) - outside;
        double[] scaled = values.clone();
        for (Quintile quintile : scope) {
            int q = quintile.index();
            if (!total) {
                scaled[q] *= factor;
            } else {
                scaled[q] = inside == 0 ? wanted / scope.size() : values[q] * (wanted / inside);
            }
        }
        return scaled;
    }
}

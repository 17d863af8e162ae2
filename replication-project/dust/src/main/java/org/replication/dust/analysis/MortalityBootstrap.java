package org.replication.dust.analysis;

import java.util.Arrays;
import org.replication.dust.data.Births;
import org.replication.stats.Data;
import org.replication.stats.Design;
import org.replication.stats.LinearFit;

/** The West African rain-instrument regression of Figure 3a on resampled births. */
final class MortalityBootstrap {
    private final Design<LinearFit> design;
    private final double[] weights;

    MortalityBootstrap(Births births) {
        Data west = births.sample(true);
        design = Specifications.named("fig3a_ivrain_west")
                .estimator(births)
                .withoutErrors()
                .prepare(west);
        weights = west.numbers(Births.WEIGHT);
    }

    int size() {
        return weights.length;
    }

    /** Drawing a birth several times gives the same coefficient as multiplying its weight. */
    double coefficient(int[] timesDrawn) {
        double[] drawn = new double[weights.length];
        Arrays.setAll(drawn, row -> timesDrawn[row] * weights[row]);
        return design.with(Births.WEIGHT, drawn).fit().coefficient(Specification.PM);
    }
}

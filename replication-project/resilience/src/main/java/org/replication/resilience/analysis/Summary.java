package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replication.stats.Moments;
import org.replication.stats.Quantiles;

/** The usual statistics of some values. Those that are not finite are left out, and what is undefined is NaN. */
final class Summary {
    static final String COLUMNS = "count mean std min p25 median p75 max";

    private final double[] values;

    Summary(double[] values) {
        this.values = Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    double quantile(double p) {
        return Quantiles.linear(values).at(p);
    }

    double mean() {
        return values.length == 0 ? Double.NaN : Moments.of(values).mean();
    }

    double median() {
        return quantile(0.5);
    }

    /** The labels, then a cell for each of {@link #COLUMNS}. */
    List<Object> after(String... labels) {
        List<Object> cells = new ArrayList<>(Arrays.asList(labels));
        cells.add(values.length);
        cells.add(mean());
        cells.add(values.length < 2 ? Double.NaN : Moments.of(values).sd());
        for (int quarters = 0; quarters <= 4; quarters++) {
            cells.add(quantile(quarters / 4.0));
        }
        return cells;
    }
}

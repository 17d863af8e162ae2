package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.formats.ResultTable;

/** The layouts in which samples of draws are described. */
final class Summaries {
    private static final double[] PROBABILITIES = {0, 0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.975, 1};

    private Summaries() {}

    static ResultTable summary() {
        return new ResultTable(
                "series", "n", "mean", "sd", "min", "q025", "q05", "q25", "median", "q75", "q95", "q975", "max");
    }

    static ResultTable describe(ResultTable summary, String series, Products values) {
        List<Object> row = new ArrayList<>(List.of(series, values.size(), values.mean(), values.sd()));
        for (double probability : PROBABILITIES) {
            row.add(values.quantile(probability));
        }
        return summary.addRow(row);
    }

    static ResultTable histogram() {
        return new ResultTable("series", "lower", "upper", "count", "share");
    }

    static ResultTable count(ResultTable histogram, String series, List<Histogram.Bin> bins) {
        bins.forEach(bin -> histogram.add(series, bin.lower(), bin.upper(), bin.count(), bin.share()));
        return histogram;
    }
}

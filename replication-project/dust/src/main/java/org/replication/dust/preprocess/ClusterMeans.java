package org.replication.dust.preprocess;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.Columns;
import org.replication.formats.ResultTable;

/** Unweighted means by DHS cluster, for Figures 1c and 1d. Missing values are skipped. */
public final class ClusterMeans implements Step {
    @Override
    public void run(StepContext context) {
        Columns columns = Columns.of("country", "fe_cluster", "pm25_post", "dust_bod_post", "rain_bod_post");
        of(Rows.read(context.input(Inputs.BIRTHS), columns)).write(context, "{out}/derived/cluster_means.csv");
    }

    static ResultTable of(Rows births) {
        List<String> countries = births.texts("country");
        List<String> labels = births.texts("fe_cluster");
        Map<List<String>, List<Integer>> clusters = new LinkedHashMap<>();
        for (int row = 0; row < births.size(); row++) {
            clusters.computeIfAbsent(List.of(countries.get(row), labels.get(row)), key -> new ArrayList<>())
                    .add(row);
        }
        double[] pm = births.numbers("pm25_post");
        double[] dust = births.numbers("dust_bod_post");
        double[] rain = births.numbers("rain_bod_post");
        ResultTable means = new ResultTable("births", "pm25_post", "dust_bod_post", "rain_bod_post");
        clusters.values().forEach(rows -> means.add(rows.size(), mean(pm, rows), mean(dust, rows), mean(rain, rows)));
        return means;
    }

    /** Rounded only once: a mean on the edge of a bin must not move with the order of the births. */
    private static double mean(double[] values, List<Integer> rows) {
        double sum = 0;
        double lost = 0;
        int count = 0;
        for (int row : rows) {
            double value = values[row];
            if (Double.isFinite(value)) {
                double next = sum + value;
                lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
                sum = next;
                count++;
            }
        }
        return count == 0
                ? Double.NaN
                : new BigDecimal(sum)
                        .add(new BigDecimal(lost))
                        .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
                        .doubleValue();
    }
}

package org.replication.dust.analysis;

import java.util.List;
import org.replication.formats.ResultTable;
import org.replication.stats.Line;
import org.replication.stats.Moments;
import org.replication.stats.Quantiles;

/** The mean and quartiles of one bin of a binned scatter plot. */
record Binned(double mean, double q25, double median, double q75) {
    static Binned of(double[] values, List<Integer> members) {
        double[] own = members.stream().mapToDouble(row -> values[row]).toArray();
        Quantiles quantiles = Quantiles.linear(own);
        return new Binned(Moments.of(own).mean(), quantiles.at(0.25), quantiles.median(), quantiles.at(0.75));
    }

    /** Adds the name, intercept and slope of the line through the bins' means, each bin counting once. */
    static void addLine(ResultTable lines, String name, List<Double> x, List<Double> means) {
        Line line = Line.fit(array(x), array(means));
        lines.add(name, line.intercept().value(), line.slope().value());
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}

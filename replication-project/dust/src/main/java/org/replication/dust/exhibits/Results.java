package org.replication.dust.exhibits;

import java.util.Arrays;
import java.util.Locale;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Series;

/** Reads the result tables, and draws the kinds of them that several figures have. */
final class Results {
    private Results() {}

    static Rows read(StepContext context, String name) {
        return Rows.read(context, "{out}/results/" + name + ".csv");
    }

    /** Bars from the columns {@code lower}, {@code upper} and {@code share}, in percent. */
    static Chart histogram(Chart chart, Rows bins, Series series) {
        double[] percent =
                Arrays.stream(bins.numbers("share")).map(share -> 100 * share).toArray();
        return chart.rectangles(bins.numbers("lower"), bins.numbers("upper"), new double[bins.size()], percent, series);
    }

    /** The line with a row's {@code intercept} and {@code slope}, from the first x to the last. */
    static Chart line(Chart chart, Rows fit, double[] x, Series series) {
        double[] ends = {x[0], x[x.length - 1]};
        return chart.line(
                ends,
                Arrays.stream(ends)
                        .map(end -> fit.number("intercept") + fit.number("slope") * end)
                        .toArray(),
                series);
    }

    static String fixed(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && !text.matches("[0.]+") ? "−" + text : text;
    }

    /** Such as "(1.23, 1.49)", from the columns {@code lower} and {@code upper} with this ending. */
    static String limits(Rows row, String ending) {
        return "(" + fixed(row.number("lower" + ending), 2) + ", " + fixed(row.number("upper" + ending), 2) + ")";
    }

    /** Such as "18.14 (4.70, 31.58)", from {@code pct} and its limits. */
    static String percent(Rows row, String ending) {
        return fixed(row.number("pct" + ending), 2) + " " + limits(row, ending);
    }
}

package org.replication.religion.exhibits;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Rows;
import org.replication.stats.Distributions;
import org.replication.stats.Quantiles;
import org.replication.stats.Resampling;

/** The layouts that several figures use. */
final class Plots {
    private static final int BINS = 15;
    private static final int RESAMPLES = 500;
    private static final int BAND_POINTS = 21;

    private Plots() {}

    static CategoryChart dots(String title, String axis) {
        return new CategoryChart(axis).title(title).horizontal().separators().reference(0);
    }

    /** Adds the first of these rows, which hold {@code b}, {@code se} and a count, with its 95% interval. */
    static void dot(CategoryChart chart, String category, Rows estimate, String count, Series series) {
        double b = estimate.number("b");
        if (Double.isFinite(b)) {
            double half = estimate.number("se") * Distributions.tQuantile(0.975, estimate.number(count));
            chart.estimate(category, b, b - half, b + half, series);
        }
    }

    /** A line for each of these religions, from rows with a column {@code major_religion}. */
    static Chart lines(Chart chart, Rows rows, List<Religion> religions, String x, String y) {
        for (Religion religion : religions) {
            Rows own = rows.where("major_religion", religion.label()).sortedBy(x);
            if (!own.isEmpty()) {
                chart.line(own.numbers(x), own.numbers(y), Looks.series(religion));
                chart.points(
                        own.numbers(x), own.numbers(y), Looks.series(religion).size(2.5));
            }
        }
        return chart;
    }

    /** The decades from 1950 on, or the ages from 14 to 30, of rows with the columns {@code axis} and {@code period}. */
    static Rows shown(Rows rows, String axis, int lastDecade) {
        int from = axis.equals("decade") ? 1950 : 14;
        int to = axis.equals("decade") ? lastDecade : 30;
        return rows.where("axis", axis).where(row -> row.integer("period") >= from && row.integer("period") <= to);
    }

    static Axis time(String axis) {
        Axis titled = Axis.titled(Looks.words(axis));
        return axis.equals("decade")
                ? titled.range(1945, 2015)
                        .ticks(new double[] {1950, 1970, 1990, 2010}, List.of("1950", "1970", "1990", "2010"))
                : titled.range(13, 31).ticks(14, 18, 22, 26, 30);
    }

    /** A mark for each country that has data in a period, from a column {@code countries} of ISO codes. */
    static CategoryChart availability(String title, String axis, Rows rows, List<String> countries) {
        CategoryChart chart =
                new CategoryChart(time(axis)).title(title).horizontal().categories(countries);
        Series mark = Series.unnamed().color(Palette.GREY).marker(Marker.SQUARE).size(3);
        rows.groupedBy("period")
                .values()
                .forEach(period -> countries(period)
                        .forEach(iso -> chart.estimate(iso, period.number("period"), Double.NaN, Double.NaN, mark)));
        return chart;
    }

    static List<String> countries(Rows rows) {
        return rows.distinct("countries").stream()
                .flatMap(list -> Arrays.stream(list.split(" ", -1)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Means of y around 15 percentiles of x, with the line through all the points and its bootstrap band. */
    static Chart binscatter(Chart chart, Rows points, double slope, Color colour, long seed) {
        double[] x = points.numbers("x");
        double[] y = points.numbers("y");
        if (Double.isNaN(slope)) {
            return chart.note(Corner.TOP_RIGHT, "Too few areas");
        }
        Quantiles quantiles = Quantiles.linear(x);
        double[] centres = IntStream.rangeClosed(1, BINS)
                .mapToDouble(k -> quantiles.at(k / (BINS + 1.0)))
                .toArray();
        double[] sums = new double[BINS];
        double[] counts = new double[BINS];
        for (int i = 0; i < x.length; i++) {
            int nearest = 0;
            for (int bin = 1; bin < BINS; bin++) {
                nearest = Math.abs(x[i] - centres[bin]) < Math.abs(x[i] - centres[nearest]) ? bin : nearest;
            }
            sums[nearest] += y[i];
            counts[nearest]++;
        }
        Arrays.setAll(sums, bin -> sums[bin] / counts[bin]);
        double[] along = grid(centres[0], centres[BINS - 1], BAND_POINTS);
        List<double[]> resampled =
                Resampling.of(RESAMPLES, seed).threads(1).run(draws -> line(x, y, draws.rows(x.length), along));
        double[] low = new double[BAND_POINTS];
        double[] high = new double[BAND_POINTS];
        for (int at = 0; at < BAND_POINTS; at++) {
            double[] heights = new double[RESAMPLES];
            for (int round = 0; round < RESAMPLES; round++) {
                heights[round] = resampled.get(round)[at];
            }
            Quantiles band = Quantiles.linear(heights);
            low[at] = band.at(0.025);
            high[at] = band.at(0.975);
        }
        Series series = Series.unnamed().color(colour);
        return chart.band(along, low, high, series)
                .line(along, line(x, y, IntStream.range(0, x.length).toArray(), along), series)
                .points(centres, sums, series)
                .note(slope < 0 ? Corner.TOP_RIGHT : Corner.TOP_LEFT, "Slope " + Looks.decimal(slope, 2));
    }

    /** The heights of the least-squares line through these rows. */
    private static double[] line(double[] x, double[] y, int[] rows, double[] along) {
        double sumX = 0;
        double sumY = 0;
        double squares = 0;
        double products = 0;
        for (int row : rows) {
            sumX += x[row];
            sumY += y[row];
            squares += x[row] * x[row];
            products += x[row] * y[row];
        }
        double slope = (products - sumX * sumY / rows.length) / (squares - sumX * sumX / rows.length);
        double intercept = (sumY - slope * sumX) / rows.length;
        double[] heights = new double[along.length];
        Arrays.setAll(heights, at -> intercept + slope * along[at]);
        return heights;
    }

    static double[] grid(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(at -> from + (to - from) * at / (points - 1))
                .toArray();
    }

    /** The density of a normal distribution. */
    static double normal(double x, double mean, double sd) {
        double z = (x - mean) / sd;
        return Math.exp(-z * z / 2) / (sd * Math.sqrt(2 * Math.PI));
    }
}

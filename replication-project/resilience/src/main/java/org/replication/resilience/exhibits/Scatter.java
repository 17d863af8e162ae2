package org.replication.resilience.exhibits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.stats.EstimationException;
import org.replication.stats.Line;
import org.replication.stats.Quantiles;

/** Countries as points, coloured by income group. */
record Scatter(List<Row> countries, Groups groups, String x, String y) {
    private static final Series FIT = Series.unnamed().color(Palette.BLACK);

    Chart points(Chart chart) {
        for (IncomeGroup group : IncomeGroup.values()) {
            List<Row> members = groups.in(group, countries);
            if (!members.isEmpty()) {
                chart.points(
                        Row.numbers(members, x),
                        Row.numbers(members, y),
                        Looks.of(group).size(3.6).opacity(0.9));
            }
        }
        List<Row> others = countries.stream()
                .filter(row -> groups.code(row.text("iso3")).isEmpty())
                .toList();
        if (!others.isEmpty()) {
            chart.points(
                    Row.numbers(others, x),
                    Row.numbers(others, y),
                    Series.named("Not classified").color(Palette.GREY));
        }
        return chart;
    }

    /** The points over their least-squares line. A run limited to one or two countries has no line. */
    Chart fitted(Chart chart, Corner corner) {
        double[] across = Row.numbers(countries, x);
        double[] up = Row.numbers(countries, y);
        try {
            Line line = Line.fit(across, up);
            double p = line.slope().p();
            String stars = "*".repeat((p < 0.05 ? 1 : 0) + (p < 0.01 ? 1 : 0) + (p < 0.001 ? 1 : 0));
            chart.fit(across, up, FIT).note(corner, String.format(Locale.ROOT, "R² = %.3f%s", line.r2(), stars));
        } catch (EstimationException tooFewCountries) {
            return points(chart);
        }
        return points(chart);
    }

    /** Names some countries where there is room; the first choose their places first. */
    Chart label(Chart chart, List<String> codes) {
        List<Row> chosen = codes.stream()
                .flatMap(iso3 -> Row.where(countries, "iso3", iso3).stream())
                .toList();
        return chart.labels(
                Row.numbers(chosen, x),
                Row.numbers(chosen, y),
                chosen.stream().map(row -> row.text("iso3")).toList());
    }

    /** The codes of the countries that stand farthest from any other, which leaves room for their names. */
    List<String> outlying(int count) {
        return outlying(count, value -> value, value -> value);
    }

    /** The same where the axes transform the values. */
    List<String> outlying(int count, DoubleUnaryOperator xScale, DoubleUnaryOperator yScale) {
        double[] across = places(x, xScale);
        double[] up = places(y, yScale);
        double[] room = new double[across.length];
        Arrays.fill(room, Double.MAX_VALUE);
        for (int i = 0; i < room.length; i++) {
            for (int j = 0; j < room.length; j++) {
                double squared = (across[i] - across[j]) * (across[i] - across[j]) + (up[i] - up[j]) * (up[i] - up[j]);
                room[i] = i != j && squared < room[i] ? squared : room[i];
            }
        }
        return IntStream.range(0, room.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -room[i]))
                .limit(count)
                .map(i -> countries.get(i).text("iso3"))
                .toList();
    }

    /** In units of the axis's length. */
    private double[] places(String column, DoubleUnaryOperator scale) {
        double[] values =
                Arrays.stream(Row.numbers(countries, column)).map(scale).toArray();
        Quantiles spread = Quantiles.linear(values);
        double length = spread.at(1) - spread.at(0);
        return Arrays.stream(values).map(value -> value / length).toArray();
    }

    void densitiesAbove(Chart chart) {
        spreads(x, chart::densityAbove);
    }

    void densitiesBeside(Chart chart) {
        spreads(y, chart::densityBeside);
    }

    private void spreads(String column, BiConsumer<double[], Series> draw) {
        for (IncomeGroup group : IncomeGroup.values()) {
            double[] values = Row.numbers(groups.in(group, countries), column);
            if (Arrays.stream(values).filter(Double::isFinite).distinct().count() > 2) {
                draw.accept(values, Looks.of(group));
            }
        }
    }
}

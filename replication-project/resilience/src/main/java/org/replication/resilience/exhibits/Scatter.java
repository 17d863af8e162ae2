package org.replication.resilience.exhibits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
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

    /** The codes of the countries that lie farthest from the median. */
    List<String> remotest(int count) {
        ToDoubleFunction<Row> across = remoteness(x);
        ToDoubleFunction<Row> up = remoteness(y);
        return countries.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -StrictMath.hypot(across.applyAsDouble(row), up.applyAsDouble(row))))
                .limit(count)
                .map(row -> row.text("iso3"))
                .toList();
    }

    private ToDoubleFunction<Row> remoteness(String column) {
        Quantiles values = Quantiles.linear(Row.numbers(countries, column));
        return row -> Math.abs(row.number(column) - values.median()) / (values.at(1) - values.at(0));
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

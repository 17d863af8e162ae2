package org.replication.exhibits;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.api.FolderContext;
import org.replication.api.Mark;

/** A figure and a table of every kind, from seeded random numbers. Its main method writes them to a folder. */
final class Gallery {
    static final List<String> GROUPS = List.of("Low income", "Lower middle", "Upper middle", "High income");
    static final List<String> QUINTILES = List.of("Q1", "Q2", "Q3", "Q4", "Q5");

    private final Random random = new Random(5);

    public static void main(String[] arguments) {
        FolderContext context = new FolderContext(Path.of(arguments[0]));
        if (arguments.length > 1) {
            context.withMark(new Mark(true, arguments[1]));
        }
        figures().forEach((name, figure) -> figure.write(context, name));
        SampleTables.writeAll(context);
        context.messages().forEach(System.out::println);
    }

    static Map<String, Figure> figures() {
        Gallery gallery = new Gallery();
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("scatter", Figure.of(gallery.scatter(true)));
        figures.put("lines", gallery.lines());
        figures.put("categories", gallery.categories());
        figures.put("boxes", gallery.boxes());
        figures.put("distributions", gallery.distributions());
        figures.put("shares", gallery.shares());
        figures.put("multiples", gallery.multiples());
        figures.put("world", Figure.of(gallery.world()));
        figures.put(
                "mixed",
                Figure.of(gallery.world().title("Risk to assets"), gallery.scatter(false))
                        .widths(3, 2));
        figures.put("maps", gallery.maps());
        figures.put("flow", gallery.flow());
        return figures;
    }

    double[] normal(int count, double mean, double deviation) {
        return DoubleStream.generate(() -> mean + deviation * random.nextGaussian())
                .limit(count)
                .toArray();
    }

    private Chart scatter(boolean allLabels) {
        Chart chart = new Chart(Axis.titled("GDP per person (2021 US$)").log(), Axis.titled("Resilience (%)"));
        double[] x = IntStream.range(0, 100)
                .mapToDouble(i -> 1500 * StrictMath.exp(i / 25 + 0.4 * random.nextGaussian()))
                .toArray();
        double[] y = Frame.map(x, income -> 8 * StrictMath.log(income) - 22 + 8 * random.nextGaussian());
        chart.fit(x, y).note(Corner.TOP_LEFT, "R² = 0.58");
        for (int group = 0; group < 4; group++) {
            double[] ownX = Arrays.copyOfRange(x, 25 * group, 25 * group + 25);
            double[] ownY = Arrays.copyOfRange(y, 25 * group, 25 * group + 25);
            Series series = Series.named(GROUPS.get(group));
            chart.points(ownX, ownY, series).densityAbove(ownX, series).densityBeside(ownY, series);
        }
        return chart.labels(
                x,
                y,
                IntStream.range(0, 100)
                        .mapToObj(i -> allLabels || i % 30 == 0
                                ? Countries.all().get(i + 1).attribute("iso3")
                                : "")
                        .toList());
    }

    private Figure lines() {
        double[] years = Sample.spaced(1990, 2020, 31);
        Chart trends = new Chart("Year", "Deaths per 1,000 births").title("Lines with bands and direct labels");
        for (int group = 0; group < 4; group++) {
            int level = 150 - 35 * group;
            double[] rate =
                    Frame.map(years, year -> 8 + level * StrictMath.exp((1990 - year) / 14) + random.nextGaussian());
            Series series = Series.named(GROUPS.get(group)).labelled();
            trends.band(years, Frame.map(rate, v -> 0.9 * v), Frame.map(rate, v -> 1.1 * v), series)
                    .line(years, rate, series);
        }
        double[] lower = Frame.map(years, year -> (year - 1985) / 10);
        Chart areas = new Chart("Year", "Output (billion US$)")
                .title("Stacked areas")
                .area(years, lower, Series.named("Farms"))
                .band(
                        years,
                        lower,
                        Frame.map(lower, v -> v + v * v / 3),
                        Series.named("Firms").opacity(0.6))
                .verticalLine(2008)
                .text(1999, 6, "Reform")
                .arrow(2002, 6, 2007.5, 6, Series.unnamed());
        double[] ages = Sample.spaced(1, 8, 8);
        double[] odds = normal(8, 1.2, 0.08);
        Series open = Series.named("Odds ratio, 95% CI").hollow();
        Chart points = new Chart("Birth order", "Odds ratio")
                .title("Intervals and steps")
                .horizontalLine(1)
                .intervals(ages, Frame.map(odds, v -> v - 0.1), Frame.map(odds, v -> v + 0.1), open)
                .points(ages, odds, open)
                .steps(
                        ages,
                        Frame.map(ages, age -> 0.95 + age / 40),
                        Series.named("Model").dashed());
        double[] cloud = normal(8000, 0, 1);
        Chart dense = new Chart("Ground share (z-score)", "Satellite share (z-score)")
                .title("A cloud")
                .points(cloud, Frame.map(cloud, v -> 0.7 * v + 0.5 * random.nextGaussian()))
                .diagonal();
        return Figure.grid(2, List.of(trends, areas, points, dense));
    }

    private Figure categories() {
        CategoryChart grouped = new CategoryChart("Recovery time (years)")
                .categoryTitle("Income quintile")
                .title("Grouped bars");
        CategoryChart stacked = new CategoryChart("Capital (thousand US$)")
                .title("Stacks side by side")
                .showValues(0);
        for (String quintile : QUINTILES) {
            GROUPS.forEach(group -> grouped.bar(quintile, 1 + 5 * random.nextDouble(), Series.named(group)));
            grouped.level(quintile, 3 + random.nextDouble(), Series.named("Median"));
            for (int i = 0; i < 2; i++) {
                String country = List.of("Haiti", "Tajikistan").get(i);
                Color color = List.of(Palette.PINK, Palette.GREY).get(i);
                stacked.bar(
                                quintile,
                                5 + 20 * random.nextDouble(),
                                Series.named(country + ", own").color(color).inStack(country))
                        .bar(
                                quintile,
                                8 * random.nextDouble(),
                                Series.named(country + ", other")
                                        .color(Palette.lighter(color))
                                        .inStack(country));
            }
        }
        CategoryChart forest = new CategoryChart("Change in infant mortality (%)")
                .horizontal()
                .reference(0)
                .separators()
                .title("Coefficients");
        CategoryChart signed = new CategoryChart("Gap (percentage points)")
                .horizontal()
                .showValues(1)
                .title("Bars with intervals");
        for (String model : List.of("Dust instrument", "Rain instrument", "Least squares")) {
            forest.section(model);
            for (Series sample : List.of(
                    Series.named("West Africa").hollow().color(Palette.BLACK),
                    Series.named("Full sample").color(Palette.BLACK))) {
                double value = 30 * random.nextDouble();
                forest.estimate(sample.name(), value, value - 9, value + 9, sample.withoutLegend())
                        .annotate(Numbers.fixed(value, 1) + "\tN = 990,696");
            }
        }
        for (String country : List.of("Bénin", "Côte d’Ivoire", "Ghana", "Nigeria", "São Tomé", "Togo")) {
            double value = 8 * random.nextGaussian();
            signed.bar(country, value, value - 2, value + 2, Series.unnamed())
                    .annotate(Math.abs(value) > 4 ? "**" : "");
        }
        return Figure.of(grouped, stacked).row(forest, signed);
    }

    private Figure boxes() {
        CategoryChart assets = new CategoryChart("Avoided asset loss (%)")
                .horizontal()
                .withoutOutliers()
                .separators();
        CategoryChart welfare = new CategoryChart("Avoided well-being loss (%)")
                .horizontal()
                .withoutCategoryLabels()
                .separators();
        for (String policy : List.of(
                "Reduce the exposure of the poorest fifth by 5%",
                "Insurance", "Post-disaster support", "Reduce self-employment")) {
            for (String group : GROUPS) {
                assets.box(policy, normal(30, 10, 4), Series.named(group));
                welfare.box(policy, normal(30, 20, 9), Series.named(group));
            }
        }
        CategoryChart upright = new CategoryChart(Axis.titled("Share of losses").suffix("%"));
        CategoryChart slanted = new CategoryChart("Estimate (log points)").reference(0);
        QUINTILES.forEach(quintile -> upright.box(quintile, normal(130, 20, 5)));
        for (Region country : Countries.all().subList(20, 34)) {
            double value = random.nextGaussian() / 10;
            slanted.estimate(country.attribute("name"), value, value - 0.1, value + 0.1);
        }
        return Figure.of(assets, welfare).widths(3, 2).row(upright, slanted);
    }

    private Figure distributions() {
        double[] costs = normal(1000, 45, 12);
        Chart histogram = new Chart("Cost per life-year (US$)", "Draws")
                .histogram(costs, 25, Series.unnamed())
                .verticalLine(45, Series.named("Median").color(Palette.RED));
        double[] edges = Sample.spaced(-0.04, 0.04, 17);
        Chart placebo = new Chart(
                        Axis.titled("Placebo coefficient").gap(0.045, 1.07).including(1.11), Axis.titled("Draws"))
                .histogram(normal(1000, 0, 0.012), edges, Series.named("Time").opacity(0.6))
                .histogram(
                        normal(1000, 0.01, 0.006), edges, Series.named("Space").opacity(0.6))
                .verticalLine(1.09, Series.named("Estimate").color(Palette.RED));
        double[] few = normal(60, 14, 3);
        Chart densities = new Chart("PM₂.₅ (µg/m³)", "Density")
                .density(few, Series.named("Urban"))
                .rug(few, Series.named("Urban"))
                .density(normal(300, 22, 5), Series.named("Rural"));
        CategoryChart ridges = new CategoryChart("Upward mobility (share)").horizontal();
        for (int decade = 0; decade < 5; decade++) {
            ridges.ridge(1950 + 10 * decade + "s", normal(200, 0.3 + decade / 15.0, 0.08), Series.unnamed());
        }
        return Figure.grid(2, List.of(histogram, placebo, densities, ridges));
    }

    private Figure shares() {
        Pie pie = new Pie()
                .title("Population")
                .slice("Christian", 52)
                .slice("Muslim", 38)
                .slice("Traditional", 6)
                .slice("Other", 2.5)
                .slice("None", 1.5);
        double[][] values = Stream.generate(() -> normal(5, 0, 0.4)).limit(4).toArray(double[][]::new);
        values[1][2] = Double.NaN;
        return Figure.of(
                        pie,
                        new HeatMap(GROUPS, QUINTILES, values, ColorScale.diverging("Correlation", 0))
                                .showValues(2)
                                .axisTitles("", "Income quintile")
                                .title("Correlations"))
                .widths(2, 3)
                .title("A title inside the figure")
                .note("Notes: R&D_share < 5% and =SUM(A1) are plain text; β ≥ 0, 10⁻⁷.");
    }

    private Figure multiples() {
        double[] years = Sample.spaced(1970, 2015, 10);
        List<Chart> panels = new ArrayList<>();
        for (Region country : Countries.all().subList(40, 62)) {
            double level = 0.1 + random.nextDouble() / 4;
            panels.add(new Chart("Year of birth", "Under-5 mortality (share of births)")
                    .title(country.attribute("name"))
                    .line(years, Frame.map(years, year -> level * (2030 - year) / 60), Series.named("Boys"))
                    .line(
                            years,
                            Frame.map(years, year -> level * (2020 - year) / 60),
                            Series.named("Girls").dashed()));
        }
        return Figure.grid(6, panels).unlettered().sharedAxes();
    }

    private MapPanel world() {
        Map<String, Double> risk = new HashMap<>();
        Countries.all().stream()
                .skip(1)
                .filter(country -> random.nextDouble() < 0.7)
                .forEach(country -> risk.put(country.attribute("iso3"), StrictMath.exp(random.nextGaussian() - 1)));
        return MapPanel.world().countries(risk, ColorScale.classes("Risk (% of GDP)", 0, 0.125, 0.25, 0.5, 1, 3));
    }

    private Figure maps() {
        double[][] dust = new double[60][80];
        for (int row = 0; row < 60; row++) {
            for (int column = 0; column < 80; column++) {
                double distance = Math.hypot(row - 24, (column - 45) / 2.0);
                dust[row][column] = distance > 22 ? Double.NaN : 130 * StrictMath.exp(-distance / 9);
            }
        }
        MapPanel raster = MapPanel.africa()
                .title("A raster")
                .raster(
                        dust,
                        -18,
                        -5,
                        42,
                        32,
                        ColorScale.continuous("PM₂.₅ (µg/m³)").range(0, 120).labels("0", "60", ">120"))
                .regions(
                        List.of(Region.of(new double[] {14, 20, 20, 14}, new double[] {15, 15, 19, 19})),
                        Series.named("Source").hollow().color(Palette.RED));
        MapPanel sites = MapPanel.africa()
                .title("Points")
                .countries(
                        List.of("NGA", "GHA", "KEN", "TZA", "MLI", "ZAF"),
                        Series.named("In the sample").color(Palette.WHITE))
                .points(
                        normal(200, 8, 2),
                        normal(200, 10, 1.5),
                        Series.named("Villages").size(1.5))
                .points(
                        normal(15, 28, 5),
                        normal(15, -10, 9),
                        normal(15, 0.5, 0.2),
                        ColorScale.continuous("Dust share"))
                .labels(new double[] {36.8}, new double[] {-1.3}, List.of("Nairobi"));
        List<Region> districts = new ArrayList<>();
        for (int i = 0; i < 48; i++) {
            double west = 4 + i % 8;
            int south = 7 + i / 8;
            districts.add(Region.of(
                    new double[] {west, west + 1, west + 1, west}, new double[] {south, south, south + 1, south + 1}));
        }
        return Figure.of(
                raster,
                sites,
                MapPanel.of(0, 2, 16, 18)
                        .title("Districts")
                        .regions(
                                districts,
                                normal(48, 0, 0.1),
                                ColorScale.classes("Gap (share)", -0.3, -0.1, -0.03, 0.03, 0.1, 0.3)
                                        .diverging()));
    }

    private Figure flow() {
        Drawing drawing = new Drawing(180, 70)
                .heading(12, 3, "Assets", Drawing.Anchor.CENTER)
                .heading(72, 3, "Income", Drawing.Anchor.CENTER);
        double top = 8;
        double pooled = 20;
        for (int i = 0; i < 5; i++) {
            Series quintile = Series.named(QUINTILES.get(i)).withoutLegend();
            double height = 5 + 2.5 * i;
            drawing.box(4, top, 16, height, quintile.name(), quintile)
                    .flow(20, top, height, 64, pooled, 0.6 * height, quintile);
            top += height + 2;
            pooled += 0.6 * height;
        }
        double[] years = Sample.spaced(0, 20, 60);
        return Figure.of(drawing.box(
                        64, 20, 18, 30, "The common pool", Series.unnamed().color(Palette.LIGHT_GREY))
                .arrow(84, 35, 100, 35, Series.unnamed())
                .inset(
                        new Chart("Years after the shock", "Consumption (US$)")
                                .title("The poorest fifth")
                                .line(years, Frame.map(years, year -> 900 - 400 * StrictMath.exp(-year / 5))),
                        104,
                        8,
                        74,
                        56));
    }
}

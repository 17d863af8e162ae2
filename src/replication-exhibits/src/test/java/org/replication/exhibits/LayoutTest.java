package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replication.api.Mark;

class LayoutTest {
    private static final List<String> NAMES = List.of(
            "a",
            "Chad",
            "Q1",
            "United Arab Emirates",
            "Cost of the pivot's power (US$ per kWh)",
            "1980s",
            "Share of households that own their home, imputed where missing (%)");

    @Test
    void noTextInTheGalleryOverlapsOrIsCutOff() {
        Optional<Mark> mark = Optional.of(new Mark(false, "PARTIAL DATA: " + "surveys are absent, ".repeat(20)));
        Gallery.figures()
                .forEach((name, figure) -> assertThat(Written.collisions(new Sheet(figure, mark)))
                        .as(name)
                        .isEmpty());
    }

    @Test
    void noTextInRandomFiguresOverlapsOrIsCutOff() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("layouts", 25); seed++) {
            for (String fault : Written.collisions(Written.sheet(randomFigure(seed)))) {
                faults.add("seed " + seed + ": " + fault);
            }
        }
        assertThat(faults).isEmpty();
    }

    static Figure randomFigure(int seed) {
        Random random = new Random(1000003L * seed);
        return Figure.grid(
                1 + random.nextInt(3),
                Stream.generate(() -> panel(random))
                        .limit(1 + random.nextInt(4))
                        .toList());
    }

    private static Panel panel(Random random) {
        Supplier<String> name = () -> NAMES.get(random.nextInt(NAMES.size()));
        double unit = Math.pow(10, random.nextInt(20) - 9);
        double centre = random.nextInt(3) * 50;
        int count = 1 + random.nextInt(random.nextBoolean() ? 6 : 30);
        double[] x = DoubleStream.generate(() -> unit * (centre + random.nextGaussian()))
                .limit(count)
                .toArray();
        double[] y = DoubleStream.generate(() -> Math.exp(3 * random.nextGaussian()))
                .limit(count)
                .toArray();
        List<String> names =
                IntStream.range(0, count).mapToObj(i -> name.get() + " " + i).toList();
        return switch (random.nextInt(5)) {
            case 0 ->
                new Chart(Axis.titled(name.get()), Axis.titled(name.get()).log())
                        .points(x, y, Series.named(name.get()))
                        .labels(x, y, names)
                        .note(Corner.TOP_LEFT, "Slope 0.5")
                        .title(name.get());
            case 1 ->
                new Chart(name.get(), name.get())
                        .line(y, x, Series.named("Boys").labelled())
                        .line(y, x, Series.named("Girls").labelled());
            case 2 ->
                new CategoryChart(name.get())
                        .bars(names, x, Series.named(name.get()))
                        .showValues(1)
                        .title(name.get());
            case 3 ->
                new CategoryChart(name.get())
                        .horizontal()
                        .bars(names, y, Series.unnamed())
                        .showValues(1)
                        .categoryTitle("Country");
            default ->
                new HeatMap(
                                names,
                                List.of("Chad", "United Arab Emirates"),
                                Arrays.stream(x)
                                        .mapToObj(v -> new double[] {v, 2 * v})
                                        .toArray(double[][]::new),
                                ColorScale.continuous(name.get()))
                        .showValues(1);
        };
    }

    @Test
    void labelsWithNoRoomAreLeftOutAndReported() {
        double[] same = new double[60];
        Sheet sheet =
                Written.sheet(Figure.of(new Chart("x", "y").labels(same, same, Collections.nCopies(60, "Tajikistan"))));
        assertThat(Written.collisions(sheet)).isEmpty();
        assertThat(sheet.scene().remarks()).singleElement().asString().contains("of 60 labels found no room");
    }

    @Test
    void aDenseLineKeepsItsSpikesAndGaps() {
        double[] x = Sample.spaced(0, 1, 10);
        double[] y = {0, 0, 9, 0, -9, 0, 0, Double.NaN, 0, 0};
        assertThat(Shapes.envelope(x, y, 2)).containsExactly(0, 2, 4, 6, 7, 8, 9);
    }

    @Test
    void aChartWithNothingToShowSaysSo() {
        double[] missing = {Double.NaN};
        assertThat(Written.words(Figure.of(new Chart("x", "y").points(missing, missing))))
                .contains("No data");
        assertThat(Written.words(Figure.of(new CategoryChart("y").reference(1).box("a", missing))))
                .contains("No data");
        assertThat(Written.words(Figure.of(new CategoryChart("y").bar("a", 0)))).doesNotContain("No data");
    }

    @Test
    void ticksAreRoundAndYearsHaveNoComma() {
        Chart chart = new Chart(
                Axis.titled("").range(1990, 2020), Axis.titled("").log().range(100, 1e5));
        assertThat(Written.words(Figure.of(chart))).contains("1990", "2020", "100", "100,000");
        assertThat(Numbers.labels(new double[] {-0.1, 0, 0.1 + 0.05}, true)).containsExactly("−0.10", "0", "0.15");
        assertThat(Numbers.labels(new double[] {1e-8, 2e9}, false)).containsExactly("10⁻⁸", "2×10⁹");
    }

    @Test
    void panelsShareTheirLegendAndAxisTitles() {
        double[] values = {1, 2};
        List<Chart> panels = Stream.of(1, 100)
                .map(top -> new Chart("Year", "Rate").line(values, new double[] {0, top}, Series.named("Boys")))
                .toList();
        List<String> words = Written.words(Figure.grid(2, panels).sharedAxes());
        assertThat(words).containsOnlyOnce("a", "b", "Boys", "Year", "Rate");
        assertThat(Collections.frequency(words, "100")).isEqualTo(2);
    }

    @Test
    void aNameKeepsItsColourAndAChosenColourIsNotGivenOutAgain() {
        Series chosen = Series.named("b").color(Palette.BLUE);
        Page page = new Page(Stream.of(Series.named("a"), chosen)
                .map(series -> new Key(series, Key.Swatch.FILL))
                .toList());
        assertThat(page.color(Series.named("a"))).isEqualTo(Palette.ORANGE);
        assertThat(page.color(Series.named("b"))).isEqualTo(Palette.BLUE);
    }

    @Test
    void sectionsKeepRowsOfTheSameNameApart() {
        CategoryChart chart = new CategoryChart("")
                .horizontal()
                .section("Dust")
                .estimate("West", 1, 0, 2)
                .section("Rain")
                .estimate("West", 2, 1, 3);
        assertThat(Written.words(Figure.of(chart))).containsSubsequence("Dust", "West", "Rain", "West");
    }
}

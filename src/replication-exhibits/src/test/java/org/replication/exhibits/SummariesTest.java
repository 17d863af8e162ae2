package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** What figures compute. Expected values are R 4.2's, on its data set {@code anscombe}. */
class SummariesTest {
    private static final double[] X = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    private static final double[] Y1 = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
    private static final double[] Y3 = {7.46, 6.77, 12.74, 7.11, 7.81, 8.84, 6.08, 5.39, 8.15, 6.42, 5.73};

    @Test
    void theBandIsPredictLmsConfidenceInterval() throws IOException {
        List<CSVRecord> fit = Written.layer(new Chart("x", "y").fit(X, Y1), "fit");
        assertThat(Written.number(fit.get(0), "y")).isCloseTo(5.00045454545, within(1e-9));
        assertThat(Written.number(fit.get(0), "y_low")).isCloseTo(3.42251317432, within(1e-9));
        assertThat(Written.number(fit.get(fit.size() - 1), "y_high")).isCloseTo(11.5793050075, within(1e-9));
    }

    @Test
    void aLineWithoutItsBandIsTheSameLine() throws IOException {
        CSVRecord first = Written.layer(
                        new Chart("x", "y").fitLine(X, Y1, Series.unnamed().dotted()), "fit")
                .get(0);
        assertThat(Written.number(first, "y")).isCloseTo(5.00045454545, within(1e-9));
        assertThat(first.isMapped("y_low")).isFalse();
    }

    @Test
    void horizontalIntervalsRunAlongX() throws IOException {
        CSVRecord first = Written.layer(
                        new Chart("x", "y").horizontalIntervals(X, Y3, Y1, Series.unnamed()), "interval")
                .get(0);
        assertThat(Stream.of("y", "x_low", "x_high").map(column -> Written.number(first, column)))
                .containsExactly(10.0, 7.46, 8.04);
    }

    @Test
    void logAxesFitTheLogarithms() throws IOException {
        List<CSVRecord> fit =
                Written.layer(new Chart(Axis.titled("x").log(), Axis.titled("y").log()).fit(X, Y1), "fit");
        assertThat(Written.number(fit.get(0), "y")).isCloseTo(4.639092997, within(1e-9));
    }

    @Test
    void aFitSkipsIncompletePairs() throws IOException {
        double[] x = DoubleStream.concat(Arrays.stream(X), DoubleStream.of(Double.NaN, 99))
                .toArray();
        double[] y = DoubleStream.concat(Arrays.stream(Y1), DoubleStream.of(99, Double.NaN))
                .toArray();
        assertThat(Written.layer(new Chart("x", "y").fit(x, y), "fit").toString())
                .isEqualTo(Written.layer(new Chart("x", "y").fit(X, Y1), "fit").toString());
    }

    @Test
    void aBoxHasRsQuartilesAndLeavesTheOutlierOutOfItsWhisker() throws IOException {
        CategoryChart chart = new CategoryChart("y").box("III", Y3);
        CSVRecord box = Written.layer(chart, "box").get(0);
        assertThat(Stream.of("low", "q1", "value", "q3", "high", "n")
                        .mapToDouble(name -> Written.number(box, name))
                        .toArray())
                .containsExactly(new double[] {5.39, 6.25, 7.11, 7.98, 8.84, 11}, within(1e-12));
        assertThat(Written.layer(chart, "outlier"))
                .extracting(row -> row.get("value"))
                .containsExactly("12.74");
        assertThat(Written.layer(chart.withoutOutliers(), "outlier")).isEmpty();
    }

    @Test
    void aDensityIsTheMeanOfDnormAtBandwidthNrd0() throws IOException {
        CSVRecord middle = Written.layer(new Chart("y", "").density(Y1, Series.unnamed()), "density")
                .get(80);
        assertThat(Written.number(middle, "x")).isCloseTo(7.588381906088, within(1e-9));
        assertThat(Written.number(middle, "y")).isCloseTo(0.191862040264, within(1e-9));
    }

    @Test
    void binsCountAsHistWithRightFalse() throws IOException {
        Chart chart = new Chart("x", "").histogram(X, new double[] {4, 6, 10, 14}, Series.unnamed());
        assertThat(Written.layer(chart, "bar"))
                .extracting(row -> row.get("y_high"))
                .containsExactly("2", "4", "5");
    }

    @Test
    void cellsRoundAsSprintf() {
        assertThat(Stream.of(0.125, 0.375, 2.675, 1.005)
                        .map(value -> Cell.number(value, 2).printed()))
                .containsExactly("0.12", "0.38", "2.67", "1.00");
    }
}

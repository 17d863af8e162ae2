package org.replication.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one axis is titled, scaled and ticked. Each method returns a changed copy, so an axis can be a constant. */
public final class Axis {
    /** A place on the axis and what is printed there. */
    record Tick(double value, String label) {}

    String title = "";
    boolean log;
    boolean reversed;
    boolean hidden;
    boolean categorical;
    double from = Double.NaN;
    double to = Double.NaN;
    double gapFrom = Double.NaN;
    double gapTo = Double.NaN;
    String suffix = "";
    List<Double> included = List.of();

    @Nullable
    List<Tick> ticks;
    /** The places of categories that head the others. */
    Set<Double> headings = Set.of();

    private Axis() {}

    /** Name the unit too: {@code "GDP per person (2021 US$)"}. */
    public static Axis titled(String title) {
        return new Axis().with(copy -> copy.title = title);
    }

    /** A logarithmic scale. Values of zero or less are not drawn. */
    public Axis log() {
        return with(copy -> copy.log = true);
    }

    /** Fixes both ends; marks beyond them are cut off. NaN leaves an end to the data. */
    public Axis range(double low, double high) {
        Require.that(
                !Double.isInfinite(low) && !Double.isInfinite(high) && (Double.isNaN(low + high) || low < high),
                "The axis \"" + title + "\" cannot run from " + low + " to " + high + ". Give the lower end first.");
        return with(copy -> {
            copy.from = low;
            copy.to = high;
        });
    }

    /** Widens the axis to show these values, such as 0, wherever the data lie. */
    public Axis including(double... values) {
        return with(copy -> copy.included = Arrays.stream(values).boxed().toList());
    }

    public Axis ticks(double... values) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        return ticks(finite, Numbers.labels(finite, false));
    }

    public Axis ticks(double[] values, List<String> labels) {
        Require.sameLength("tick places", values.length, "tick labels", labels.size());
        List<Tick> given = IntStream.range(0, values.length)
                .mapToObj(i -> new Tick(values[i], labels.get(i)))
                .toList();
        return with(copy -> copy.ticks = given);
    }

    /** Printed after each tick label, such as {@code "%"}. Values are not rescaled. */
    public Axis suffix(String text) {
        return with(copy -> copy.suffix = text);
    }

    /** Leaves out the stretch between two values, and marks the break. */
    public Axis gap(double low, double high) {
        Require.ascending(new double[] {low, high}, "The ends of an axis break");
        return with(copy -> {
            copy.gapFrom = low;
            copy.gapTo = high;
        });
    }

    public Axis reversed() {
        return with(copy -> copy.reversed = true);
    }

    /** No line, ticks or grid. The title stays. */
    public Axis hidden() {
        return with(copy -> copy.hidden = true);
    }

    /** Named slots, centred on 0, 1, 2 and so on. */
    static Axis categories(String title, List<String> names) {
        return titled(title)
                .ticks(IntStream.range(0, names.size()).asDoubleStream().toArray(), names)
                .range(-0.5, Math.max(1, names.size()) - 0.5)
                .with(copy -> copy.categorical = true);
    }

    Axis headed(Set<Double> places) {
        return with(copy -> copy.headings = places);
    }

    Axis untitled() {
        return with(copy -> copy.title = "");
    }

    /** The value on the scale on which the axis is even; NaN if it has no place there. */
    double even(double value) {
        double even = log ? StrictMath.log10(value) : value;
        return Double.isFinite(even) ? even : Double.NaN;
    }

    double uneven(double even) {
        return log ? StrictMath.pow(10, even) : even;
    }

    private Axis with(Consumer<Axis> change) {
        Axis copy = new Axis();
        copy.title = title;
        copy.log = log;
        copy.reversed = reversed;
        copy.hidden = hidden;
        copy.categorical = categorical;
        copy.from = from;
        copy.to = to;
        copy.gapFrom = gapFrom;
        copy.gapTo = gapTo;
        copy.suffix = suffix;
        copy.included = included;
        copy.ticks = ticks;
        copy.headings = headings;
        change.accept(copy);
        return copy;
    }
}

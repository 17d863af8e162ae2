package org.replication.exhibits;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Turns numbers into colours for a heat map or a map, and is its legend. Each method returns a changed copy. */
public final class ColorScale {
    // Stops of Cynthia Brewer's YlGnBu and RdBu schemes.
    private static final List<Color> SEQUENTIAL =
            rgb(0xFFFFCC, 0xC7E9B4, 0x7FCDBB, 0x41B6C4, 0x1D91C0, 0x225EA8, 0x0C2C84);
    private static final List<Color> DIVERGING =
            rgb(0xB2182B, 0xEF8A62, 0xFDDBC7, 0xF7F7F7, 0xD1E5F0, 0x67A9CF, 0x2166AC);

    final String title;
    /** The limits of the classes, or the two ends of a smooth scale; none while those are left to the data. */
    List<Double> limits = List.of();

    boolean classed;
    List<String> labels = List.of();
    String missing = "No data";
    // What the data hold, once the scale is fitted to them.
    boolean anyMissing;
    boolean under;
    boolean over;
    private double centre = Double.NaN;
    private List<Color> stops = SEQUENTIAL;

    private ColorScale(String title) {
        this.title = title;
    }

    /** A smooth scale from pale to dark, over the range of the data. */
    public static ColorScale continuous(String title) {
        return new ColorScale(title);
    }

    /** A smooth scale from red through white to blue, reaching equally far to both sides of a centre. */
    public static ColorScale diverging(String title, double centre) {
        return continuous(title).diverging().with(copy -> copy.centre = centre);
    }

    /** A colour for each class between limits. A class holds its lower limit; values beyond the ends join the end classes. */
    public static ColorScale classes(String title, double... limits) {
        Require.ascending(limits, "The class limits of \"" + title + "\"");
        return continuous(title).with(copy -> {
            copy.limits = Arrays.stream(limits).boxed().toList();
            copy.classed = true;
        });
    }

    /** Red through white to blue, for classes on both sides of a middle. */
    public ColorScale diverging() {
        return with(copy -> copy.stops = DIVERGING);
    }

    /** Fixes the ends of a smooth scale, so that panels can share it. Values beyond them take the end colours. */
    public ColorScale range(double low, double high) {
        Require.that(!classed, "The classes of \"" + title + "\" already have limits, so they take no range.");
        Require.that(
                Double.isFinite(high - low) && low < high,
                "The scale \"" + title + "\" cannot run from " + low + " to " + high + ".");
        return with(copy -> copy.limits = List.of(low, high));
    }

    /** Other colours, from low to high. Those in between are blended. */
    public ColorScale colors(Color... colors) {
        Require.that(colors.length >= 2, "The scale \"" + title + "\" needs two colours or more.");
        return with(copy -> copy.stops = List.of(colors));
    }

    public ColorScale reversed() {
        List<Color> turned = new ArrayList<>(stops);
        Collections.reverse(turned);
        return with(copy -> copy.stops = turned);
    }

    /** What is printed at each class limit, or evenly along a smooth scale, such as {@code "0", "60", ">120"}. */
    public ColorScale labels(String... texts) {
        Require.that(
                classed ? texts.length == limits.size() : texts.length >= 2,
                "The scale \"" + title
                        + "\" needs a label for each class limit, or two or more if it is smooth, but got "
                        + texts.length + ".");
        return with(copy -> copy.labels = List.of(texts));
    }

    /** What the legend calls the grey of missing values, in place of "No data". Empty for no entry. */
    public ColorScale missing(String label) {
        return with(copy -> copy.missing = label);
    }

    ColorScale fitted(double[] values, boolean gaps) {
        return with(copy -> {
            copy.anyMissing = gaps && !missing.isEmpty();
            Extent seen = new Extent().add(values);
            if (!limits.isEmpty()) {
                double top = limits.get(limits.size() - 1);
                copy.under = seen.low < limits.get(0) || Double.isInfinite(limits.get(0));
                copy.over = seen.high > top || Double.isInfinite(top);
            } else {
                seen.add(centre);
                double middle = !Double.isNaN(centre) ? centre : seen.isEmpty() ? 0.5 : (seen.low + seen.high) / 2;
                double reach = Math.max(seen.high - middle, middle - seen.low);
                boolean flat = reach <= 1e-11 * Math.abs(middle);
                double half = flat ? Math.max(0.5, 0.1 * Math.abs(middle)) : reach;
                copy.limits = !flat && Double.isNaN(centre)
                        ? List.of(seen.low, seen.high)
                        : List.of(middle - half, middle + half);
            }
        });
    }

    /** For one legend of both this scale's data and the other's. */
    ColorScale joined(ColorScale other) {
        return with(copy -> {
            copy.anyMissing = anyMissing || other.anyMissing;
            copy.under = under || other.under;
            copy.over = over || other.over;
        });
    }

    Color color(double value) {
        if (Double.isNaN(value)) {
            return Theme.NO_DATA;
        }
        if (!classed) {
            return blend((value - limits.get(0)) / (limits.get(1) - limits.get(0)));
        }
        int index = 0;
        while (index < limits.size() - 2 && value >= limits.get(index + 1)) {
            index++;
        }
        return blend(limits.size() == 2 ? 0.5 : index / (limits.size() - 2.0));
    }

    Color blend(double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return Theme.mix(stops.get(below), stops.get(below + 1), position - below);
    }

    /** Equal for scales that one legend can stand for. */
    List<Object> look() {
        return List.of(title, limits, classed, labels, stops, missing);
    }

    private ColorScale with(Consumer<ColorScale> change) {
        ColorScale copy = new ColorScale(title);
        copy.limits = limits;
        copy.classed = classed;
        copy.labels = labels;
        copy.missing = missing;
        copy.centre = centre;
        copy.stops = stops;
        change.accept(copy);
        return copy;
    }

    private static List<Color> rgb(int... colors) {
        return Arrays.stream(colors).mapToObj(Color::new).toList();
    }
}

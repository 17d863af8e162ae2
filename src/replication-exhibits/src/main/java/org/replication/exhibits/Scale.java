package org.replication.exhibits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to its data and its length. Ends are on the even scale: exponents, if the axis is logarithmic. */
final class Scale {
    private static final double PADDING = 0.045;
    private static final double GAP_SHARE = 0.06;

    final Axis axis;
    final List<Axis.Tick> ticks;
    private final double low;
    private final double high;
    private final boolean broken;
    private final double gapFrom;
    private final double gapTo;
    private final double gapWidth;

    /** @param grounded whether bars stand on zero, so that the axis must start exactly there */
    Scale(Axis axis, Extent data, boolean grounded, double length, boolean horizontal) {
        this.axis = axis;
        Require.that(
                !axis.log || !(axis.from <= 0 || axis.to <= 0),
                "The logarithmic axis \"" + axis.title + "\" cannot reach 0 or less. Give it a range above 0.");
        double from = axis.even(axis.from);
        double to = axis.even(axis.to);
        Extent seen = new Extent().add(data).add(from, to);
        axis.included.forEach(value -> seen.add(axis.even(value)));
        if (seen.isEmpty()) {
            seen.add(0, 1);
        }
        double least = Double.isNaN(from) ? seen.low : from;
        double most = Double.isNaN(to) ? seen.high : to;
        gapFrom = axis.even(axis.gapFrom);
        gapTo = axis.even(axis.gapTo);
        broken = gapFrom > least && gapTo < most;
        double span = most - least - (broken ? gapTo - gapFrom : 0);
        gapWidth = GAP_SHARE * span;
        boolean flat = span <= 1e-11 * Math.abs(most) || span < 1e-300;
        double padding = !flat ? PADDING * span : Math.abs(most) < 1e-290 || axis.log ? 1 : 0.1 * Math.abs(most);
        boolean onZero = !axis.log && (grounded || axis.included.contains(0.0));
        boolean fixedLow = !Double.isNaN(from) || (onZero && least == 0 && !(flat && to == 0));
        boolean fixedHigh = !Double.isNaN(to) || (onZero && most == 0 && !flat);
        low = fixedLow ? least : least - padding;
        high = fixedHigh ? most : most + padding;
        List<Axis.Tick> given = axis.ticks;
        ticks = axis.hidden
                ? List.of()
                : (given == null ? automatic(length, horizontal, data.whole) : given)
                        .stream()
                                .filter(tick -> shows(tick.value()))
                                .sorted(Comparator.comparingDouble(Axis.Tick::value))
                                .map(tick -> new Axis.Tick(tick.value(), tick.label() + axis.suffix))
                                .toList();
    }

    /** From 0 at the low end to 1 at the high end; NaN for a value that has no place. */
    double share(double value) {
        double share = (closed(axis.even(value)) - low) / (closed(high) - low);
        // Viewers mishandle coordinates that are far off the page.
        return Math.max(-50, Math.min(50, share));
    }

    /** Like {@link #share}, for the end of a bar or band: an infinite end, or 0 on a log axis, lies off the edge. */
    double reach(double value) {
        if (value == Double.POSITIVE_INFINITY) {
            return 2;
        }
        return value == Double.NEGATIVE_INFINITY || (axis.log && value <= 0) ? -1 : share(value);
    }

    boolean shows(double value) {
        double even = axis.even(value);
        double share = share(value);
        double slack = 1e-6 * gapWidth;
        return share >= -1e-9 && share <= 1 + 1e-9 && !(broken && even > gapFrom + slack && even < gapTo - slack);
    }

    /** Values from one end to the other. */
    double[] sweep() {
        return Frame.map(Sample.spaced(low, high, 50), axis::uneven);
    }

    /** Where the break is marked; NaN if there is none. */
    double gapShare() {
        return broken ? share(axis.uneven((gapFrom + gapTo) / 2)) : Double.NaN;
    }

    private double closed(double even) {
        if (!broken || even <= gapFrom) {
            return even;
        }
        return even >= gapTo
                ? even - gapTo + gapFrom + gapWidth
                : gapFrom + gapWidth * (even - gapFrom) / (gapTo - gapFrom);
    }

    private List<Axis.Tick> automatic(double length, boolean horizontal, boolean whole) {
        for (double intervals = Math.max(3.5, Math.min(9, length / (horizontal ? 30 : 20))); ; intervals /= 1.25) {
            double[] values = values(intervals, whole);
            List<String> labels = Numbers.labels(values, !axis.log);
            double need =
                    horizontal ? Theme.TICK.width(labels) + Theme.TICK.width(axis.suffix) + 6 : Theme.TICK.leading();
            boolean fits = true;
            for (int i = 1; i < values.length; i++) {
                fits &= (broken && values[i - 1] < axis.gapTo && values[i] > axis.gapFrom)
                        || (share(values[i]) - share(values[i - 1])) * length >= need;
            }
            if (fits || intervals < 1) {
                return IntStream.range(0, values.length)
                        .mapToObj(i -> new Axis.Tick(values[i], labels.get(i)))
                        .toList();
            }
        }
    }

    private double[] values(double intervals, boolean whole) {
        if (axis.log) {
            return Ticks.logarithmic(low, high, intervals);
        }
        if (!broken) {
            return Ticks.linear(low, high, intervals, whole);
        }
        double step = Ticks.step((closed(high) - low) / (1.6 * intervals));
        return DoubleStream.concat(
                        Arrays.stream(Ticks.multiples(low, gapFrom, step)),
                        Arrays.stream(Ticks.multiples(gapTo, high, step)))
                .toArray();
    }
}

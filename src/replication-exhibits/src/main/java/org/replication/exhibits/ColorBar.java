package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The legend of a {@link ColorScale}: its title over a strip of colours. */
final class ColorBar {
    private static final double THICKNESS = 6;
    private static final double TIP = 5;

    private ColorBar() {}

    static double height(ColorScale scale, double room) {
        return Theme.TEXT.height(scale.title, room) + THICKNESS + 5 + Theme.TICK.leading();
    }

    /** Paints it across a box, as near to a centre as it fits. */
    static void paint(Scene scene, ColorScale scale, double edge, double room, double centre, double top) {
        int classes = scale.limits.size() - 1;
        List<Axis.Tick> ticks = ticks(scale);
        double widest = Math.max(
                2 * TIP, Theme.TICK.width(ticks.stream().map(Axis.Tick::label).toList()));
        double missing = scale.anyMissing ? Math.max(14, Theme.TICK.width(scale.missing)) : 0;
        double aside = scale.anyMissing ? missing + widest / 2 + 6 : 0;
        double length = Math.max(10, Math.min(room - widest - aside, Math.max(140, ticks.size() * (widest + 8))));
        double left = Math.max(
                edge + widest / 2,
                Math.min(edge + room - length - Math.max(aside, widest / 2), centre - (length + aside) / 2));
        List<String> title = Theme.TEXT.wrap(scale.title, room);
        double reach = Theme.TEXT.width(title) / 2;
        double y = scene.lines(
                        title,
                        Theme.TEXT,
                        Math.max(edge + reach, Math.min(edge + room - reach, left + length / 2)),
                        top,
                        Scene.CENTER)
                + 2;
        if (scale.under) {
            tip(scene, left, -TIP, y, scale.color(Double.NEGATIVE_INFINITY));
        }
        if (scale.over) {
            tip(scene, left + length, TIP, y, scale.color(Double.POSITIVE_INFINITY));
        }
        int steps = scale.classed ? classes : 64;
        for (int i = 0; i < steps; i++) {
            // Each step runs under the next, so that viewers show no seams.
            double from = length * i / steps;
            Color color = scale.classed ? scale.color(scale.limits.get(i)) : scale.blend(i / (steps - 1.0));
            scene.fill(
                    new Rectangle2D.Double(left + from, y, Math.min(length - from, length / steps + 1), THICKNESS),
                    color);
        }
        scene.stroke(new Rectangle2D.Double(left, y, length, THICKNESS), Palette.GREY, Theme.stroke(0.3));
        double baseline = y + THICKNESS + 3 + Theme.TICK.leading() / 2;
        double taken = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : ticks) {
            double x = left + tick.value() * length;
            double half = Theme.TICK.width(tick.label()) / 2;
            if (x - half >= taken + 2) {
                scene.rule(x, y + THICKNESS, x, y + THICKNESS + 2, Theme.SOFT_INK);
                scene.text(tick.label(), Theme.TICK, x, baseline, Scene.CENTER);
                taken = x + half;
            }
        }
        if (scale.anyMissing) {
            double x = left + length + aside - missing / 2;
            scene.fill(new Rectangle2D.Double(x - 7, y, 14, THICKNESS), Theme.NO_DATA);
            scene.text(scale.missing, Theme.TICK, x, baseline, Scene.CENTER);
        }
    }

    /** A pointed end says that values run on beyond it. */
    private static void tip(Scene scene, double x, double length, double y, Color color) {
        Path2D tip = Shapes.line(new double[] {x, x + length, x}, new double[] {y, y + THICKNESS / 2, y + THICKNESS});
        scene.fill(tip, color);
        scene.stroke(tip, Palette.GREY, Theme.stroke(0.3));
    }

    /** Ticks at shares of the strip's length. */
    private static List<Axis.Tick> ticks(ColorScale scale) {
        List<String> labels = scale.labels;
        if (labels.isEmpty() && !scale.classed) {
            double low = scale.limits.get(0);
            double high = scale.limits.get(1);
            double[] values = Ticks.linear(low, high, 6, false);
            List<String> texts = Numbers.labels(values, true);
            return IntStream.range(0, values.length)
                    .mapToObj(i -> new Axis.Tick((values[i] - low) / (high - low), texts.get(i)))
                    .toList();
        }
        List<String> texts = labels.isEmpty() ? limitLabels(scale.limits) : labels;
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Axis.Tick(i / (texts.size() - 1.0), texts.get(i)))
                .toList();
    }

    /** Computed limits, such as quantiles, are cut to the fewest digits from three up that tell them apart. */
    private static List<String> limitLabels(List<Double> limits) {
        for (int digits = 3; ; digits++) {
            int kept = digits;
            double[] rounded = limits.stream()
                    .filter(Double::isFinite)
                    .mapToDouble(limit -> Math.abs(limit) >= StrictMath.pow(10, kept)
                            ? Math.rint(limit)
                            : new BigDecimal(limit).round(new MathContext(kept)).doubleValue())
                    .toArray();
            if (Arrays.stream(rounded).distinct().count() == rounded.length || digits == 12) {
                List<String> labels = new ArrayList<>(Numbers.labels(rounded, false));
                if (Double.isInfinite(limits.get(0))) {
                    labels.add(0, "");
                }
                if (labels.size() < limits.size()) {
                    labels.add("");
                }
                return labels;
            }
        }
    }
}

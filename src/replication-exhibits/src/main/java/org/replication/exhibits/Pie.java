package org.replication.exhibits;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shares of a whole, clockwise from the top, each with its percentage. The legend names them. */
public final class Pie extends Panel {
    private static final double LABEL_ROOM = 30;

    private record Slice(Series series, double value) {}

    private final List<Slice> slices = new ArrayList<>();

    public Pie() {}

    @Override
    public Pie title(String title) {
        heading = title;
        return this;
    }

    public Pie slice(String name, double value) {
        return slice(Series.named(name), value);
    }

    /** Values need not add up to 1. NaN counts as 0. */
    public Pie slice(Series series, double value) {
        Require.that(
                Double.isNaN(value) || (value >= 0 && Double.isFinite(value)),
                "The slice \"" + series.name() + "\" is " + value + ", which a pie cannot show. Use bars.");
        slices.add(new Slice(series, value));
        return this;
    }

    @Override
    Body body() {
        return new Body() {
            @Override
            public double height(double width) {
                return Math.min(150, 0.75 * width);
            }

            @Override
            public List<Key> keys() {
                return slices.stream()
                        .map(slice -> new Key(slice.series(), Key.Swatch.FILL))
                        .toList();
            }

            @Override
            public Rectangle2D paint(Page page, Rectangle2D box, Margins margins) {
                paintSlices(page, box);
                return box;
            }

            @Override
            public void record(Records records) {
                slices.forEach(slice -> records.add(
                        "slice",
                        slice.series(),
                        Values.of("value", slice.value()).and("share", slice.value() / total())));
            }
        };
    }

    private double total() {
        return slices.stream()
                .mapToDouble(Slice::value)
                .filter(value -> value > 0)
                .sum();
    }

    private void paintSlices(Page page, Rectangle2D box) {
        record Outside(String text, double cos, double sin) {}
        double radius = Math.max(8, Math.min(box.getWidth() / 2 - LABEL_ROOM, box.getHeight() / 2 - 12));
        double x = box.getCenterX();
        double y = box.getCenterY();
        List<Outside> outside = new ArrayList<>();
        double done = 0;
        for (Slice slice : slices.stream().filter(each -> each.value() > 0).toList()) {
            double share = slice.value() / total();
            Shape wedge = new Arc2D.Double(
                    x - radius,
                    y - radius,
                    2 * radius,
                    2 * radius,
                    90 - 360 * done,
                    -360 * share,
                    share < 1 ? Arc2D.PIE : Arc2D.CHORD);
            page.shape(wedge, slice.series());
            page.scene.stroke(wedge, Color.WHITE, Theme.stroke(0.6));
            double cos = StrictMath.sin(2 * Math.PI * (done + share / 2));
            double sin = -StrictMath.cos(2 * Math.PI * (done + share / 2));
            String text = Numbers.fixed(100 * share, 1) + "%";
            double width = Theme.TICK.width(text);
            if (wedge.contains(x + 0.62 * radius * cos - width / 2 - 1, y + 0.62 * radius * sin - 4, width + 2, 8)) {
                page.scene.text(
                        text,
                        Theme.TICK.colored(Theme.inkOn(page.color(slice.series()))),
                        x + 0.62 * radius * cos,
                        y + 0.62 * radius * sin,
                        Scene.CENTER);
            } else {
                outside.add(new Outside(text, cos, sin));
            }
            done += share;
        }
        for (int side : new int[] {-1, 1}) {
            List<Outside> labels = outside.stream()
                    .filter(label -> (label.cos() < 0) == (side < 0))
                    .sorted(Comparator.comparingDouble(Outside::sin))
                    .toList();
            double[] heights = Shapes.spread(
                    labels.stream()
                            .mapToDouble(label -> y + (radius + 7) * label.sin())
                            .toArray(),
                    7.5,
                    box.getY() + 3,
                    box.getMaxY() - 3);
            for (int i = 0; i < heights.length; i++) {
                Outside label = labels.get(i);
                double rise = Math.min(radius + 7, Math.abs(heights[i] - y));
                double end = x
                        + side
                                * (Math.max(
                                                Math.sqrt((radius + 7) * (radius + 7) - rise * rise),
                                                radius * Math.abs(label.cos()))
                                        + 3);
                page.scene.stroke(
                        new Line2D.Double(x + radius * label.cos(), y + radius * label.sin(), end, heights[i]),
                        Theme.SOFT_INK,
                        Theme.stroke(0.3));
                page.scene.text(label.text(), Theme.TICK, end + side, heights[i], side < 0 ? Scene.RIGHT : Scene.LEFT);
            }
        }
        if (total() == 0) {
            page.scene.text("No data", Theme.NOTE, x, y, Scene.CENTER);
        }
    }
}

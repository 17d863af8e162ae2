package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A figure being painted: its scene, and the colour of each named series. */
final class Page {
    static final double POINT_SIZE = 3.8;

    final Scene scene = new Scene();
    private final Map<String, Color> colors = new HashMap<>();

    /** Colours that the author chose come first; other names take what is left of the palette, in order. */
    Page(List<Key> keys) {
        List<Series> named = keys.stream()
                .map(Key::series)
                .filter(series -> !series.name().isEmpty())
                .toList();
        for (Series series : named) {
            Color chosen = series.chosenColor();
            if (chosen != null) {
                colors.putIfAbsent(series.name(), chosen);
            }
        }
        List<Color> free = Palette.ORDER.stream()
                .filter(color -> !colors.containsValue(color))
                .toList();
        List<Color> cycle = free.isEmpty() ? Palette.ORDER : free;
        int next = 0;
        for (Series series : named) {
            if (!colors.containsKey(series.name())) {
                Color color = cycle.get(next % cycle.size());
                colors.put(series.name(), next / cycle.size() % 2 == 0 ? color : Palette.lighter(color));
                next++;
            }
        }
    }

    Color opaque(Series series) {
        Color chosen = series.chosenColor();
        return chosen != null ? chosen : colors.getOrDefault(series.name(), Palette.BLUE);
    }

    Color color(Series series) {
        return Theme.fade(opaque(series), series.alpha());
    }

    Lettering lettering(Lettering base, Series series) {
        Color chosen = series.orColor(Theme.INK).chosenColor();
        return base.sized(series.sizeOr(base.size())).colored(chosen != null ? chosen : Theme.legible(opaque(series)));
    }

    /** Fills the shape, or outlines it if the series is hollow. */
    void shape(Shape shape, Series series) {
        if (series.isHollow()) {
            scene.stroke(shape, color(series), series.orWidth(0.8).stroke());
        } else {
            scene.fill(shape, color(series));
        }
    }

    void points(double[] x, double[] y, double size, Series series) {
        Shape marker = series.shape().shape(size);
        if (series.isHollow()) {
            scene.stamp(marker, Theme.fade(Color.WHITE, series.alpha()), x, y);
            marker = Theme.stroke(Math.min(0.8, size / 4))
                    .createStrokedShape(series.shape().shape(0.9 * size));
        }
        scene.stamp(marker, color(series), x, y);
    }

    void point(double x, double y, double size, Series series) {
        Shape marker = AffineTransform.getTranslateInstance(x, y)
                .createTransformedShape(series.shape().shape(size));
        if (series.isHollow()) {
            scene.fill(marker, Color.WHITE);
        }
        shape(marker, series.solid().width(0.8));
    }

    void arrow(double x0, double y0, double x1, double y1, Series series) {
        double length = Point2D.distance(x0, y0, x1, y1);
        if (length > 0) {
            BasicStroke stroke = series.orWidth(0.8).stroke();
            double head = Math.min(length, 3 + 2 * stroke.getLineWidth());
            double dx = (x1 - x0) / length * head;
            double dy = (y1 - y0) / length * head;
            scene.stroke(new Line2D.Double(x0, y0, x1 - 0.9 * dx, y1 - 0.9 * dy), color(series), stroke);
            Path2D tip = new Path2D.Double();
            tip.moveTo(x1, y1);
            tip.lineTo(x1 - dx + 0.4 * dy, y1 - dy - 0.4 * dx);
            tip.lineTo(x1 - dx - 0.4 * dy, y1 - dy + 0.4 * dx);
            tip.closePath();
            scene.fill(tip, color(series));
        }
    }
}

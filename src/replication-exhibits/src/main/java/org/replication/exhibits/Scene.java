package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A figure laid out once, to be replayed to each format. */
final class Scene {
    static final double LEFT = 0;
    static final double CENTER = 0.5;
    static final double RIGHT = 1;

    /** A line of text and the space that its letters take. */
    record Printed(String text, Shape box) {}

    private final List<Consumer<Device>> strokes = new ArrayList<>();
    private final List<Printed> printed = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    void fill(Shape shape, Color color) {
        strokes.add(device -> device.fill(shape, color));
    }

    void stroke(Shape shape, Color color, BasicStroke stroke) {
        strokes.add(device -> device.stroke(shape, color, stroke));
    }

    void rule(double x0, double y0, double x1, double y1, Color color) {
        stroke(new Line2D.Double(x0, y0, x1, y1), color, Theme.RULE);
    }

    void stamp(Shape shape, Color color, double[] x, double[] y) {
        strokes.add(device -> device.stamp(shape, color, x, y));
    }

    void image(int[] pixels, int columns, Rectangle2D box) {
        strokes.add(device -> device.image(pixels, columns, box));
    }

    void clipped(Shape shape, Runnable painting) {
        strokes.add(device -> device.clip(shape));
        painting.run();
        strokes.add(Device::unclip);
    }

    /** One line whose capitals are centred on y. */
    void text(String text, Lettering lettering, double x, double y, double align) {
        turned(text, lettering, x, y, align, 0);
    }

    void turned(String text, Lettering lettering, double x, double y, double align, double degrees) {
        String line = Escape.line(text);
        if (line.isBlank()) {
            return;
        }
        double width = lettering.width(line);
        double size = lettering.size();
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(-Math.toRadians(degrees));
        place.translate(-align * width, 0.35 * size);
        printed.add(new Printed(
                line, place.createTransformedShape(new Rectangle2D.Double(0, -0.74 * size, width, 0.92 * size))));
        for (Lettering.Run run : lettering.runs(line)) {
            Point2D start = place.transform(new Point2D.Double(0, -run.rise()), null);
            if (!run.text().isEmpty()) {
                strokes.add(device -> device.text(run.text(), run.lettering(), start.getX(), start.getY(), degrees));
            }
            run.text()
                    .codePoints()
                    .filter(c -> lettering.face().glyph(c).id() == 0)
                    .forEach(c -> remark("the font has no " + Character.toString(c) + ", which is drawn as a box"));
            place.translate(run.width(), 0);
        }
    }

    /** Lines downwards from a top edge. Returns the bottom edge. */
    double lines(List<String> lines, Lettering lettering, double x, double top, double align) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), lettering, x, top + (i + 0.5) * lettering.leading(), align);
        }
        return top + lines.size() * lettering.leading();
    }

    /** Lines that read upwards, the first at a left edge. */
    void upright(List<String> lines, Lettering lettering, double left, double middle) {
        for (int i = 0; i < lines.size(); i++) {
            turned(lines.get(i), lettering, left + (i + 0.5) * lettering.leading(), middle, CENTER, 90);
        }
    }

    /** Notes something that the author should know, for the step's log. */
    void remark(String remark) {
        remarks.add(remark);
    }

    Set<String> remarks() {
        return remarks;
    }

    List<Printed> printed() {
        return printed;
    }

    <D extends Device> D replay(D device) {
        strokes.forEach(stroke -> stroke.accept(device));
        return device;
    }
}

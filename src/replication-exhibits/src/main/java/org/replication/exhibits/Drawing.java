package org.replication.exhibits;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A panel to draw on freely, as for a flow diagram. Coordinates run from (0, 0) at the top left to the given width and
 * height, and are scaled to fit; text and lines keep their size. Give the figure its {@link Figure#data data}.
 */
public final class Drawing extends Panel {
    /** Which part of a text lies at its x. */
    public enum Anchor {
        LEFT,
        CENTER,
        RIGHT
    }

    private final Rectangle2D canvas;
    private final List<BiConsumer<Page, AffineTransform>> strokes = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final List<Consumer<Records>> recorders = new ArrayList<>();

    public Drawing(double width, double height) {
        Require.positive(width, "A drawing's width");
        Require.positive(height, "A drawing's height");
        canvas = new Rectangle2D.Double(0, 0, width, height);
    }

    @Override
    public Drawing title(String title) {
        heading = title;
        return this;
    }

    /** Fills any shape, or outlines it if the series is hollow. One with a NaN in it is left out. */
    public Drawing shape(Shape shape, Series series) {
        Path2D kept = new Path2D.Double(shape);
        double[] points = new double[6];
        for (PathIterator path = kept.getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(points);
            if (!Double.isFinite(Arrays.stream(points).sum())) {
                return this;
            }
        }
        keys.add(new Key(series, Key.Swatch.FILL));
        strokes.add((page, place) -> page.shape(place.createTransformedShape(kept), series));
        return this;
    }

    public Drawing rectangle(double left, double top, double width, double height, Series series) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(left, top, left + width, top + height);
        recorders.add(records -> records.add(
                "rectangle",
                series,
                Values.of("x", left).and("y", top).and("width", width).and("height", height)));
        return shape(box, series);
    }

    /** A rectangle with text wrapped in its middle. */
    public Drawing box(double left, double top, double width, double height, String text, Series series) {
        rectangle(left, top, width, height, series);
        return print(
                left + width / 2,
                top + height / 2,
                width,
                text,
                Anchor.CENTER,
                page -> Theme.TEXT
                        .sized(series.sizeOr(Theme.TEXT.size()))
                        .colored(series.isHollow() ? Theme.INK : Theme.inkOn(page.color(series))));
    }

    /** A band that curves from one upright edge to another, as in a Sankey diagram. */
    public Drawing flow(
            double fromX, double fromTop, double fromHeight, double toX, double toTop, double toHeight, Series series) {
        double middle = (fromX + toX) / 2;
        Path2D band = new Path2D.Double();
        band.moveTo(fromX, fromTop);
        band.curveTo(middle, fromTop, middle, toTop, toX, toTop);
        band.lineTo(toX, toTop + toHeight);
        band.curveTo(middle, toTop + toHeight, middle, fromTop + fromHeight, fromX, fromTop + fromHeight);
        band.closePath();
        recorders.add(records -> records.add(
                "flow",
                series,
                Values.of("x", fromX)
                        .and("y", fromTop)
                        .and("height", fromHeight)
                        .and("x_end", toX)
                        .and("y_end", toTop)
                        .and("height_end", toHeight)));
        return shape(band, series.orOpacity(0.45));
    }

    public Drawing line(double[] x, double[] y, Series series) {
        Path2D line = Shapes.line(x, y);
        Series look = series.orColor(Theme.INK).orWidth(0.8);
        keys.add(new Key(look, Key.Swatch.LINE));
        strokes.add((page, place) ->
                page.scene.stroke(place.createTransformedShape(line), page.color(look), look.stroke()));
        return this;
    }

    public Drawing arrow(double fromX, double fromY, double toX, double toY, Series series) {
        Series look = series.orColor(Theme.INK).orWidth(0.8);
        keys.add(new Key(look, Key.Swatch.LINE));
        strokes.add((page, place) -> {
            double[] ends = {fromX, fromY, toX, toY};
            place.transform(ends, 0, ends, 0, 2);
            page.arrow(ends[0], ends[1], ends[2], ends[3], look);
        });
        return this;
    }

    /** Text centred on y. A newline breaks it. */
    public Drawing text(double x, double y, String text, Anchor anchor) {
        return text(x, y, text, anchor, Series.unnamed());
    }

    /** Text in the series' colour and size. */
    public Drawing text(double x, double y, String text, Anchor anchor, Series series) {
        keys.add(new Key(series, Key.Swatch.NONE));
        return print(x, y, canvas.getWidth(), text, anchor, page -> page.lettering(Theme.TEXT, series));
    }

    /** Bold text. */
    public Drawing heading(double x, double y, String text, Anchor anchor) {
        return print(x, y, canvas.getWidth(), text, anchor, page -> Theme.HEADING);
    }

    /** Another panel, placed in the drawing's own coordinates. */
    public Drawing inset(Panel panel, double left, double top, double width, double height) {
        addInset(
                panel,
                left / canvas.getWidth(),
                top / canvas.getHeight(),
                width / canvas.getWidth(),
                height / canvas.getHeight());
        return this;
    }

    @Override
    Body body() {
        double aspect = canvas.getWidth() / canvas.getHeight();
        return new Body() {
            @Override
            public double height(double width) {
                return width / aspect;
            }

            @Override
            public boolean isWide() {
                return true;
            }

            @Override
            public List<Key> keys() {
                return keys;
            }

            @Override
            public Rectangle2D paint(Page page, Rectangle2D box, Margins margins) {
                Rectangle2D area = Shapes.fit(box, aspect);
                double scale = area.getWidth() / canvas.getWidth();
                strokes.forEach(stroke ->
                        stroke.accept(page, new AffineTransform(scale, 0, 0, scale, area.getX(), area.getY())));
                return area;
            }

            @Override
            public void record(Records records) {
                recorders.forEach(recorder -> recorder.accept(records));
            }
        };
    }

    private Drawing print(
            double x, double y, double room, String text, Anchor anchor, Function<Page, Lettering> style) {
        if (Double.isFinite(x + y)) {
            double align = switch (anchor) {
                case LEFT -> Scene.LEFT;
                case CENTER -> Scene.CENTER;
                case RIGHT -> Scene.RIGHT;
            };
            recorders.add(records -> records.add(
                    "text", Series.unnamed(), Values.of("x", x).and("y", y).labelled(List.of(text))));
            strokes.add((page, place) -> {
                Lettering lettering = style.apply(page);
                List<String> lines = lettering.wrap(text, room * place.getScaleX() - 4);
                Point2D at = place.transform(new Point2D.Double(x, y), null);
                page.scene.lines(
                        lines, lettering, at.getX(), at.getY() - lines.size() * lettering.leading() / 2, align);
            });
        }
        return this;
    }
}

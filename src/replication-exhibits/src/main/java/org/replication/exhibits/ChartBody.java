package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Lays out and paints the axes and layers of any panel that has two axes. */
final class ChartBody implements Body {
    private static final double TICK = 2.5;
    private static final double LABEL_GAP = 4.5;

    Axis xAxis;
    Axis yAxis;
    Extent xData = new Extent();
    Extent yData = new Extent();
    boolean groundedX;
    boolean groundedY;
    /** Room for what layers print above the area and to its right. */
    double extraTop;

    double extraRight;
    /** Room for what they print beyond the lowest value, inside the area. */
    double lowRoomX;

    double lowRoomY;
    DoubleUnaryOperator preferredHeight = width -> Math.min(250, Math.max(0.72 * width, Math.min(0.9 * width, 135)));
    List<ColorScale> colorScales = List.of();
    /** Panels that place categories on an axis record their data themselves. */
    Consumer<Records> recorder = this::recordLayers;

    private final List<Layer> layers;
    private final boolean blank;

    ChartBody(Axis xAxis, Axis yAxis, List<Layer> layers) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.layers = layers;
        for (Layer layer : layers) {
            layer.values().columns.forEach((name, column) -> {
                if (name.startsWith("x")) {
                    xData.add(Frame.map(column, xAxis::even));
                } else if (name.startsWith("y")) {
                    yData.add(Frame.map(column, yAxis::even));
                }
            });
        }
        String measured = yAxis.categorical ? "x" : "y";
        blank = !(xAxis.categorical && yAxis.categorical)
                && layers.stream()
                        .filter(layer -> !layer.kind().equals("reference"))
                        .flatMap(layer -> layer.values().columns.entrySet().stream()
                                .filter(column -> column.getKey().startsWith(measured)
                                        || layer.kind().equals("rug")))
                        .allMatch(column -> Arrays.stream(column.getValue()).noneMatch(Double::isFinite));
    }

    @Override
    public double height(double width) {
        return preferredHeight.applyAsDouble(width);
    }

    @Override
    public List<Key> keys() {
        return layers.stream()
                .map(layer -> new Key(layer.series(), layer.swatch()))
                .toList();
    }

    @Override
    public List<ColorScale> scales() {
        return colorScales;
    }

    @Override
    public Optional<Margins> margins(double width, double height, Margins least) {
        double top = 4 + extraTop + Strips.room(layers, Strips.ABOVE);
        double right = 3 + extraRight + Strips.room(layers, Strips.BESIDE);
        for (Layer layer : labelledLines()) {
            right = Math.max(
                    right,
                    5
                            + Strips.room(layers, Strips.BESIDE)
                            + Theme.TEXT.width(layer.series().name()));
        }
        // Each axis' labels depend on the room that the other's leave, so the margins only grow until they settle.
        Margins margins = least.atLeast(new Margins(0, top, right, 0));
        for (int pass = 0; pass < 12; pass++) {
            Rulers rulers = new Rulers(new Rectangle2D.Double(0, 0, width, height), margins);
            double length = rulers.area.getWidth();
            Margins grown = margins.atLeast(new Margins(
                    Math.max(rulers.left(), rulers.xLabels.overhang(length, false)),
                    top,
                    rulers.xLabels.overhang(length, true),
                    rulers.bottom()));
            if (grown.equals(margins)) {
                break;
            }
            margins = grown;
        }
        return Optional.of(margins);
    }

    @Override
    public Rectangle2D paint(Page page, Rectangle2D box, Margins margins) {
        Rulers rulers = new Rulers(box, margins);
        Frame frame = new Frame(page, rulers.area, rulers.x, rulers.y);
        paintGrid(frame);
        layers.forEach(layer -> layer.painter().accept(frame));
        Strips.paint(frame, layers, Strips.ABOVE);
        Strips.paint(frame, layers, Strips.BESIDE);
        rulers.paint(frame);
        paintLineLabels(frame);
        if (blank) {
            frame.labels.at(rulers.area.getCenterX(), rulers.area.getCenterY(), "No data", Theme.NOTE);
        }
        frame.labels.paint();
        return rulers.area;
    }

    @Override
    public void record(Records records) {
        recorder.accept(records);
    }

    private void recordLayers(Records records) {
        layers.stream()
                .filter(layer -> !layer.kind().isEmpty())
                .forEach(layer -> records.add(layer.kind(), layer.series(), layer.values()));
    }

    private void paintGrid(Frame frame) {
        Rectangle2D area = frame.area;
        if (!yAxis.categorical) {
            frame.yScale.ticks.forEach(tick -> frame.page.scene.rule(
                    area.getX(), frame.y(tick.value()), area.getMaxX(), frame.y(tick.value()), Theme.GRID));
        } else if (!xAxis.categorical) {
            frame.xScale.ticks.forEach(tick -> frame.page.scene.rule(
                    frame.x(tick.value()), area.getY(), frame.x(tick.value()), area.getMaxY(), Theme.GRID));
        }
    }

    private List<Layer> labelledLines() {
        Set<String> names = new HashSet<>();
        return layers.stream()
                .filter(layer -> layer.series().isLabelled()
                        && layer.values().columns.keySet().containsAll(List.of("x", "y")))
                .filter(layer -> names.add(layer.series().name()))
                .toList();
    }

    private void paintLineLabels(Frame frame) {
        record End(Series series, double y) {}
        List<End> ends = new ArrayList<>();
        for (Layer layer : labelledLines()) {
            double[] x = layer.values().get("x");
            double[] y = layer.values().get("y");
            IntStream.range(0, x.length)
                    .filter(i -> frame.xScale.shows(x[i]) && frame.yScale.shows(y[i]))
                    .reduce((a, b) -> frame.x(x[b]) >= frame.x(x[a]) ? b : a)
                    .ifPresent(last -> ends.add(new End(layer.series(), frame.y(y[last]))));
        }
        ends.sort(Comparator.comparingDouble(End::y));
        double[] places = Shapes.spread(
                ends.stream().mapToDouble(End::y).toArray(),
                Theme.TEXT.size() + 0.5,
                frame.area.getY(),
                frame.area.getMaxY() - 3);
        double left = frame.area.getMaxX() + 3 + Strips.room(layers, Strips.BESIDE);
        for (int i = 0; i < places.length; i++) {
            Series series = ends.get(i).series();
            frame.page.scene.text(
                    series.name(),
                    Theme.TEXT.colored(Theme.legible(frame.page.opaque(series))),
                    left,
                    places[i],
                    Scene.LEFT);
        }
    }

    /** Both axes, fitted to one plotting area. */
    private final class Rulers {
        final Rectangle2D area;
        final Scale x;
        final Scale y;
        final TickLabels xLabels;
        final TickLabels yLabels;
        final List<String> xTitle;
        final List<String> yTitle;
        private final Rectangle2D box;

        Rulers(Rectangle2D box, Margins margins) {
            this.box = box;
            area = margins.inside(box);
            x = new Scale(xAxis, xData.lowered(lowRoomX / area.getWidth()), groundedX, area.getWidth(), true);
            y = new Scale(yAxis, yData.lowered(lowRoomY / area.getHeight()), groundedY, area.getHeight(), false);
            yLabels = TickLabels.beside(y, area.getHeight(), 0.42 * box.getWidth());
            xLabels = TickLabels.below(
                    x,
                    area.getWidth(),
                    LABEL_GAP + yLabels.width() + (yAxis.title.isEmpty() ? 0 : 10),
                    Math.max(30, Math.min(110, 0.5 * box.getHeight())));
            xTitle = Theme.LABEL.wrap(xAxis.title, Math.min(box.getWidth(), area.getWidth() + 24));
            yTitle = Theme.LABEL.wrap(yAxis.title, Math.max(45, Math.min(box.getHeight(), area.getHeight() + 10)));
        }

        double left() {
            return LABEL_GAP + yLabels.width() + (yTitle.isEmpty() ? 0 : 4 + yTitle.size() * Theme.LABEL.leading());
        }

        double bottom() {
            return LABEL_GAP + xLabels.depth() + (xTitle.isEmpty() ? 0 : 2 + xTitle.size() * Theme.LABEL.leading());
        }

        void paint(Frame frame) {
            Scene scene = frame.page.scene;
            double left = area.getX();
            double foot = area.getMaxY();
            if (!xAxis.hidden && !(xAxis.categorical && yAxis.categorical)) {
                scene.rule(left, foot, area.getMaxX(), foot, Theme.SOFT_INK);
            }
            if (!yAxis.hidden && !(xAxis.categorical && yAxis.categorical)) {
                scene.rule(left, area.getY(), left, foot, Theme.SOFT_INK);
            }
            if (!xAxis.categorical) {
                x.ticks.forEach(tick ->
                        scene.rule(frame.x(tick.value()), foot, frame.x(tick.value()), foot + TICK, Theme.SOFT_INK));
            }
            if (!yAxis.categorical) {
                y.ticks.forEach(tick ->
                        scene.rule(left - TICK, frame.y(tick.value()), left, frame.y(tick.value()), Theme.SOFT_INK));
            }
            paintBreak(scene, frame.across(x.gapShare()), foot, 0);
            paintBreak(scene, left, frame.down(y.gapShare()), 1);
            xLabels.paintBelow(scene, frame::x, foot + LABEL_GAP - 1);
            yLabels.paintBeside(scene, frame::y, left - LABEL_GAP);
            double halfWidth = Theme.LABEL.width(xTitle) / 2;
            double halfHeight = Theme.LABEL.width(yTitle) / 2;
            scene.lines(
                    xTitle,
                    Theme.LABEL,
                    Math.max(box.getX() + halfWidth, Math.min(area.getCenterX(), box.getMaxX() - halfWidth)),
                    foot + LABEL_GAP + xLabels.depth() + 2,
                    Scene.CENTER);
            scene.upright(
                    yTitle,
                    Theme.LABEL,
                    Math.max(box.getX(), left - left()),
                    Math.max(area.getCenterY(), box.getY() + halfHeight));
        }

        private void paintBreak(Scene scene, double atX, double atY, int quarterTurns) {
            if (!Double.isNaN(atX + atY)) {
                AffineTransform place = AffineTransform.getTranslateInstance(atX, atY);
                place.quadrantRotate(quarterTurns);
                scene.fill(place.createTransformedShape(new Rectangle2D.Double(-1.5, -1, 3, 2)), Color.WHITE);
                Path2D slashes =
                        Shapes.line(new double[] {-2.7, -0.3, Double.NaN, 0.3, 2.7}, new double[] {3, -3, 0, 3, -3});
                scene.stroke(place.createTransformedShape(slashes), Theme.SOFT_INK, Theme.RULE);
            }
        }
    }
}

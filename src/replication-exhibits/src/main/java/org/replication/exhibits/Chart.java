package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A panel with two numeric axes. Layers are drawn in the order in which they are added, and text last. Arrays are
 * copied. A NaN leaves its mark out and breaks a line.
 */
public final class Chart extends Panel {
    private final List<BiFunction<Axis, Axis, Layer>> layers = new ArrayList<>();
    private final Axis xAxis;
    private final Axis yAxis;
    private boolean grounded;

    /** Takes the titles of the axes, with their units. */
    public Chart(String xTitle, String yTitle) {
        this(Axis.titled(xTitle), Axis.titled(yTitle));
    }

    public Chart(Axis x, Axis y) {
        xAxis = x;
        yAxis = y;
    }

    @Override
    public Chart title(String title) {
        heading = title;
        return this;
    }

    public Chart points(double[] x, double[] y) {
        return points(x, y, Series.unnamed());
    }

    public Chart points(double[] x, double[] y, Series series) {
        Values values = Values.xy(x, y);
        Series look = Cloud.styled(series, x.length);
        return add(new Layer(
                "point",
                look,
                Key.Swatch.POINT,
                values,
                frame -> frame.points(values.get("x"), values.get("y"), look)));
    }

    /** Points whose areas are in proportion to weights. The series' size is that of the largest. */
    public Chart bubbles(double[] x, double[] y, double[] weights, Series series) {
        Values values = Values.xy(x, y).and("weight", weights);
        double largest = new Extent().add(weights).high;
        Series look = series.orOpacity(0.55);
        // Points of one size, to a twentieth of a point, are drawn together; the large go under the small.
        Map<Double, List<Integer>> sizes = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < weights.length; i++) {
            double size = Math.ceil(20 * look.sizeOr(14) * Math.sqrt(weights[i] / largest)) / 20;
            if (weights[i] > 0 && Double.isFinite(size)) {
                sizes.computeIfAbsent(size, unused -> new ArrayList<>()).add(i);
            }
        }
        return add(new Layer(
                "point",
                look,
                Key.Swatch.POINT,
                values,
                frame -> sizes.forEach((size, rows) -> frame.points(
                        rows.stream().mapToDouble(i -> values.get("x")[i]).toArray(),
                        rows.stream().mapToDouble(i -> values.get("y")[i]).toArray(),
                        look.size(size)))));
    }

    /** Names beside points, moved until they do not collide. Earlier ones choose first; one with no room is left out. */
    public Chart labels(double[] x, double[] y, List<String> names) {
        Values values = Values.xy(x, y).labelled(names);
        Lettering lettering =
                names.stream().filter(name -> !name.isBlank()).count() > 40 ? Theme.SMALL.sized(5) : Theme.SMALL;
        return add(new Layer("label", Series.unnamed(), Key.Swatch.NONE, values, frame -> {
            for (int i = 0; i < values.size(); i++) {
                frame.labels.beside(
                        frame.x(values.get("x")[i]), frame.y(values.get("y")[i]), values.labels.get(i), lettering);
            }
        }));
    }

    /** The least-squares line with its 95% confidence band. On a log axis the logarithms are fitted. */
    public Chart fit(double[] x, double[] y) {
        return fit(x, y, Series.unnamed());
    }

    public Chart fit(double[] x, double[] y, Series series) {
        Values pairs = Values.xy(x, y);
        Series look = series.orColor(Theme.INK).orWidth(1);
        layers.add((across, up) -> {
            Values fit = LeastSquares.fit(pairs, across, up);
            return Layer.clipped("fit", look, Key.Swatch.LINE, fit, frame -> {
                frame.band(fit.get("x"), fit.get("y_low"), fit.get("y_high"), look.opacity(0.14));
                frame.line(fit.get("x"), fit.get("y"), look);
            });
        });
        return this;
    }

    /** The least-squares line without a band. */
    public Chart fitLine(double[] x, double[] y, Series series) {
        Values pairs = Values.xy(x, y);
        layers.add((across, up) -> {
            Values fit = LeastSquares.fit(pairs, across, up);
            return Layer.line(
                    "fit",
                    Values.xy(fit.get("x"), fit.get("y")),
                    series.orColor(Theme.INK).orWidth(1));
        });
        return this;
    }

    public Chart line(double[] x, double[] y) {
        return line(x, y, Series.unnamed());
    }

    /** Joins the points in the order given. */
    public Chart line(double[] x, double[] y, Series series) {
        return add(Layer.line("line", Values.xy(x, y), series));
    }

    /** A line that holds each value until the next x. */
    public Chart steps(double[] x, double[] y, Series series) {
        Values values = Values.xy(x, y);
        int corners = Math.max(0, 2 * x.length - 1);
        double[] across =
                IntStream.range(0, corners).mapToDouble(i -> x[(i + 1) / 2]).toArray();
        double[] up = IntStream.range(0, corners).mapToDouble(i -> y[i / 2]).toArray();
        return add(Layer.clipped("step", series, Key.Swatch.LINE, values, frame -> frame.line(across, up, series)));
    }

    /** Shades between two curves: a confidence band, or one layer of stacked areas. */
    public Chart band(double[] x, double[] low, double[] high, Series series) {
        return add(Layer.band("band", Values.of("x", x).and("y_low", low).and("y_high", high), series.orOpacity(0.22)));
    }

    /** Shades between a curve and zero. */
    public Chart area(double[] x, double[] y, Series series) {
        grounded = true;
        return add(Layer.band(
                "area", Values.of("x", x).and("y_low", new double[x.length]).and("y_high", y), series.orOpacity(0.6)));
    }

    /** Upright strokes from low to high, such as confidence intervals. */
    public Chart intervals(double[] x, double[] low, double[] high, Series series) {
        Values values = Values.of("x", x).and("y_low", low).and("y_high", high);
        return add(Layer.segments("interval", values, List.of("x", "y_low", "x", "y_high"), series.orWidth(0.9)));
    }

    public Chart horizontalIntervals(double[] y, double[] low, double[] high, Series series) {
        Values values = Values.of("y", y).and("x_low", low).and("x_high", high);
        return add(Layer.segments("interval", values, List.of("x_low", "y", "x_high", "y"), series.orWidth(0.9)));
    }

    /** Counts in so many equal bins, from the least value to the greatest. */
    public Chart histogram(double[] values, int bins, Series series) {
        Require.positive(bins, "The number of bins");
        return histogram(values, new Sample(values).edges(bins), series);
    }

    /** Counts between edges. A bin holds its lower edge, and the last its upper edge too. */
    public Chart histogram(double[] values, double[] edges, Series series) {
        Require.ascending(edges, "A histogram's edges");
        return bins(edges, new Sample(values).counts(edges), series);
    }

    /** A histogram whose heights are already known. There is one edge more than heights. */
    public Chart bins(double[] edges, double[] heights, Series series) {
        Require.that(
                edges.length == heights.length + 1,
                heights.length + " bins need " + (heights.length + 1) + " edges, but got " + edges.length + ".");
        return rectangles(
                Arrays.copyOf(edges, heights.length),
                Arrays.copyOfRange(edges, 1, edges.length),
                new double[heights.length],
                heights,
                series);
    }

    /** Bars or shaded stretches anywhere. An infinite side reaches the edge of the panel. */
    public Chart rectangles(double[] left, double[] right, double[] bottom, double[] top, Series series) {
        grounded |= Arrays.stream(bottom).allMatch(value -> value == 0);
        return add(Layer.rectangles(
                "bar",
                Values.of("x_low", left)
                        .and("x_high", right)
                        .and("y_low", bottom)
                        .and("y_high", top),
                series));
    }

    /** A Gaussian kernel density, with R's default bandwidth. */
    public Chart density(double[] values, Series series) {
        double[] kept = values.clone();
        grounded = true;
        layers.add((across, up) -> {
            Values curve = Sample.density(kept, across);
            return Layer.clipped("density", series, Key.Swatch.LINE, curve, frame -> {
                if (!series.isHollow()) {
                    frame.band(curve.get("x"), new double[curve.size()], curve.get("y"), series.opacity(0.18));
                }
                frame.line(curve.get("x"), curve.get("y"), series);
            });
        });
        return this;
    }

    /** The density of x values, in a strip above the panel. */
    public Chart densityAbove(double[] x, Series series) {
        double[] kept = x.clone();
        layers.add((across, up) -> Strips.layer(Strips.ABOVE, Sample.density(kept, across), series));
        return this;
    }

    /** The density of y values, in a strip to the right of the panel. */
    public Chart densityBeside(double[] y, Series series) {
        double[] kept = y.clone();
        layers.add((across, up) -> Strips.layer(Strips.BESIDE, Sample.density(kept, up), series));
        return this;
    }

    /** A short stroke on the x axis for each value. */
    public Chart rug(double[] x, Series series) {
        Values values = Values.of("x", x);
        Series look = series.orOpacity(0.5);
        return add(Layer.clipped("rug", look, Key.Swatch.LINE, values, frame -> {
            double[] places = Arrays.stream(values.get("x"))
                    .filter(frame.xScale::shows)
                    .map(v -> Math.rint(10 * frame.x(v)) / 10)
                    .distinct()
                    .toArray();
            frame.page.scene.stamp(
                    new Rectangle2D.Double(-0.2, -2, 0.4, 4),
                    frame.page.color(look),
                    places,
                    Frame.map(places, unused -> frame.area.getMaxY() - 2));
        }));
    }

    public Chart horizontalLine(double y) {
        return horizontalLine(y, Series.unnamed().dashed());
    }

    public Chart horizontalLine(double y, Series series) {
        return add(Layer.reference(false, y, series));
    }

    public Chart verticalLine(double x) {
        return verticalLine(x, Series.unnamed().dashed());
    }

    public Chart verticalLine(double x, Series series) {
        return add(Layer.reference(true, x, series));
    }

    /** The line on which y equals x. */
    public Chart diagonal() {
        Series look = Series.unnamed().color(Theme.SOFT_INK).width(0.7).dashed();
        return add(Layer.clipped("", look, Key.Swatch.NONE, new Values(), frame -> {
            double[] along = frame.xScale.sweep();
            frame.line(along, along, look);
        }));
    }

    public Chart arrow(double fromX, double fromY, double toX, double toY, Series series) {
        Series look = series.orColor(Theme.INK);
        Values ends = Values.of("x", fromX).and("y", fromY).and("x_end", toX).and("y_end", toY);
        return add(Layer.clipped(
                "arrow",
                look,
                Key.Swatch.LINE,
                ends,
                frame -> frame.page.arrow(frame.x(fromX), frame.y(fromY), frame.x(toX), frame.y(toY), look)));
    }

    public Chart text(double x, double y, String text) {
        return text(x, y, text, Series.unnamed());
    }

    /** Text centred on a place, in the series' colour. It is nudged to stay inside the panel and off other text. */
    public Chart text(double x, double y, String text, Series series) {
        Values values = Values.of("x", x).and("y", y).labelled(List.of(text));
        return add(new Layer(
                "text",
                series,
                Key.Swatch.NONE,
                values,
                frame -> frame.labels.at(frame.x(x), frame.y(y), text, frame.page.lettering(Theme.TEXT, series))));
    }

    /** Text in a corner, such as a slope or a sample size. */
    public Chart note(Corner corner, String text) {
        return add(new Layer(
                "note",
                Series.unnamed(),
                Key.Swatch.NONE,
                new Values().labelled(List.of(text)),
                frame -> frame.labels.note(corner, text)));
    }

    /** A small panel on top of this one, placed by shares of the plotting area from its top left. */
    public Chart inset(Panel panel, double left, double top, double width, double height) {
        addInset(panel, left, top, width, height);
        return this;
    }

    @Override
    Body body() {
        ChartBody body = new ChartBody(
                xAxis,
                yAxis,
                layers.stream().map(layer -> layer.apply(xAxis, yAxis)).toList());
        body.groundedY = grounded;
        return body;
    }

    private Chart add(Layer layer) {
        layers.add((across, up) -> layer);
        return this;
    }
}

package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** A chart's plotting area. It takes marks in the data's units, and JFreeChart places and shapes them. */
final class Frame {
    final Page page;
    final Rectangle2D area;
    final Scale xScale;
    final Scale yScale;
    final Labels labels;
    private final NumberAxis xAxis;
    private final NumberAxis yAxis;
    private final XYPlot plot;

    Frame(Page page, Rectangle2D area, Scale xScale, Scale yScale) {
        this.page = page;
        this.area = area;
        this.xScale = xScale;
        this.yScale = yScale;
        labels = new Labels(page.scene, area);
        xAxis = unit(xScale);
        yAxis = unit(yScale);
        plot = new XYPlot(null, xAxis, yAxis, null);
    }

    double x(double value) {
        return across(xScale.share(value));
    }

    double y(double value) {
        return down(yScale.share(value));
    }

    double across(double share) {
        return xAxis.valueToJava2D(share, area, RectangleEdge.BOTTOM);
    }

    double down(double share) {
        return yAxis.valueToJava2D(share, area, RectangleEdge.LEFT);
    }

    void points(double[] x, double[] y, Series series) {
        Cloud.paint(page, labels, area, map(x, this::x), map(y, this::y), series);
    }

    /** A missing value breaks the line. */
    void line(double[] x, double[] y, Series series) {
        double[] across = map(x, xScale::share);
        double[] up = map(y, yScale::share);
        int[] shown = Shapes.envelope(across, up, 0.25 / area.getWidth());
        path(
                Arrays.stream(shown).mapToDouble(i -> across[i]).toArray(),
                Arrays.stream(shown).mapToDouble(i -> up[i]).toArray(),
                series);
    }

    /** Separate strokes from each (x0, y0) to its (x1, y1). */
    void segments(double[] x0, double[] y0, double[] x1, double[] y1, Series series) {
        double[] x = new double[3 * x0.length];
        double[] y = new double[x.length];
        Arrays.fill(x, Double.NaN);
        for (int i = 0; i < x0.length; i++) {
            x[3 * i] = xScale.reach(x0[i]);
            y[3 * i] = yScale.reach(y0[i]);
            x[3 * i + 1] = xScale.reach(x1[i]);
            y[3 * i + 1] = yScale.reach(y1[i]);
        }
        path(x, y, series);
    }

    void segment(double x0, double y0, double x1, double y1, Series series) {
        segments(new double[] {x0}, new double[] {y0}, new double[] {x1}, new double[] {y1}, series);
    }

    void band(double[] x, double[] low, double[] high, Series series) {
        double[] at = map(x, xScale::share);
        double[] from = map(low, yScale::reach);
        double[] to = map(high, yScale::reach);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setAlpha(1);
        renderer.setSeriesFillPaint(0, page.color(series));
        int start = 0;
        for (int end = 0; end <= at.length; end++) {
            if (end == at.length || Double.isNaN(at[end] + from[end] + to[end])) {
                if (end - start > 1) {
                    double[] run = Arrays.copyOfRange(at, start, end);
                    render(
                            intervals(
                                    run, run, Arrays.copyOfRange(from, start, end), Arrays.copyOfRange(to, start, end)),
                            renderer);
                }
                start = end + 1;
            }
        }
    }

    void rectangles(double[] x0, double[] x1, double[] y0, double[] y1, Series series) {
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setUseYInterval(true);
        renderer.setSeriesPaint(0, series.isHollow() ? Color.WHITE : page.color(series));
        // A white edge parts neighbours, but would swallow thin bars.
        boolean parted =
                IntStream.range(0, x0.length).noneMatch(i -> Math.abs(x(x1[i]) - x(x0[i])) < 2.5) && x0.length > 1;
        renderer.setDrawBarOutline(series.isHollow() || parted);
        renderer.setSeriesOutlinePaint(0, series.isHollow() ? page.color(series) : Color.WHITE);
        renderer.setSeriesOutlineStroke(
                0, series.isHollow() ? series.orWidth(0.8).stroke() : Theme.stroke(0.3));
        render(
                intervals(
                        map(x0, xScale::reach), map(x1, xScale::reach), map(y0, yScale::reach), map(y1, yScale::reach)),
                renderer);
    }

    /** Cuts off what the painting puts beyond the axes. */
    void clipped(Runnable painting) {
        page.scene.clipped(
                new Rectangle2D.Double(area.getX() - 0.5, area.getY() - 0.5, area.getWidth() + 1, area.getHeight() + 1),
                painting);
    }

    static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    private void path(double[] x, double[] y, Series series) {
        for (int i = 1; i < x.length && x.length < 2000; i++) {
            labels.avoid(across(x[i - 1]), down(y[i - 1]), across(x[i]), down(y[i]));
        }
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {x, y});
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, page.color(series));
        renderer.setSeriesStroke(0, series.stroke());
        render(data, renderer);
    }

    private void render(XYDataset data, XYItemRenderer renderer) {
        plot.setDataset(data);
        plot.setRenderer(renderer);
        // XYPlot.draw would start Swing and the system's fonts.
        plot.render(new Recorder(page.scene), area, 0, null, null);
    }

    private static XYDataset intervals(double[] x0, double[] x1, double[] y0, double[] y1) {
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        data.addSeries("", new double[][] {x0, x0, x1, y0, y0, y1});
        return data;
    }

    private static NumberAxis unit(Scale scale) {
        NumberAxis axis = new NumberAxis();
        axis.setRange(0, 1);
        axis.setInverted(scale.axis.reversed);
        return axis;
    }
}

package org.replication.exhibits;

import java.util.List;
import java.util.function.Consumer;

/**
 * One set of marks in a chart. Its columns that start with x or y widen that axis, and all of them go to the CSV.
 *
 * @param kind its name in the CSV; empty for decoration, which is left out
 */
record Layer(String kind, Series series, Key.Swatch swatch, Values values, Consumer<Frame> painter) {
    /** A layer that the axes cut off. Points and text are not: they are drawn whole or not at all. */
    static Layer clipped(String kind, Series series, Key.Swatch swatch, Values values, Consumer<Frame> painter) {
        return new Layer(kind, series, swatch, values, frame -> frame.clipped(() -> painter.accept(frame)));
    }

    static Layer line(String kind, Values values, Series series) {
        return clipped(
                kind, series, Key.Swatch.LINE, values, frame -> frame.line(values.get("x"), values.get("y"), series));
    }

    static Layer band(String kind, Values values, Series series) {
        return clipped(
                kind,
                series,
                Key.Swatch.FILL,
                values,
                frame -> frame.band(values.get("x"), values.get("y_low"), values.get("y_high"), series));
    }

    static Layer rectangles(String kind, Values values, Series series) {
        return clipped(
                kind,
                series,
                Key.Swatch.FILL,
                values,
                frame -> frame.rectangles(
                        values.get("x_low"), values.get("x_high"), values.get("y_low"), values.get("y_high"), series));
    }

    /** Strokes between the named columns. */
    static Layer segments(String kind, Values values, List<String> ends, Series series) {
        return clipped(
                kind,
                series,
                Key.Swatch.LINE,
                values,
                frame -> frame.segments(
                        values.get(ends.get(0)),
                        values.get(ends.get(1)),
                        values.get(ends.get(2)),
                        values.get(ends.get(3)),
                        series));
    }

    /** A line across the whole area at one value of x or y. */
    static Layer reference(boolean vertical, double value, Series series) {
        Series look = series.orColor(Theme.SOFT_INK).orWidth(0.7);
        double far = Double.POSITIVE_INFINITY;
        return clipped(
                "reference",
                look,
                Key.Swatch.LINE,
                Values.of(vertical ? "x" : "y", value),
                frame -> frame.segment(
                        vertical ? value : -far,
                        vertical ? -far : value,
                        vertical ? value : far,
                        vertical ? far : value,
                        look));
    }
}

package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a group of marks is called and how it looks. A named series gets a legend entry, and the same colour in every
 * panel of a figure. Each method returns a changed copy, so a series can be a constant.
 */
public final class Series {
    private static final Series UNNAMED = new Series("");

    private final String name;
    private @Nullable Color color;
    private Marker marker = Marker.CIRCLE;
    private double width = Double.NaN;
    private double size = Double.NaN;
    private double opacity = Double.NaN;
    private double dash;
    private boolean hollow;
    private boolean inLegend = true;
    private boolean labelled;
    private String stack = "";

    private Series(String name) {
        this.name = name;
    }

    public static Series named(String name) {
        return new Series(name);
    }

    /** A series with no legend entry. */
    public static Series unnamed() {
        return UNNAMED;
    }

    public String name() {
        return name;
    }

    /** Usually one of {@link Palette}. */
    public Series color(Color newColor) {
        return with(copy -> copy.color = newColor);
    }

    public Series marker(Marker shape) {
        return with(copy -> copy.marker = shape);
    }

    /** Open points, and bars and shapes in outline. */
    public Series hollow() {
        return with(copy -> copy.hollow = true);
    }

    public Series dashed() {
        return with(copy -> copy.dash = 4);
    }

    public Series dotted() {
        return with(copy -> copy.dash = 1);
    }

    /** The width of lines, in points. */
    public Series width(double points) {
        Require.positive(points, "A line's width");
        return with(copy -> copy.width = points);
    }

    /** The diameter of points or the size of text, in points. */
    public Series size(double points) {
        Require.positive(points, "A series' size");
        return with(copy -> copy.size = points);
    }

    /** From 0, invisible, to 1, opaque. */
    public Series opacity(double share) {
        Require.that(share >= 0 && share <= 1, "Opacity runs from 0 to 1, but is " + share + ".");
        return with(copy -> copy.opacity = share);
    }

    public Series withoutLegend() {
        return with(copy -> copy.inLegend = false);
    }

    /** Prints the name at the end of the series' line, in place of a legend entry. */
    public Series labelled() {
        return withoutLegend().with(copy -> copy.labelled = true);
    }

    /** Bars of the same stack pile up, and different stacks stand side by side. */
    public Series inStack(String stackName) {
        return with(copy -> copy.stack = stackName);
    }

    @Nullable
    Color chosenColor() {
        return color;
    }

    /** An unnamed series takes this colour unless it has its own. */
    Series orColor(Color fallback) {
        return color == null && name.isEmpty() ? color(fallback) : this;
    }

    Series orOpacity(double fallback) {
        return Double.isNaN(opacity) ? opacity(fallback) : this;
    }

    Series orWidth(double fallback) {
        return Double.isNaN(width) ? width(fallback) : this;
    }

    Series solid() {
        return with(copy -> copy.dash = 0);
    }

    double sizeOr(double fallback) {
        return Double.isNaN(size) ? fallback : size;
    }

    double alpha() {
        return Double.isNaN(opacity) ? 1 : opacity;
    }

    Marker shape() {
        return marker;
    }

    boolean isHollow() {
        return hollow;
    }

    boolean isInLegend() {
        return inLegend && !name.isEmpty();
    }

    boolean isLabelled() {
        return labelled;
    }

    String stack() {
        return stack;
    }

    BasicStroke stroke() {
        float points = (float) (Double.isNaN(width) ? 1.2 : width);
        if (dash == 0) {
            return Theme.stroke(points);
        }
        float unit = Math.max(0.8f, points);
        float[] pattern = {(float) dash * unit, 2 * unit};
        return new BasicStroke(points, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    private Series with(Consumer<Series> change) {
        Series copy = new Series(name);
        copy.color = color;
        copy.marker = marker;
        copy.width = width;
        copy.size = size;
        copy.opacity = opacity;
        copy.dash = dash;
        copy.hollow = hollow;
        copy.inLegend = inLegend;
        copy.labelled = labelled;
        copy.stack = stack;
        change.accept(copy);
        return copy;
    }
}

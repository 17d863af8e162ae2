package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** One file format of a figure. Coordinates are points from the top left. */
interface Device {
    void fill(Shape shape, Color color);

    void stroke(Shape shape, Color color, BasicStroke stroke);

    /** Fills the same small shape at many places. */
    void stamp(Shape shape, Color color, double[] x, double[] y);

    /** Text from the start of its baseline, turned anticlockwise by some degrees. */
    void text(String text, Lettering lettering, double x, double y, double degrees);

    /** A grid of opaque or wholly clear ARGB cells, row by row from the top. */
    void image(int[] pixels, int columns, Rectangle2D box);

    /** Confines what follows until {@link #unclip}. Clips do not nest. */
    void clip(Shape shape);

    void unclip();

    /** The finished file, with a title and a description (the mark, if any) as its metadata. */
    byte[] finish(String title, String description);
}

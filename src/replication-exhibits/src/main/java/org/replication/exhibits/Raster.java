package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A grid of values on a map. Vector formats hold it as a picture with one pixel to a cell. */
final class Raster {
    final ColorScale scale;
    private final double[] values;
    private final int columns;
    private final Rectangle2D degrees;

    Raster(double[][] rows, double west, double south, double east, double north, ColorScale colors) {
        Require.that(
                west < east && south < north,
                "A raster needs its west, south, east and north edges in that order, but got "
                        + List.of(west, south, east, north) + ".");
        columns = rows.length == 0 ? 0 : rows[0].length;
        values = new double[rows.length * columns];
        for (int row = 0; row < rows.length; row++) {
            Require.sameLength("cells in a raster's first row", columns, "cells in another", rows[row].length);
            System.arraycopy(rows[row], 0, values, row * columns, columns);
        }
        degrees = new Rectangle2D.Double(west, south, east - west, north - south);
        scale = colors.fitted(values, false);
    }

    void paint(MapBody.View view) {
        if (values.length == 0) {
            return;
        }
        int[] pixels = new int[values.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Double.isNaN(values[i]) ? 0 : scale.color(values[i]).getRGB();
        }
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                view.projection().place(degrees.getX(), degrees.getY()),
                view.projection().place(degrees.getMaxX(), degrees.getMaxY()));
        view.page().scene.image(pixels, columns, box);
    }

    /** The centre and value of each cell that has one. */
    Values cells() {
        int[] filled = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        int rows = values.length / Math.max(1, columns);
        return Values.of(
                        "longitude",
                        Arrays.stream(filled)
                                .mapToDouble(i -> centre(degrees.getX(), degrees.getWidth(), i % columns, columns))
                                .toArray())
                .and(
                        "latitude",
                        Arrays.stream(filled)
                                .mapToDouble(i -> centre(degrees.getMaxY(), -degrees.getHeight(), i / columns, rows))
                                .toArray())
                .and("value", Arrays.stream(filled).mapToDouble(i -> values[i]).toArray());
    }

    private static double centre(double start, double length, int index, int count) {
        return Math.rint((start + length * (index + 0.5) / count) * 1e6) / 1e6;
    }
}

package org.replication.dust.data;

import org.replication.api.StepException;

/**
 * A regular grid of longitude and latitude. Cells are numbered from 0, row by row from the north-west corner.
 *
 * @param west the western edge, in degrees
 * @param north the northern edge
 * @param width the width of a cell, in degrees
 * @param height its height
 */
public record Grid(double west, double north, double width, double height, int columns, int rows) {
    /** The share of a cell by which coordinates stored in single precision may be off. */
    private static final double SLACK = 0.01;

    /** The grid with these cell centres, each in rising or falling order. */
    public static Grid ofCentres(double[] lon, double[] lat, String file) {
        double width = step(lon, "longitudes", file);
        double height = step(lat, "latitudes", file);
        return new Grid(
                Math.min(lon[0], lon[lon.length - 1]) - width / 2,
                Math.max(lat[0], lat[lat.length - 1]) + height / 2,
                width,
                height,
                lon.length,
                lat.length);
    }

    private static double step(double[] centres, String name, String file) {
        int last = centres.length - 1;
        double step = last < 1 ? 0 : (centres[last] - centres[0]) / last;
        boolean even = step != 0;
        for (int i = 0; even && i <= last; i++) {
            even = Math.abs(centres[i] - centres[0] - i * step) <= SLACK * Math.abs(step);
        }
        if (!even) {
            throw new StepException(
                    file + ": expected two or more evenly spaced " + name + ". Use a raster on a regular grid.");
        }
        return Math.abs(step);
    }

    public int size() {
        return columns * rows;
    }

    public double east() {
        return west + columns * width;
    }

    public double south() {
        return north - rows * height;
    }

    public double lon(int cell) {
        return west + (cell % columns + 0.5) * width;
    }

    public double lat(int cell) {
        int row = cell / columns;
        return north - (row + 0.5) * height;
    }

    /** The cell that holds a point, or -1. A point on a line between cells belongs to the one east or south of it. */
    public int cell(double lon, double lat) {
        if (!(lon >= west && lon <= east() && lat >= south() && lat <= north)) {
            return -1;
        }
        int column = Math.min(columns - 1, (int) ((lon - west) / width));
        int row = Math.min(rows - 1, (int) ((north - lat) / height));
        return row * columns + column;
    }

    /** The part within a box whose sides are moved to the nearest cell edges. It has no cells if the two lie apart. */
    public Grid crop(Box box) {
        int left = edge((box.west() - west) / width, columns);
        int right = edge((box.east() - west) / width, columns);
        int top = edge((north - box.north()) / height, rows);
        int bottom = edge((north - box.south()) / height, rows);
        return new Grid(west + left * width, north - top * height, width, height, right - left, bottom - top);
    }

    private static int edge(double cells, int limit) {
        return (int) Math.max(0, Math.min(limit, Math.rint(cells)));
    }

    /** Whether every cell of the other is one of this grid's, but for the rounding of stored coordinates. */
    public boolean hasCellsOf(Grid part) {
        Grid own = crop(new Box(part.west, part.east(), part.south(), part.north));
        return own.columns == part.columns
                && own.rows == part.rows
                && Math.abs(own.west - part.west) <= SLACK * width
                && Math.abs(own.north - part.north) <= SLACK * height;
    }
}

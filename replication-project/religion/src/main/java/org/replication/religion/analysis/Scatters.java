package org.replication.religion.analysis;

import java.util.List;
import org.replication.religion.table.Rows;

/** The points of several scatter plots of residuals, and the line through each. */
final class Scatters {
    record Point(double x, double y) {}

    private final Rows points;
    private final Rows lines;

    /** The columns are those that tell one plot from another. */
    Scatters(String columns) {
        points = new Rows(columns + " x y");
        lines = new Rows(columns + " b se n");
    }

    void add(List<?> labels, List<Point> plot) {
        plot.forEach(point -> points.add(labels, point.x(), point.y()));
        Trend line = Trend.through(plot, Point::x, Point::y);
        lines.add(labels, line.slope(), line.se(), plot.size());
    }

    Rows points() {
        return points;
    }

    Rows lines() {
        return lines;
    }
}

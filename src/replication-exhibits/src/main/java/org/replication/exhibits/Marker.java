package org.replication.exhibits;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** The shape of a point. */
public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS;

    /** Centred on the origin, with about the area of a circle of this diameter. */
    Shape shape(double size) {
        float radius = (float) size / 2;
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(-radius, -radius, size, size);
            case SQUARE -> new Rectangle2D.Double(-0.44 * size, -0.44 * size, 0.88 * size, 0.88 * size);
            case TRIANGLE -> ShapeUtils.createUpTriangle(1.1f * radius);
            case DIAMOND -> ShapeUtils.createDiamond(1.25f * radius);
            case CROSS -> ShapeUtils.createDiagonalCross(0.8f * radius, 0.2f * radius);
        };
    }
}

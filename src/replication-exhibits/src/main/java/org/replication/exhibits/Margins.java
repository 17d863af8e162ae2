package org.replication.exhibits;

import java.awt.geom.Rectangle2D;

/** The room around a plotting area that its axes need. */
record Margins(double left, double top, double right, double bottom) {
    static final Margins NONE = new Margins(0, 0, 0, 0);

    /** In whole points, so that growing comes to an end. */
    Margins atLeast(Margins other) {
        return new Margins(
                Math.ceil(Math.max(left, other.left)),
                Math.ceil(Math.max(top, other.top)),
                Math.ceil(Math.max(right, other.right)),
                Math.ceil(Math.max(bottom, other.bottom)));
    }

    Rectangle2D inside(Rectangle2D box) {
        return new Rectangle2D.Double(
                box.getX() + left,
                box.getY() + top,
                Math.max(4, box.getWidth() - left - right),
                Math.max(4, box.getHeight() - top - bottom));
    }
}

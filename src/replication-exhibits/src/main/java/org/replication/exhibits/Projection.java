package org.replication.exhibits;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Puts a box of longitudes and latitudes on the page. */
final class Projection {
    /** Detail finer than this, in points, cannot be seen in print. */
    private static final double GRAIN = 0.55;

    private final Rectangle2D degrees;
    private final boolean equalEarth;
    private final double squeeze;
    private final Rectangle2D plane;
    private Rectangle2D area;

    /** @param equalEarth whether to use that projection of the world; if not, meridians and parallels are straight and even */
    Projection(Rectangle2D degrees, boolean equalEarth) {
        this.degrees = degrees;
        this.equalEarth = equalEarth;
        squeeze = degrees.getWidth() > 180
                ? 1
                : StrictMath.cos(Math.toRadians(Math.min(75, Math.abs(degrees.getCenterY()))));
        Point2D low = new Point2D.Double(
                flat(degrees.getX(), 0).getX(), flat(0, degrees.getY()).getY());
        Point2D high = new Point2D.Double(
                flat(degrees.getMaxX(), 0).getX(), flat(0, degrees.getMaxY()).getY());
        plane = new Rectangle2D.Double(low.getX(), low.getY(), high.getX() - low.getX(), high.getY() - low.getY());
        area = plane;
    }

    double aspect() {
        return plane.getWidth() / plane.getHeight();
    }

    /** Takes the largest place that fits the box, and returns it. */
    Rectangle2D fit(Rectangle2D box) {
        area = Shapes.fit(box, aspect());
        return area;
    }

    Point2D place(double lon, double lat) {
        Point2D point = flat(lon, lat);
        double scale = area.getWidth() / plane.getWidth();
        point.setLocation(
                area.getX() + (point.getX() - plane.getX()) * scale,
                area.getMaxY() - (point.getY() - plane.getY()) * scale);
        return point;
    }

    /** The part of a region that is in view, without points too close to see. */
    Path2D outline(Region region) {
        Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        double step = GRAIN * degrees.getWidth() / area.getWidth();
        for (Region.Ring ring : region.rings()) {
            boolean speck = Math.max(ring.bounds.getWidth(), ring.bounds.getHeight()) < step;
            if (degrees.intersects(ring.bounds) && (!speck || region.rings().size() == 1)) {
                trace(path, ring, Math.min(step, Math.max(ring.bounds.getWidth(), ring.bounds.getHeight()) / 3));
            }
        }
        return path;
    }

    private void trace(Path2D path, Region.Ring ring, double step) {
        int last = 0;
        Point2D start = place(ring.lon[0], ring.lat[0]);
        path.moveTo(start.getX(), start.getY());
        for (int i = 1; i < ring.lon.length; i++) {
            if (Math.max(Math.abs(ring.lon[i] - ring.lon[last]), Math.abs(ring.lat[i] - ring.lat[last])) >= step) {
                Point2D point = place(ring.lon[i], ring.lat[i]);
                path.lineTo(point.getX(), point.getY());
                last = i;
            }
        }
        path.closePath();
    }

    /** Equal Earth is by Šavrič, Patterson and Jenny (2018). */
    private Point2D flat(double lon, double lat) {
        if (!equalEarth) {
            return new Point2D.Double(lon * squeeze, lat);
        }
        double sine = Math.sqrt(3) / 2 * StrictMath.sin(Math.toRadians(lat));
        double theta = StrictMath.asin(sine);
        double t2 = theta * theta;
        double t6 = t2 * t2 * t2;
        double slope = 1.340264 - 3 * 0.081106 * t2 + t6 * (7 * 0.000893 + 9 * 0.003796 * t2);
        return new Point2D.Double(
                2 / Math.sqrt(3) * Math.toRadians(lon) * Math.sqrt(1 - sine * sine) / slope,
                theta * (1.340264 - 0.081106 * t2 + t6 * (0.000893 + 0.003796 * t2)));
    }
}

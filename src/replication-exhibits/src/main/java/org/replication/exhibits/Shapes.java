package org.replication.exhibits;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Small geometry that several panels need. */
final class Shapes {
    private Shapes() {}

    /** Joins the points, with a break at each that is not finite. */
    static Path2D line(double[] x, double[] y) {
        Require.sameLength("x", x.length, "y", y.length);
        Path2D line = new Path2D.Double();
        boolean drawing = false;
        for (int i = 0; i < x.length; i++) {
            boolean finite = Double.isFinite(x[i] + y[i]);
            if (finite && drawing) {
                line.lineTo(x[i], y[i]);
            } else if (finite) {
                line.moveTo(x[i], y[i]);
            }
            drawing = finite;
        }
        return line;
    }

    /** The points that shape a line: of each run within one thin upright strip, the first, lowest, highest and last. */
    static int[] envelope(double[] x, double[] y, double strip) {
        BitSet kept = new BitSet();
        for (int first = 0; first < x.length; ) {
            int low = first;
            int high = first;
            int last = first;
            while (last + 1 < x.length
                    && Math.abs(x[last + 1] - x[first]) < strip
                    && !Double.isNaN(y[last] + y[last + 1])) {
                last++;
                low = y[last] < y[low] ? last : low;
                high = y[last] > y[high] ? last : high;
            }
            kept.set(first);
            kept.set(low);
            kept.set(high);
            kept.set(last);
            first = last + 1;
        }
        return kept.stream().toArray();
    }

    /** The largest rectangle of this width over height that fits in the middle of a box. */
    static Rectangle2D fit(Rectangle2D box, double aspect) {
        double width = Math.min(box.getWidth(), box.getHeight() * aspect);
        return new Rectangle2D.Double(
                box.getCenterX() - width / 2, box.getCenterY() - width / aspect / 2, width, width / aspect);
    }

    /** Moves ascending places apart to a least distance, staying between two bounds where there is room. */
    static double[] spread(double[] places, double distance, double low, double high) {
        double[] down = places.clone();
        double[] up = places.clone();
        int last = places.length - 1;
        for (int i = 1; i <= last; i++) {
            down[i] = Math.max(down[i], down[i - 1] + distance);
            up[last - i] = Math.min(up[last - i], up[last - i + 1] - distance);
        }
        double[] spread = new double[places.length];
        for (int i = 0; i <= last; i++) {
            spread[i] = Math.max(low + i * distance, Math.min(high - (last - i) * distance, (down[i] + up[i]) / 2));
        }
        return spread;
    }
}

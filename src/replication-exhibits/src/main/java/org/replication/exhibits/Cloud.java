package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** Many points at once: smaller and clearer the more there are. */
final class Cloud {
    private static final int CROWD = 5000;

    private Cloud() {}

    static Series styled(Series series, int count) {
        return series.size(series.sizeOr(count > CROWD ? 1.4 : count > 600 ? 2.2 : count > 60 ? 3.2 : 4))
                .orOpacity(count > CROWD ? 0.35 : count > 600 ? 0.55 : count > 60 ? 0.85 : 1);
    }

    /** Paints those that lie in the area, given in page coordinates. */
    static void paint(Page page, Labels labels, Rectangle2D area, double[] x, double[] y, Series series) {
        double size = series.sizeOr(Page.POINT_SIZE);
        // A spot that is already solid looks no different for more points, which only swell the files.
        int solid = (int) Math.min(
                100,
                Math.ceil(StrictMath.log(0.02) / StrictMath.log(1 - Math.max(0.01, Math.min(0.99, series.alpha())))));
        int columns = (int) (2 * area.getWidth()) + 3;
        byte[] piled = new byte[x.length > CROWD ? columns * ((int) (2 * area.getHeight()) + 3) : 0];
        double[] keptX = new double[x.length];
        double[] keptY = new double[x.length];
        int kept = 0;
        for (int i = 0; i < x.length; i++) {
            double across = x[i] - area.getX();
            double down = y[i] - area.getY();
            if (across > -0.01 && across < area.getWidth() + 0.01 && down > -0.01 && down < area.getHeight() + 0.01) {
                int spot = ((int) (2 * down)) * columns + (int) (2 * across);
                if (piled.length > 0) {
                    if (piled[spot] >= solid) {
                        continue;
                    }
                    piled[spot]++;
                }
                keptX[kept] = x[i];
                keptY[kept++] = y[i];
                labels.avoid(x[i], y[i], size / 2);
            }
        }
        if (kept > 0) {
            page.points(Arrays.copyOf(keptX, kept), Arrays.copyOf(keptY, kept), size, series);
        }
    }
}

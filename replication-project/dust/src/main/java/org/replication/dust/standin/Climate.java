package org.replication.dust.standin;

import java.util.Arrays;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Point;
import org.replication.stats.Draws;

/** A made-up climate that the stand-ins share, so that their maps and stations agree. None of it is measured. */
final class Climate {
    static final Point SOURCE = new Point(18.5, 17.5);
    static final Grid AFRICA = new Grid(-25, 38, 1, 1, 89, 78);

    private Climate() {}

    /** Falls from near 1 at the source, more slowly towards the west. */
    static double dustShare(double lon, double lat) {
        double east = (lon - SOURCE.lon()) / (lon < SOURCE.lon() ? 38 : 22);
        double north = (lat - SOURCE.lat()) / 15;
        return 0.04 + 0.92 * StrictMath.exp(-east * east - north * north);
    }

    /** µg/m³. */
    static double pm(double lon, double lat) {
        return 9 / (1.04 - dustShare(lon, lat));
    }

    static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    static double between(double low, double high, Draws random) {
        return low + (high - low) * random.uniform();
    }

    static int chance(double probability, Draws random) {
        return random.uniform() < probability ? 1 : 0;
    }

    static double[] normals(int count, double mean, double sd, Draws random) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> mean + sd * random.normal());
        return values;
    }
}

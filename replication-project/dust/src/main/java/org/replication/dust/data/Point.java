package org.replication.dust.data;

import java.util.List;
import java.util.stream.IntStream;

/** A place, in degrees. */
public record Point(double lon, double lat) {
    /** From the columns {@code lon} and {@code lat}. */
    public static List<Point> of(Rows rows) {
        double[] lon = rows.numbers("lon");
        double[] lat = rows.numbers("lat");
        return IntStream.range(0, lon.length)
                .mapToObj(i -> new Point(lon[i], lat[i]))
                .toList();
    }
}

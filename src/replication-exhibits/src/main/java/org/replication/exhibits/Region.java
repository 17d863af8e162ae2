package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.replication.api.StepException;

/**
 * A country, district or other area on a map, in degrees of longitude and latitude. A ring inside another is a hole.
 *
 * @param attributes what is known of it, such as the fields of a shapefile
 */
public record Region(Map<String, String> attributes, List<Ring> rings) {
    private static final double EARTH_RADIUS_KM = 6371.0072;
    private static final double ECCENTRICITY = 0.0818191908426;

    /** A closed outline. The last point joins the first, whether or not it repeats it. */
    public static final class Ring {
        final double[] lon;
        final double[] lat;
        final Rectangle2D bounds;

        public Ring(double[] longitudes, double[] latitudes) {
            Require.sameLength("longitudes", longitudes.length, "latitudes", latitudes.length);
            Require.that(
                    longitudes.length >= 3,
                    "An outline needs three points or more, but got " + longitudes.length + ".");
            lon = longitudes.clone();
            lat = latitudes.clone();
            for (int i = 0; i < lon.length; i++) {
                if (!(Math.abs(lon[i]) <= 360 && Math.abs(lat[i]) <= 90.001)) {
                    throw new StepException(
                            "An outline has the point (" + lon[i] + ", " + lat[i] + "), which is no longitude"
                                    + " and latitude in degrees. Convert projected coordinates to WGS 84 (EPSG:4326) first.");
                }
            }
            Extent across = new Extent().add(lon);
            Extent up = new Extent().add(lat);
            bounds = new Rectangle2D.Double(across.low, up.low, across.high - across.low, up.high - up.low);
        }

        public double[] longitudes() {
            return lon.clone();
        }

        public double[] latitudes() {
            return lat.clone();
        }

        /** In square kilometres; positive if the ring runs anticlockwise. */
        double signedArea() {
            double sum = 0;
            for (int i = 0; i < lon.length; i++) {
                int next = (i + 1) % lon.length;
                double mean = (equalArea(lat[i]) + 4 * equalArea((lat[i] + lat[next]) / 2) + equalArea(lat[next])) / 6;
                sum += Math.toRadians(lon[i] - lon[next]) * mean;
            }
            return sum / equalArea(90) * EARTH_RADIUS_KM * EARTH_RADIUS_KM;
        }

        boolean contains(double x, double y) {
            boolean inside = false;
            for (int i = 0; i < lon.length; i++) {
                int next = (i + 1) % lon.length;
                inside ^= (lat[i] > y) != (lat[next] > y)
                        && x < lon[i] + (lon[next] - lon[i]) * (y - lat[i]) / (lat[next] - lat[i]);
            }
            return inside;
        }

        /** In proportion to the ellipsoid's area between the equator and a latitude. */
        private static double equalArea(double latitude) {
            double sine = ECCENTRICITY * StrictMath.sin(Math.toRadians(latitude));
            return sine / (1 - sine * sine) + StrictMath.log((1 + sine) / (1 - sine)) / 2;
        }
    }

    public Region {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        rings = List.copyOf(rings);
    }

    /** A region of one outline, with no attributes. */
    public static Region of(double[] longitudes, double[] latitudes) {
        return new Region(Map.of(), List.of(new Ring(longitudes, latitudes)));
    }

    /** The attribute of this name, in any case. */
    public String attribute(String name) {
        return attributes.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new StepException("The region has no attribute " + name + ". It has: "
                        + String.join(", ", attributes.keySet()) + "."))
                .getValue();
    }

    /** The area on the WGS 84 ellipsoid, without holes. */
    public double squareKilometres() {
        return rings.stream()
                .mapToDouble(ring -> (isHole(ring) ? -1 : 1) * Math.abs(ring.signedArea()))
                .sum();
    }

    public boolean contains(double longitude, double latitude) {
        return rings.stream()
                                .filter(ring ->
                                        ring.bounds.contains(longitude, latitude) && ring.contains(longitude, latitude))
                                .count()
                        % 2
                == 1;
    }

    /** A ring may touch the one around it, so three of its points vote. */
    boolean isHole(Ring ring) {
        return rings.stream()
                                .filter(other -> other != ring && other.bounds.contains(ring.bounds))
                                .filter(other -> IntStream.range(0, 3)
                                                .map(i -> i * ring.lon.length / 3)
                                                .filter(i -> other.contains(ring.lon[i], ring.lat[i]))
                                                .count()
                                        >= 2)
                                .count()
                        % 2
                == 1;
    }
}

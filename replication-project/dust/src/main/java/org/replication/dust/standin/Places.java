package org.replication.dust.standin;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/** Stand-ins for the files of places: survey locations, the Bodélé's cells and the AERONET stations. */
public final class Places implements Step {
    /** The countries of the made-up surveys, each with a point well inside it. */
    static final NavigableMap<String, Point> SURVEYED = new TreeMap<>(Map.of(
            "Mali", new Point(-4, 15.5),
            "Nigeria", new Point(8, 9.5),
            "Ghana", new Point(-1.2, 7.8),
            "Ethiopia", new Point(39, 8.5),
            "Tanzania", new Point(35, -6),
            "Angola", new Point(18, -12.5),
            "Namibia", new Point(17.5, -22),
            "Zimbabwe", new Point(30, -19)));

    @Override
    public void run(StepContext context) {
        Draws random = Draws.seeded(context.seed());
        switch (context.item("input")) {
            case "locations" -> locations(random).write(context, Inputs.LOCATIONS);
            case "bodele" -> bodele().write(context, Inputs.BODELE);
            default -> aeronet(random).write(context, Inputs.AERONET);
        }
    }

    private static ResultTable locations(Draws random) {
        ResultTable table = new ResultTable("lon", "lat", "urban", "region", "n_births");
        for (Point centre : SURVEYED.values()) {
            for (int i = 0; i < 60; i++) {
                Point place = near(centre, 1.5, random);
                table.add(
                        place.lon(),
                        place.lat(),
                        Climate.chance(0.3, random),
                        centre.lon() < 15 ? 1 : 0,
                        1 + random.below(60));
            }
        }
        return table;
    }

    /** An ellipse of 0.1° cells. */
    private static ResultTable bodele() {
        ResultTable table = new ResultTable("lon", "lat");
        for (int north = -12; north <= 12; north++) {
            for (int east = -24; east <= 24; east++) {
                if (east * east + 4 * north * north <= 24 * 24) {
                    table.add(
                            Climate.rounded(Climate.SOURCE.lon() + 0.05 + 0.1 * east),
                            Climate.rounded(Climate.SOURCE.lat() + 0.05 + 0.1 * north));
                }
            }
        }
        return table;
    }

    private static ResultTable aeronet(Draws random) {
        ResultTable table =
                new ResultTable("site", "lon", "lat", "year", "month", "day", "dust", "nondust", "vol", "study_sample");
        List<Point> centres = List.copyOf(SURVEYED.values());
        for (int station = 1; station <= 24; station++) {
            Point place = near(centres.get(station % centres.size()), 3, random);
            for (int year = 2012; year <= 2016; year++) {
                for (int month = 1; month <= 12; month++) {
                    int dust = Climate.chance(Climate.dustShare(place.lon(), place.lat()), random);
                    table.add(
                            "Synthetic station " + station,
                            place.lon(),
                            place.lat(),
                            year,
                            month,
                            15,
                            dust,
                            1 - dust,
                            Climate.between(0.05, 0.5, random),
                            station % 5 == 0 ? 0 : 1);
                }
            }
        }
        return table;
    }

    private static Point near(Point centre, double degrees, Draws random) {
        return new Point(
                Climate.rounded(centre.lon() + Climate.between(-degrees, degrees, random)),
                Climate.rounded(centre.lat() + Climate.between(-degrees, degrees, random)));
    }
}

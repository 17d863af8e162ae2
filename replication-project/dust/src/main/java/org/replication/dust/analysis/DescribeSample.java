package org.replication.dust.analysis;

import java.util.Arrays;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Figure ED1: the survey locations and their births, by region and by distance from the Bodélé. */
public final class DescribeSample implements Step {
    private static final double KM_PER_DEGREE = 111;

    @Override
    public void run(StepContext context) {
        Rows locations = Rows.read(context, Inputs.LOCATIONS);
        double[] births = locations.numbers("n_births");
        double[] urban = locations.numbers("urban");
        ResultTable regions = new ResultTable("region", "locations", "urban_locations", "births");
        Spacing.of(1)
                .group(locations.numbers("region"))
                .forEach((region, rows) ->
                        regions.add(region.intValue(), rows.size(), sum(urban, rows), sum(births, rows)));
        regions.write(context, "{out}/results/ed1a_counts.csv");
        new ResultTable("locations", "births")
                .add(locations.size(), (long) Arrays.stream(births).sum())
                .write(context, "{out}/results/sample.csv");

        ResultTable bins = new ResultTable("distance_km", "locations", "births");
        Spacing.of(250)
                .group(distances(Point.of(locations), Rows.read(context, Inputs.BODELE)))
                .forEach((km, rows) -> bins.add(km.intValue(), rows.size(), sum(births, rows)));
        bins.write(context, "{out}/results/ed1b_distance.csv");
    }

    /** Whole km to the nearest point of the Bodélé. As in the authors' script, degrees count as a flat plane. */
    private static double[] distances(List<Point> places, Rows bodele) {
        double[] lon = bodele.numbers("lon");
        double[] lat = bodele.numbers("lat");
        return places.stream()
                .mapToDouble(place -> {
                    double least = Double.POSITIVE_INFINITY;
                    for (int i = 0; i < lon.length; i++) {
                        double east = lon[i] - place.lon();
                        double north = lat[i] - place.lat();
                        least = Math.min(least, east * east + north * north);
                    }
                    return Math.rint(KM_PER_DEGREE * Math.sqrt(least));
                })
                .toArray();
    }

    private static long sum(double[] counts, List<Integer> rows) {
        return rows.stream().mapToLong(row -> (long) counts[row]).sum();
    }
}

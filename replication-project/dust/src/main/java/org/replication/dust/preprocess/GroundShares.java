package org.replication.dust.preprocess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Stations;
import org.replication.formats.ResultTable;

/** The share of dust in the aerosol volume that each AERONET station classified, by year and over all years. */
public final class GroundShares implements Step {
    private record Group(String site, int year, int studySample, double lon, double lat) {}

    private static final Comparator<Group> ORDER = Comparator.comparing(Group::site, Stations.BY_NAME)
            .thenComparingInt(Group::year)
            .thenComparingInt(Group::studySample)
            .thenComparingDouble(Group::lon)
            .thenComparingDouble(Group::lat);

    @Override
    public void run(StepContext context) {
        List<Stations.Year> years = new ArrayList<>();
        ResultTable byYear = new ResultTable(
                "site", "year", "study_sample", "lon", "lat", "dust_volume", "nondust_volume", "dust_share");
        volumes(Rows.read(context, Inputs.AERONET)).forEach((group, volume) -> {
            double share = volume[0] / (volume[0] + volume[1]);
            byYear.add(group.site, group.year, group.studySample, group.lon, group.lat, volume[0], volume[1], share);
            years.add(new Stations.Year(
                    group.site, group.year, group.studySample, new Point(group.lon, group.lat), share));
        });
        byYear.write(context, "{out}/results/ed3_aeronet_site_years.csv");

        Map<String, List<Stations.Year>> sites = Stations.bySite(years);
        ResultTable bySite = new ResultTable("site", "study_sample", "lon", "lat", "years", "dust_share");
        sites.forEach((site, own) -> bySite.add(
                site,
                Stations.mean(own, Stations.Year::studySample),
                Stations.mean(own, year -> year.place().lon()),
                Stations.mean(own, year -> year.place().lat()),
                own.size(),
                Stations.mean(own, Stations.Year::share)));
        bySite.write(context, "{out}/results/ed3_aeronet_sites.csv");

        long mapped = sites.values().stream()
                .filter(own -> Stations.mean(own, Stations.Year::studySample) == 1)
                .count();
        new ResultTable("groups", "sites", "study_sites")
                .add(years.size(), sites.size(), mapped)
                .write(context, "{out}/results/ed3_counts.csv");
    }

    /** The volumes of dust and of other aerosol. */
    private static Map<Group, double[]> volumes(Rows days) {
        List<String> sites = days.texts("site");
        List<Point> places = Point.of(days);
        double[] year = days.numbers("year");
        double[] study = days.numbers("study_sample");
        double[] dust = days.numbers("dust");
        double[] other = days.numbers("nondust");
        double[] volume = days.numbers("vol");
        Map<Group, double[]> sums = new TreeMap<>(ORDER);
        for (int i = 0; i < days.size(); i++) {
            Point place = places.get(i);
            Group group = new Group(sites.get(i), (int) year[i], (int) study[i], place.lon(), place.lat());
            double[] sum = sums.computeIfAbsent(group, first -> new double[2]);
            sum[0] += dust[i] * volume[i];
            sum[1] += other[i] * volume[i];
        }
        return sums;
    }
}

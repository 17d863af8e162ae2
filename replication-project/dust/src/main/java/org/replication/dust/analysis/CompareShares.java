package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.RasterFile;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Stations;
import org.replication.formats.ResultTable;
import org.replication.stats.Line;
import org.replication.stats.LinearFit;

/** Figures ED3a to ED3c: the dust share that the satellite product gives at each station, against the station's own. */
public final class CompareShares implements Step {
    private static final int FIRST_YEAR = 1998;
    private static final int YEARS = 19;

    @Override
    public void run(StepContext context) {
        List<Layer> layers =
                RasterFile.read(context.input(Inputs.DUST_SHARE_GRID).path());
        if (layers.size() != YEARS) {
            throw new StepException("figED3_dust_share.nc has " + layers.size()
                    + " layers. Expected 19, one for each year from 1998 to 2016.");
        }
        List<Stations.Year> groups = Stations.years(Rows.read(context, "{out}/results/ed3_aeronet_site_years.csv"));
        ResultTable byYear = new ResultTable("site", "year", "ground_share", "satellite_share");
        ResultTable bySite = new ResultTable("site", "study_sample", "lon", "lat", "ground_share", "satellite_share");
        Stations.bySite(groups).forEach((site, own) -> {
            Map<Integer, Double> satellite = satelliteShares(own, layers);
            own.forEach(group -> byYear.add(site, group.year(), group.share(), satellite.get(group.year())));
            bySite.add(
                    site,
                    Stations.mean(own, Stations.Year::studySample),
                    Stations.mean(own, group -> group.place().lon()),
                    Stations.mean(own, group -> group.place().lat()),
                    Stations.mean(own, Stations.Year::share),
                    Stations.mean(own, group -> satellite.getOrDefault(group.year(), Double.NaN)));
        });
        byYear.write(context, "{out}/results/ed3_site_years.csv");
        bySite.write(context, "{out}/results/ed3_sites.csv");

        ResultTable fits = new ResultTable("panel", "n", "r2", "adjusted_r2");
        fit(fits, "a", byYear);
        fit(fits, "b", bySite);
        fits.write(context, "{out}/results/ed3_fit.csv");
    }

    /** By year. A station that moved within a year gets the mean of its positions. */
    private static Map<Integer, Double> satelliteShares(List<Stations.Year> station, List<Layer> layers) {
        Map<Integer, List<Stations.Year>> positions = new HashMap<>();
        station.stream()
                .filter(group -> group.year() >= FIRST_YEAR && group.year() < FIRST_YEAR + YEARS)
                .forEach(group -> positions
                        .computeIfAbsent(group.year(), year -> new ArrayList<>())
                        .add(group));
        Map<Integer, Double> shares = new HashMap<>();
        positions.forEach((year, groups) -> shares.put(
                year,
                Stations.mean(
                        groups,
                        group -> layers.get(year - FIRST_YEAR)
                                .at(group.place().lon(), group.place().lat()))));
        return shares;
    }

    private static void fit(ResultTable fits, String panel, ResultTable points) {
        Rows rows = new Rows(points.table(), "the stations");
        LinearFit fit = Line.fit(rows.numbers("ground_share"), rows.numbers("satellite_share"))
                .regression();
        fits.add(panel, fit.observations(), fit.r2(), fit.adjustedR2());
    }
}

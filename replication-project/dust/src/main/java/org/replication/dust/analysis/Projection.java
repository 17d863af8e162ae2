package org.replication.dust.analysis;

import java.util.Arrays;
import java.util.List;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/**
 * Projected rain over the Bodélé, carried through to PM2.5 and to infant deaths in West Africa (Figure 4). Taking every
 * product of a model and the draws gives what the authors' resampling gives on average, with no randomness.
 */
final class Projection {
    private static final double[] RAIN_AND_PM_EDGES = edges(15, 2);
    private static final double[] DEATH_EDGES = edges(25, 5);

    private final double[] rain;
    private final double[] betaPm;
    private final double[] betaImr;
    private final Products pm;
    private final Products deaths;

    /**
     * @param rain the change in each model, in mm
     * @param betaPm draws of µg/m³ per unit of rain
     * @param betaImr draws of the probability of death per µg/m³
     */
    Projection(double[] rain, double[] betaPm, double[] betaImr) {
        this.rain = rain;
        this.betaPm = betaPm;
        this.betaImr = betaImr;
        pm = new Products(rain, betaPm);
        deaths = perThousand(pm.toArray(), betaImr);
    }

    /** Before outcomes are clamped to the axes. */
    ResultTable summary() {
        ResultTable summary = Summaries.summary();
        Summaries.describe(summary, "a_rain_mm", Products.of(rain));
        Summaries.describe(summary, "b_pm25", pm);
        return Summaries.describe(summary, "c_deaths_per_1000", deaths);
    }

    /** The expected shares, beside those of one run of the authors' resampling. */
    ResultTable histograms(Draws random) {
        double[] pmRun = Arrays.stream(resample(betaPm, random))
                .flatMap(beta -> Arrays.stream(resample(rain, random)).map(change -> change * beta))
                .toArray();
        Products deathsRun = perThousand(resample(pmRun, random), resample(betaImr, random));
        ResultTable table = new ResultTable("panel", "lower", "upper", "count", "share", "share_one_random_run");
        for (Histogram.Bin bin : Histogram.of(Products.of(rain), RAIN_AND_PM_EDGES)) {
            table.add("a", bin.lower(), bin.upper(), bin.count(), bin.share(), null);
        }
        add(table, "b", pm, Products.of(pmRun), RAIN_AND_PM_EDGES);
        add(table, "c", deaths, deathsRun, DEATH_EDGES);
        return table;
    }

    private static void add(ResultTable table, String panel, Products all, Products run, double[] edges) {
        List<Histogram.Bin> expected = Histogram.of(all, edges);
        List<Histogram.Bin> drawn = Histogram.of(run, edges);
        for (int i = 0; i < expected.size(); i++) {
            Histogram.Bin bin = expected.get(i);
            table.add(
                    panel,
                    bin.lower(),
                    bin.upper(),
                    bin.count(),
                    bin.share(),
                    drawn.get(i).share());
        }
    }

    private static Products perThousand(double[] pm, double[] betaImr) {
        return new Products(pm, Arrays.stream(betaImr).map(beta -> 1000 * beta).toArray());
    }

    private static double[] resample(double[] values, Draws random) {
        return Arrays.stream(random.rows(values.length))
                .mapToDouble(row -> values[row])
                .toArray();
    }

    private static double[] edges(int limit, int width) {
        double[] edges = new double[2 * limit / width + 1];
        Arrays.setAll(edges, i -> i * width - limit);
        return edges;
    }
}

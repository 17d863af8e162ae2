package org.replication.dust.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Site;
import org.replication.dust.data.Stored;
import org.replication.formats.ResultTable;
import org.replication.stats.Loess;
import org.replication.stats.LoessFit;

/** Figure ED2b: the stored correlations of Bodélé dust with a site's dust some days later, smoothed from lag 0 on. */
public final class SmoothCorrelations implements Step {
    private static final int FIRST_LAG = -2;
    private static final int LAST_LAG = 6;

    @Override
    public void run(StepContext context) {
        Stored sites = Stored.read(context.input(Inputs.LAGGED_CORRELATIONS)).get("cors");
        double[] lags = IntStream.rangeClosed(0, LAST_LAG).asDoubleStream().toArray();
        ResultTable table = new ResultTable("site", "lag", "correlation", "smoothed", "plotted");
        ResultTable peaks = new ResultTable("site", "lag", "peak");
        for (String site : sites.names()) {
            double[] correlations = sites.get(site).draws();
            if (correlations.length != LAST_LAG - FIRST_LAG + 1) {
                throw sites.get(site).unexpected("nine correlations, for the lags from -2 to 6");
            }
            LoessFit curve = Loess.withSpan(1)
                    .direct()
                    .fit(lags, Arrays.copyOfRange(correlations, -FIRST_LAG, correlations.length));
            int peak = 0;
            for (int lag = FIRST_LAG; lag <= LAST_LAG; lag++) {
                double smoothed = lag < 0 ? Double.NaN : curve.at(lag);
                table.add(site, lag, correlations[lag - FIRST_LAG], smoothed, Site.isDrawn(site) ? 1 : 0);
                peak = smoothed > curve.at(peak) ? lag : peak;
            }
            peaks.add(site, peak, curve.at(peak));
        }
        table.write(context, "{out}/results/ed2b_correlations.csv");
        peaks.write(context, "{out}/results/ed2b_peaks.csv");
    }
}

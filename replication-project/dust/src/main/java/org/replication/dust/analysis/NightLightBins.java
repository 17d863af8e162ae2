package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.Columns;
import org.replication.formats.ResultTable;

/** Figure 1e: dust and other PM2.5 by bins of night lights, a measure of local economic activity. */
public final class NightLightBins implements Step {
    @Override
    public void run(StepContext context) {
        Rows cells = Rows.read(context.input(Inputs.NIGHT_LIGHTS), Columns.of("nl", "pm", "pm_anthro", "pm_dust"));
        double[] pm = cells.numbers("pm");
        double[] anthro = cells.numbers("pm_anthro");
        double[] dust = cells.numbers("pm_dust");
        Map<Double, List<Integer>> groups = Spacing.of(5).group(cells.numbers("nl"));

        ResultTable bins = new ResultTable(
                "nightlights",
                "n",
                "pm_mean",
                "anthro_mean",
                "anthro_q25",
                "anthro_q75",
                "dust_mean",
                "dust_mean_as_authors",
                "dust_q25",
                "dust_q75");
        List<Double> anthroMeans = new ArrayList<>();
        List<Double> dustMeans = new ArrayList<>();
        groups.forEach((lights, members) -> {
            Binned local = Binned.of(anthro, members);
            Binned blown = Binned.of(dust, members);
            bins.add(
                    lights,
                    members.size(),
                    Binned.of(pm, members).mean(),
                    local.mean(),
                    local.q25(),
                    local.q75(),
                    blown.mean(),
                    asAuthors(blown.mean()),
                    blown.q25(),
                    blown.q75());
            anthroMeans.add(local.mean());
            dustMeans.add(blown.mean());
        });
        bins.write(context, "{out}/results/fig1e_bins.csv");

        List<Double> x = List.copyOf(groups.keySet());
        ResultTable lines = new ResultTable("series", "intercept", "slope");
        Binned.addLine(lines, "anthro_mean", x, anthroMeans);
        Binned.addLine(lines, "dust_mean", x, dustMeans);
        Binned.addLine(
                lines,
                "dust_mean_as_authors",
                x,
                dustMeans.stream().map(NightLightBins::asAuthors).toList());
        lines.write(context, "{out}/results/fig1e_lines.csv");
    }

    /** The authors' script replaces the highest means before it plots and fits them. */
    private static double asAuthors(double dustMean) {
        return dustMean > 14.5 ? 14 : dustMean;
    }
}

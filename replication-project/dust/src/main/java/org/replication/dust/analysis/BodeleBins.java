package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Figures 1c and 1d: clusters binned by the dust and by the rain over the Bodélé that their births saw. */
public final class BodeleBins implements Step {
    /** The ends of the range belong to the dots. */
    private record Dots(double step, double low, double high) {}

    /** The histogram along the foot. The ends of its range are left out, and its counts are clamped for display. */
    private record Rug(double step, double low, double high, int least, int most) {}

    private record Panel(String letter, String column, Dots dots, Rug rug) {}

    private static final List<Panel> PANELS = List.of(
            new Panel("c", "dust_bod_post", new Dots(1, 67, 80), new Rug(0.1, 66, 81, 25, Integer.MAX_VALUE)),
            new Panel("d", "rain_bod_post", new Dots(0.5, 41, 46), new Rug(0.005, 41, 46, 5, 150)));

    @Override
    public void run(StepContext context) {
        Rows clusters = Rows.read(context, "{out}/derived/cluster_means.csv");
        double[] pm = clusters.numbers("pm25_post");
        ResultTable bins = new ResultTable("panel", "x", "clusters", "mean", "q25", "median", "q75");
        ResultTable lines = new ResultTable("panel", "intercept", "slope");
        ResultTable rugs = new ResultTable("panel", "x", "count_clamped", "count");
        for (Panel panel : PANELS) {
            double[] x = clusters.numbers(panel.column);
            Dots dots = panel.dots;
            Map<Double, List<Integer>> groups = Spacing.of(dots.step).group(x).subMap(dots.low, true, dots.high, true);
            if (groups.size() < 3) {
                throw new StepException("Figure 1" + panel.letter + " bins the clusters whose mean " + panel.column
                        + " lies from " + dots.low + " to " + dots.high + ", and the birth table fills only "
                        + groups.size() + " of those bins. Check the units of that column.");
            }
            List<Double> means = new ArrayList<>();
            groups.forEach((centre, members) -> {
                Binned bin = Binned.of(pm, members);
                bins.add(panel.letter, centre, members.size(), bin.mean(), bin.q25(), bin.median(), bin.q75());
                means.add(bin.mean());
            });
            Binned.addLine(lines, panel.letter, List.copyOf(groups.keySet()), means);

            Rug rug = panel.rug;
            Spacing.of(rug.step)
                    .group(x)
                    .subMap(rug.low, false, rug.high, false)
                    .forEach((centre, members) -> {
                        int count = members.size();
                        rugs.add(panel.letter, centre, Math.max(rug.least, Math.min(rug.most, count)), count);
                    });
        }
        bins.write(context, "{out}/results/fig1cd_bins.csv");
        lines.write(context, "{out}/results/fig1cd_lines.csv");
        rugs.write(context, "{out}/results/fig1cd_rug.csv");
    }
}

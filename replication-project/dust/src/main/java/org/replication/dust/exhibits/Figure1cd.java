package org.replication.dust.exhibits;

import java.util.Arrays;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Local PM2.5 against dust and rain over the Bodélé. */
public final class Figure1cd implements Step {
    private static final Series MEAN = Series.named("Mean of clusters").color(Palette.BLUE);
    private static final Series QUARTILES = Series.named("Quartiles").color(Palette.SKY);
    private static final Series FIT =
            Series.named("Line through the means").color(Palette.BLACK).dashed();
    private static final Series RUG = Series.named("Number of clusters").color(Palette.GREY);

    /** The histogram of clusters stands on this value of the y axis, and is at most so high. */
    private static final double FOOT = -2.5;

    private static final double RUG_HEIGHT = 10;

    @Override
    public void run(StepContext context) {
        Figure.of(
                        panel(context, "c", "Dust PM₂.₅ over the Bodélé (µg/m³)", 0.1)
                                .title("c  Dust"),
                        panel(context, "d", "Rain over the Bodélé (mm)", 0.005).title("d  Rain"))
                .unlettered()
                .note(
                        "As in the script, the counts of clusters are raised to 25 in c, and held between 5 and 150 in d.")
                .write(context, "{out}/figures/fig1cd");
    }

    private static Chart panel(StepContext context, String letter, String xTitle, double rugStep) {
        Rows bins = Results.read(context, "fig1cd_bins").where("panel", letter);
        Rows rug = Results.read(context, "fig1cd_rug").where("panel", letter);
        double[] centres = rug.numbers("x");
        double[] counts = rug.numbers("count_clamped");
        double most = Arrays.stream(counts).max().orElse(1);
        double[] x = bins.numbers("x");
        Chart chart = new Chart(xTitle, "Local PM₂.₅ (µg/m³)")
                .intervals(x, bins.numbers("q25"), bins.numbers("q75"), QUARTILES)
                .points(x, bins.numbers("mean"), MEAN)
                .rectangles(
                        Arrays.stream(centres)
                                .map(centre -> centre - rugStep / 2)
                                .toArray(),
                        Arrays.stream(centres)
                                .map(centre -> centre + rugStep / 2)
                                .toArray(),
                        Arrays.stream(centres).map(centre -> FOOT).toArray(),
                        Arrays.stream(counts)
                                .map(count -> FOOT + RUG_HEIGHT * count / most)
                                .toArray(),
                        RUG);
        return Results.line(chart, Results.read(context, "fig1cd_lines").where("panel", letter), x, FIT);
    }
}

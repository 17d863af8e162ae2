package org.replication.dust.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Dust does not rise with economic activity, though other PM2.5 does. */
public final class Figure1e implements Step {
    private static final Series OTHER = Series.named("Not dust").color(Palette.BLUE);
    private static final Series DUST =
            Series.named("Dust").color(Palette.ORANGE).hollow();
    private static final Series REPLACED = Series.named("Dust, as in the authors' script")
            .color(Palette.GREY)
            .marker(Marker.CROSS)
            .dashed();

    @Override
    public void run(StepContext context) {
        Rows bins = Results.read(context, "fig1e_bins");
        Rows lines = Results.read(context, "fig1e_lines");
        double[] x = bins.numbers("nightlights");
        double[] dust = bins.numbers("dust_mean");
        double[] drawn = bins.numbers("dust_mean_as_authors");
        Rows replaced = bins.where(bin -> dust[bin] != drawn[bin]);
        Chart chart = new Chart(
                        Axis.titled("Night lights (digital number)"),
                        Axis.titled("PM₂.₅ (µg/m³)").including(10, 20))
                .points(x, bins.numbers("anthro_mean"), OTHER)
                .points(x, dust, DUST)
                .points(replaced.numbers("nightlights"), replaced.numbers("dust_mean_as_authors"), REPLACED);
        Results.line(chart, lines.where("series", "anthro_mean"), x, OTHER);
        Results.line(chart, lines.where("series", "dust_mean"), x, DUST);
        Results.line(chart, lines.where("series", "dust_mean_as_authors"), x, REPLACED);
        Figure.of(chart)
                .note(
                        "Means of cell-years in bins of 5, with the line through them. The authors' script sets dust means"
                                + " above 14.5 to 14 (crosses), which gives the dashed line.")
                .write(context, "{out}/figures/fig1e");
    }
}

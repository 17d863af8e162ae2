package org.replication.dust.exhibits;

import java.util.stream.DoubleStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Projected changes by 2050 in Bodélé rain, and in West Africa's PM2.5 and infant mortality. */
public final class Figure4 implements Step {
    private static final Series REFITTED = Series.named("With the effect of rain bootstrapped anew from the cell table")
            .color(Palette.BLACK)
            .width(0.7);

    @Override
    public void run(StepContext context) {
        boolean fresh = context.flag("fresh_draws");
        Rows bins = Results.read(context, "fig4_histograms");
        Series draws =
                Series.named(fresh ? "New draws" : "The authors' stored draws").color(Palette.ORANGE);
        Chart rain = Results.histogram(
                new Chart("Change in Bodélé rain (mm)", "Climate models (%)"),
                bins.where("panel", "a"),
                Series.unnamed().color(Palette.SKY));
        Chart pm = Results.histogram(
                new Chart("Change in PM₂.₅ (µg/m³)", "Outcomes (%)"), bins.where("panel", "b"), draws);
        Chart deaths = Results.histogram(
                new Chart("Change in deaths per 1,000 births", "Outcomes (%)"), bins.where("panel", "c"), draws);
        if (!fresh) {
            Rows refitted = Results.read(context, "fig4_histograms_refitted");
            outline(pm, refitted.where("panel", "b"));
            outline(deaths, refitted.where("panel", "c"));
        }
        Figure.of(rain, pm, deaths)
                .sharedLegend()
                .note("Rises in rain are capped at 15 mm, and the outer bars hold all that lies beyond them. The y axes"
                        + " give the true shares; in the paper those of b and c read three quarters of them.")
                .write(context, "{out}/figures/fig4");
    }

    private static void outline(Chart chart, Rows bins) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Rows bin : bins.each()) {
            x.add(bin.number("lower")).add(bin.number("upper"));
            y.add(100 * bin.number("share")).add(100 * bin.number("share"));
        }
        chart.line(x.build().toArray(), y.build().toArray(), REFITTED);
    }
}

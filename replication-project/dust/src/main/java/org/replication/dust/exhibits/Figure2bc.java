package org.replication.dust.exhibits;

import java.util.Arrays;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The placebo coefficients, with the actual one beyond a break in the axis. */
public final class Figure2bc implements Step {
    private static final Series TIME = Series.named("Shuffled over time").color(Palette.SKY);
    private static final Series SPACE =
            Series.named("Shuffled over space").color(Palette.BLACK).opacity(0.8);

    @Override
    public void run(StepContext context) {
        Rows bins = Results.read(context, "fig2bc_histograms");
        Rows actual = Results.read(context, "fig2bc_actual");
        Figure.of(
                        panel(bins, "beta_dust_timing", "beta_dust_share", actual.where("instrument", "dust"))
                                .title("b  Dust instrument"),
                        panel(bins, "beta_rain_timing", "beta_dust_share_rain", actual.where("instrument", "rain"))
                                .title("c  Rain instrument"))
                .unlettered()
                .note(
                        "Panel c shows the rain placebos, as the paper does. The authors' script plots those of dust again.")
                .write(context, "{out}/figures/fig2bc");
    }

    private static Chart panel(Rows all, String overTime, String overSpace, Rows actual) {
        Rows time = all.where("series", overTime);
        Rows space = all.where("series", overSpace);
        double reach = 1.2
                * Stream.of(time, space)
                        .flatMapToDouble(bins ->
                                Stream.of("lower", "upper").flatMapToDouble(edge -> Arrays.stream(bins.numbers(edge))))
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        double estimate = actual.number("coefficient");
        Axis x = Axis.titled("First-stage coefficient");
        if (Math.abs(estimate) > 3 * reach) {
            double margin = Math.copySign(reach / 4, estimate);
            double near = Math.copySign(reach, estimate);
            double far = estimate - margin;
            x = x.including(-near, estimate + margin).gap(Math.min(near, far), Math.max(near, far));
        }
        Chart chart = new Chart(x, Axis.titled("Share of placebos (%)"));
        Results.histogram(chart, time, TIME);
        Results.histogram(chart, space, SPACE);
        return chart.verticalLine(
                estimate,
                Series.named("Actual coefficient, " + actual.text("origin")).color(Palette.RED));
    }
}

package org.replication.mortality.exhibits;

import java.util.Arrays;
import java.util.Locale;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The share of women with any child death by age, as a share and as log odds. */
public final class Figures1A2 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure1");
        draw(results, "share_", "Share with any child death under five")
                .write(context, "{out}/figures/summary_plot_shares");
        draw(results, "logit_", "Log odds of any child death under five")
                .write(context, "{out}/figures/summary_plot_logodds");
    }

    private static Figure draw(Results results, String scale, String title) {
        double[] age = results.numbers("agecat");
        double[] low = results.numbers(scale + "nosib");
        double[] high = results.numbers(scale + "anysib");
        long spared = (long) Arrays.stream(results.numbers("n_nosib")).sum();
        long bereaved = (long) Arrays.stream(results.numbers("n_anysib")).sum();
        long percent = Math.round(100.0 * (double) spared / (double) (spared + bereaved));
        Series any = group("Any sibling death", bereaved, 100 - percent).color(Palette.RED);
        Series none = group("No sibling death", spared, percent).color(Palette.BLUE);
        return Figure.of(new Chart(Labels.ageGroups(), Axis.titled(title))
                        .band(
                                age,
                                low,
                                results.numbers(scale + "plus"),
                                Series.named("Gap within surveys").color(Palette.GREY))
                        .line(age, high, any)
                        .points(age, high, any)
                        .line(age, low, none)
                        .points(age, low, none))
                .size(140, 100);
    }

    private static Series group(String name, long women, long percent) {
        return Series.named(String.format(Locale.ROOT, "%s (%,d women, %d%%)", name, women, percent));
    }
}

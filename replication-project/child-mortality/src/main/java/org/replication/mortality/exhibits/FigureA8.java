package org.replication.mortality.exhibits;

import java.util.Locale;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Marginal effects against odds ratios. */
public final class FigureA8 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure_a8");
        Chart chart = new Chart(Labels.ODDS_RATIO, "Change in the risk of death");
        for (String baseline : results.distinct("baseline")) {
            Results curve = results.where("baseline", baseline);
            String name = String.format(Locale.ROOT, "Baseline risk %.2f", curve.number("baseline"));
            chart.line(
                    curve.numbers("odds_ratio"),
                    curve.numbers("marginal_effect"),
                    Series.named(name).labelled());
        }

        double from =
                results.where("baseline", "0.2").where("odds_ratio", "1.1").number("marginal_effect");
        for (int arrow = 0; arrow < 6; arrow++) {
            double angle = Math.toRadians(-25 * arrow);
            chart.arrow(
                    1.1,
                    from,
                    1.1 + 0.025 * Math.cos(angle),
                    from + 0.005 * Math.sin(angle),
                    Series.unnamed().color(Palette.BLACK));
        }
        Figure.of(chart)
                .size(140, 95)
                .note("The arrows are illustrative: they show where a population might move as its mortality falls.")
                .write(context, "{out}/figures/me_vs_or");
    }
}

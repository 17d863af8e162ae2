package org.replication.mortality.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;

/** The odds ratio in each country. */
public final class FigureA7 implements Step {
    @Override
    public void run(StepContext context) {
        List<Results> countries = Results.read(context, "figure_a7").each();
        CategoryChart chart = new CategoryChart("Odds ratio for each sibling death under five")
                .horizontal()
                .reference(1);
        for (Results row : countries) {
            chart.estimate(
                    Labels.shortCountry(row.text("country")),
                    row.number("exp_coef"),
                    row.number("exp_lo"),
                    row.number("exp_hi"));
        }
        Figure.of(chart).size(130, 35 + 4.0 * countries.size()).write(context, "{out}/figures/dot_whiskers");
    }
}

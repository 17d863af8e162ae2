package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;

/** The slope on under-five mortality without each country. */
public final class FigureA11 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure_a11");
        Figure.of(
                        chart(results.where("outcome", "or"), Labels.ODDS_RATIO).categoryTitle("Country left out"),
                        chart(results.where("outcome", "marg"), Labels.MARGINAL_EFFECT)
                                .withoutCategoryLabels())
                .size(180, 35 + 4.0 * results.distinct("left_out").size())
                .write(context, "{out}/figures/leave_one_out");
    }

    private static CategoryChart chart(Results fits, String outcome) {
        CategoryChart chart = new CategoryChart("Coefficient on under-five mortality")
                .title(outcome)
                .horizontal()
                .reference(0);
        for (Results fit : fits.each()) {
            chart.estimate(
                    Labels.shortCountry(fit.text("left_out")),
                    fit.number("coef"),
                    fit.bound("coef", "se", -1)[0],
                    fit.bound("coef", "se", 1)[0]);
        }
        return chart;
    }
}

package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;

/** Persistence by bins of under-five mortality. */
public final class FigureA10 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure_a10");
        Figure figure = Figure.of(chart(results.where("outcome", "or"), "Difference in odds ratio"))
                .row(chart(results.where("outcome", "marg"), "Difference in marginal effect"))
                .size(140, 140);
        if (results.text("identified").equals("no")) {
            figure.note(
                    "In these cells some bins cannot be told apart from the country and period effects. Their estimates depend on which effect was left out, and mean nothing alone.");
        }
        figure.write(context, "{out}/figures/semiparametric_cells");
    }

    private static CategoryChart chart(Results bins, String title) {
        CategoryChart chart = new CategoryChart(title)
                .categoryTitle("Deaths under five per 1,000 births")
                .reference(0)
                .estimate(range(bins, "base_"), 0, Double.NaN, Double.NaN);
        for (Results bin : bins.each()) {
            chart.estimate(
                    range(bin, ""), bin.number("coef"), bin.bound("coef", "se", -1)[0], bin.bound("coef", "se", 1)[0]);
        }
        return chart;
    }

    private static String range(Results bin, String prefix) {
        return Math.round(1000 * bin.number(prefix + "from")) + "–" + Math.round(1000 * bin.number(prefix + "to"));
    }
}

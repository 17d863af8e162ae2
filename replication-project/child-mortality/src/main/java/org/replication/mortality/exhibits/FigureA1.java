package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;

/** Sibling mortality by sibship size. */
public final class FigureA1 implements Step {
    @Override
    public void run(StepContext context) {
        CategoryChart chart = new CategoryChart("Share of siblings dead before five, relative to one sibling")
                .categoryTitle("Siblings ever born")
                .reference(0)
                .estimate("1", 0, Double.NaN, Double.NaN);
        for (Results row : Results.read(context, "figure_a1").each()) {
            chart.estimate(
                    row.text("siblings").replace("9", "9+"), row.number("coef"), row.number("lo"), row.number("hi"));
        }
        Figure.of(chart).size(120, 95).write(context, "{out}/figures/sibsize_mort");
    }
}

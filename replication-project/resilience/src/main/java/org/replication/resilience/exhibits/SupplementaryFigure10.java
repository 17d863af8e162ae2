package org.replication.resilience.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Hazard;

/** Vulnerability by hazard, quintile and income group. */
public final class SupplementaryFigure10 extends FigureStep {
    public SupplementaryFigure10() {
        super("supfig_10");
    }

    @Override
    Figure draw(StepContext context) {
        Map<String, List<Row>> quintiles = Row.grouped(data(context, "supfig_10"), "income_cat");
        Groups groups = Groups.read(context);
        List<CategoryChart> panels = new ArrayList<>();
        for (Hazard hazard : Hazard.values()) {
            CategoryChart chart = new CategoryChart(
                            Axis.titled("Fraction of capital lost").including(0, 0.7))
                    .title(hazard.label())
                    .categoryTitle(Looks.QUINTILE)
                    .withoutOutliers();
            quintiles.forEach((quintile, rows) -> {
                for (IncomeGroup group : IncomeGroup.values()) {
                    chart.box(quintile, Row.numbers(groups.in(group, rows), hazard.label()), Looks.of(group));
                }
            });
            panels.add(chart);
        }
        return withOwnData(
                context,
                Figure.grid(2, panels)
                        .size(180, 180)
                        .note("Vulnerability of the affected, after early warning. " + Looks.BOX_NOTE
                                + " Outliers are not shown."));
    }
}

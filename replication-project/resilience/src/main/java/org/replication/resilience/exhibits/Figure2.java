package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;

/** Risk and resilience across countries. */
public final class Figure2 extends FigureStep {
    public Figure2() {
        super("fig_2");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "fig_2");
        Groups groups = Groups.read(context);
        Figure figure = Figure.of(
                Looks.map(rows, "risk_to_assets", Looks.RISK_TO_ASSETS, 0, 0.125, 0.25, 0.5, 1, 3),
                byIncome(rows, groups, "risk_to_assets", "Risk to assets (%)", Corner.TOP_RIGHT));
        sized(figure)
                .row(
                        Looks.map(rows, "risk_to_wellbeing", Looks.RISK_TO_WELLBEING, 0, 0.25, 0.5, 1, 2, 6),
                        byIncome(rows, groups, "risk_to_wellbeing", "Risk to well-being (%)", Corner.TOP_RIGHT));
        sized(figure)
                .row(
                        Looks.map(rows, "resilience", Looks.RESILIENCE, 10, 20, 30, 40, 50, 60, 70, 80),
                        byIncome(rows, groups, "resilience", Looks.RESILIENCE, Corner.BOTTOM_RIGHT));
        return withOwnData(
                context, sized(figure).note(Looks.FIT_NOTE + " Values beyond a map's scale take its last colour."));
    }

    private static Figure sized(Figure figure) {
        return figure.widths(3, 2).rowHeight(52);
    }

    private static Chart byIncome(List<Row> rows, Groups groups, String column, String title, Corner corner) {
        Scatter scatter = new Scatter(rows, groups, "log_gdp_pc", column);
        Chart chart = scatter.fitted(
                new Chart(Axis.titled("Log GDP per person (PPP$)").ticks(7, 8, 9, 10, 11, 12), Axis.titled(title)),
                corner);
        scatter.densitiesBeside(chart);
        return scatter.label(chart, List.of("HTI", "TJK"));
    }
}

package org.replication.resilience.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;

/** What ten policies achieve. */
public final class Figure5 extends FigureStep {
    private record Gain(String column, String title, String unit) {}

    private static final List<Gain> GAINS = List.of(
            new Gain("avoided_risk_to_assets_percent", "Asset losses", "Avoided (%)"),
            new Gain("avoided_risk_to_wellbeing_percent", "Well-being losses", "Avoided (%)"),
            new Gain("resilience_increase_percent", "Resilience", "Gain (% points)"),
            new Gain("recovery_time_reduction_percent", "Recovery time", "Saved (%)"));

    public Figure5() {
        super("fig_5");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "fig_5");
        List<Row> policies = data(context, "fig_5_policies");
        Groups groups = Groups.read(context);
        List<CategoryChart> panels = new ArrayList<>();
        for (Gain gain : GAINS) {
            CategoryChart chart = new CategoryChart(gain.unit())
                    .title(gain.title())
                    .horizontal()
                    .withoutOutliers()
                    .separators()
                    .reference(0);
            for (int i = 0; i < policies.size(); i++) {
                List<Row> countries = Row.where(rows, "policy", policies.get(i).text("policy"));
                String label = (i + 1) + ". " + policies.get(i).text("title");
                for (IncomeGroup group : IncomeGroup.values()) {
                    chart.box(label, Row.numbers(groups.in(group, countries), gain.column()), Looks.of(group));
                }
            }
            panels.add(panels.isEmpty() ? chart : chart.withoutCategoryLabels());
        }
        return withOwnData(
                context,
                Figure.grid(panels.size(), panels)
                        .widths(1.75, 1, 1, 1)
                        .rowHeight(150)
                        .note("Changes from the baseline. " + Looks.BOX_NOTE + " Outliers are not shown."));
    }
}

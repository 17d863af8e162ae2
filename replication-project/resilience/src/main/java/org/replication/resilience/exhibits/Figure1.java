package org.replication.resilience.exhibits;

import java.awt.Color;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Row;

/** A 100-year earthquake in Haiti and in Tajikistan. */
public final class Figure1 extends FigureStep {
    private static final String THOUSANDS = "Thousand PPP$";
    private static final List<Nation> NATIONS =
            List.of(new Nation("HTI", "Haiti", Palette.PINK), new Nation("TJK", "Tajikistan", Palette.BLUE));

    private record Nation(String iso3, String name, Color color) {}

    public Figure1() {
        super("fig_1");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "fig_1_a-h");
        List<Row> paths = data(context, "fig_1_i-j");
        String consumption = "Consumption (thousand PPP$ a year)";
        return Figure.of(
                        bars(rows, "Capital", THOUSANDS, "assets_household", "assets_other"),
                        bars(rows, "Income", THOUSANDS + " a year", "income_labor", "income_diversified"),
                        bars(rows, "Liquidity", "PPP$", "liquidity"),
                        bars(rows, "Vulnerability", "% of capital lost", "vulnerability"))
                .rowHeight(42)
                .row(
                        bars(rows, "Asset loss", THOUSANDS, "asset_loss_household", "asset_loss_other"),
                        bars(rows, "Recovery time", "Years", "recovery_time"),
                        bars(rows, "Well-being loss, affected", THOUSANDS, "wellbeing_loss_affected"),
                        bars(rows, "Well-being loss, others", THOUSANDS, "wellbeing_loss_non_affected"))
                .rowHeight(42)
                .row(
                        ConsumptionPath.of(paths, "HTI-q5", consumption).title("Haiti, the affected of q5"),
                        ConsumptionPath.of(paths, "TJK-q5", consumption).title("Tajikistan, the affected of q5"))
                .rowHeight(58)
                .sharedLegend()
                .note(
                        "Values are for one person of each income quintile; q1 is the poorest. Pale parts of bars are capital"
                                + " that households do not own (a, e) and diversified income (b).");
    }

    /** A second column is stacked on the first in a paler shade. */
    private static CategoryChart bars(List<Row> rows, String title, String unit, String... columns) {
        CategoryChart chart = new CategoryChart(unit).title(title).stacked();
        for (Nation nation : NATIONS) {
            for (Row row : Row.where(rows, "iso3", nation.iso3())) {
                Series own = Series.named(nation.name()).color(nation.color()).inStack(nation.iso3());
                chart.bar(row.text("income_cat"), row.number(columns[0]), own);
                if (columns.length > 1) {
                    Series rest = Series.named(nation.name() + ", other")
                            .color(Palette.lighter(nation.color()))
                            .inStack(nation.iso3())
                            .withoutLegend();
                    chart.bar(row.text("income_cat"), row.number(columns[1]), rest);
                }
            }
        }
        return chart;
    }
}

package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Hazard;

/** Median recovery durations, as bars. */
final class DurationBars {
    private static final String YEARS = "t_reco_avg";
    private static final String TITLE = "Median recovery duration (years)";

    private DurationBars() {}

    static CategoryChart byHazard(List<Row> rows, Groups groups) {
        CategoryChart chart = new CategoryChart(TITLE).categoryTitle("Income group");
        for (IncomeGroup group : IncomeGroup.values()) {
            List<Row> members = groups.in(group, rows);
            String name = group.label().replace(" income", "");
            for (Hazard hazard : Hazard.values()) {
                chart.bar(name, Looks.median(Row.where(members, "hazard", hazard.label()), YEARS), Looks.of(hazard));
            }
            chart.level(name, Looks.median(Row.where(members, "hazard", "all"), YEARS), line("All hazards"));
        }
        return chart;
    }

    static CategoryChart byQuintile(List<Row> rows, Groups groups) {
        CategoryChart chart = new CategoryChart(TITLE).categoryTitle(Looks.QUINTILE);
        Row.grouped(rows, "income_cat").forEach((quintile, countries) -> {
            for (IncomeGroup group : IncomeGroup.values()) {
                chart.bar(quintile, Looks.median(groups.in(group, countries), YEARS), Looks.of(group));
            }
            chart.level(quintile, Looks.median(countries, YEARS), line("All countries"));
        });
        return chart;
    }

    private static Series line(String name) {
        return Series.named(name).color(Palette.BLACK);
    }
}

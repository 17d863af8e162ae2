package org.replication.resilience.exhibits;

import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.resilience.data.Row;

/** The supplementary tables that summarise the baseline over countries. */
public final class SummaryTables implements Step {
    @Override
    public void run(StepContext context) {
        TableFile resilience = TableFile.read(context, "resilience_by_income_group");
        PrintTable byGroup =
                TableFile.summary("Income group", "Lowest", "Highest").title("Resilience by income group (%)");
        for (Row row : resilience.rows()) {
            byGroup.row(TableFile.summary(TableFile.group(row), row, row.text("lowest"), row.text("highest")));
        }
        resilience.write(byGroup);

        TableFile shares = TableFile.read(context, "loss_shares_by_quintile");
        PrintTable byQuintile = TableFile.summary("Quintile").title("Each quintile's share of national losses (%)");
        Row.grouped(shares.rows(), "measure").forEach((measure, rows) -> {
            byQuintile.panel(measure.startsWith("asset") ? "Asset losses" : "Well-being losses");
            rows.forEach(row -> byQuintile.row(TableFile.summary(row.text("income_cat"), row)));
        });
        shares.write(byQuintile.note("q1 is the poorest fifth of a country's people."));

        TableFile fits = TableFile.read(context, "regressions");
        fits.write(regressions(fits.rows()));
    }

    private static PrintTable regressions(List<Row> rows) {
        Map<String, String> names = Map.of(
                "risk_to_assets", Looks.RISK_TO_ASSETS,
                "risk_to_wellbeing", Looks.RISK_TO_WELLBEING,
                "resilience", Looks.RESILIENCE,
                "t_reco_avg", Looks.DURATION,
                "log_gdp_pc_pp", "Log GDP per person",
                "gini_index", "Gini index");
        PrintTable table = new PrintTable("Outcome", "Regressor", "N", "Intercept", "Slope", "SE", "p", "R²")
                .title("The fits in Figures 2 and 3 and Supplementary Figures 6 and 7")
                .decimals(3);
        for (Row row : rows) {
            double p = row.number("slope_p");
            table.row(
                    names.get(row.text("y")),
                    names.get(row.text("x")),
                    row.text("n"),
                    row.number("intercept"),
                    row.number("slope"),
                    row.number("slope_se"),
                    p < 0.001 ? "<0.001" : (Object) p,
                    row.number("r2"));
        }
        return table.align("llrrrrrr");
    }
}

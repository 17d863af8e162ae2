package org.replication.resilience.exhibits;

import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.RegressionTable;
import org.replication.resilience.data.Row;

/** The regressions that impute transfers, presumably the paper's Supplementary Table 7. */
public final class TransferTable implements Step {
    private static final String FILE = "{out}/transfers/regressions.csv";
    private static final Map<String, String> TERMS = Map.ofEntries(
            Map.entry("(Intercept)", "Intercept"),
            Map.entry("spending", "Social spending (% of GDP)"),
            Map.entry("unemployment", "Unemployment (%)"),
            Map.entry("remittances", "Remittances (% of GDP)"),
            Map.entry("HICs", "High income"),
            Map.entry("UMICs", "Upper middle income"),
            Map.entry("FSY", "Former Soviet or Yugoslav"),
            Map.entry("EAP", "East Asia and Pacific"),
            Map.entry("ECA", "Europe and Central Asia"),
            Map.entry("LAC", "Latin America and Caribbean"),
            Map.entry("MNA", "Middle East and North Africa"));

    @Override
    public void run(StepContext context) {
        RegressionTable table = new RegressionTable()
                .title("Transfers as a percentage of income, by quintile")
                .stars(0.05, 0.01, 0.001);
        Row.grouped(Row.read(context, FILE), "income_cat").forEach((quintile, rows) -> {
            table.model(quintile);
            for (Row row : rows) {
                String term = TERMS.getOrDefault(row.text("term"), row.text("term"));
                table.estimate(term, row.number("estimate"), row.number("std_error"), row.number("p"));
            }
            table.statistic("Countries", (int) rows.get(0).number("n"))
                    .statistic("R²", rows.get(0).number("r2"));
        });
        table.note(
                        "Least squares over all countries with ASPIRE data; q1 is the poorest. Social spending excludes health.")
                .write(context, "{out}/tables/transfer_regressions");
    }
}

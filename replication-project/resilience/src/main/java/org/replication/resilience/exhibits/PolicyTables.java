package org.replication.resilience.exhibits;

import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;

/** The supplementary tables that compare policies. */
public final class PolicyTables implements Step {
    private static final String BENEFIT = "Avoided well-being loss for each dollar paid out";

    @Override
    public void run(StepContext context) {
        Map<String, Row> policies = Row.keyed(Row.read(context, "{out}/figure-data/fig_5_policies.csv"), "policy");
        TableFile ratios = TableFile.read(context, "avoided_wellbeing_over_avoided_assets");
        ratios.write(byGroup(ratios, policies)
                .title("Avoided well-being loss over avoided asset loss, both in % of the baseline")
                .note("Less inequality barely changes asset losses, so its ratio is erratic: read only its medians."));
        TableFile benefits = TableFile.read(context, "benefit_cost_by_income_group");
        benefits.write(byGroup(benefits, policies).title(BENEFIT + ", by income group"));

        Groups groups = Groups.read(context);
        TableFile countries = TableFile.read(context, "benefit_cost_countries");
        PrintTable table = new PrintTable("Country", "Code", "Income group", "Support", "Insurance")
                .title(BENEFIT + ", by country");
        for (Row row : countries.rows()) {
            String iso3 = row.text("iso3");
            table.row(groups.name(iso3), iso3, TableFile.group(row), row.number("support"), row.number("insurance"));
        }
        countries.write(table);
    }

    private static PrintTable byGroup(TableFile file, Map<String, Row> policies) {
        PrintTable table = TableFile.summary("Income group");
        Row.grouped(file.rows(), "policy").forEach((policy, rows) -> {
            Row about = policies.get(policy);
            table.panel(about == null ? policy : about.text("title"));
            rows.forEach(row -> table.row(TableFile.summary(TableFile.group(row), row)));
        });
        return table;
    }
}

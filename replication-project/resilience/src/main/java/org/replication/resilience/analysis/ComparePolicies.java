package org.replication.resilience.analysis;

import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** Sets the paper's ten policies against the baseline, country by country. */
public final class ComparePolicies implements Step {
    /** These change asset losses too, so the two gains can be compared. */
    private static final List<String> ASSET_POLICIES = List.of(
            "exposure_all", "exposure_poor", "vulnerability_all", "vulnerability_poor", "income_growth", "inequality");

    private static final List<String> STRUCTURAL_POLICIES = List.of("self_employment", "diversification");
    private static final List<String> PAYMENTS = List.of("support", "insurance");
    private static final String DATA = "{out}/table-data/";

    private final Sheet gains = Sheet.of("iso3 policy avoided_risk_to_wellbeing_percent avoided_risk_to_assets_percent"
            + " recovery_time_reduction_percent resilience_increase_percent");
    private final Sheet ratios = Sheet.of("iso3 policy ratio benefit_cost");

    @Override
    public void run(StepContext context) {
        Outcome baseline = Outcome.read(context, "baseline");
        Sheet titles = Sheet.of("policy title");
        for (List<String> policies : List.of(ASSET_POLICIES, STRUCTURAL_POLICIES, PAYMENTS)) {
            for (String policy : policies) {
                compare(policy, Outcome.read(context, policy), baseline);
                titles.add(
                        policy,
                        Row.read(context, "{out}/details/" + policy + "/world.csv")
                                .get(0)
                                .text("title"));
            }
        }
        gains.write(context, "{out}/figure-data/fig_5.csv");
        titles.write(context, "{out}/figure-data/fig_5_policies.csv");

        Groups groups = Groups.read(context);
        byGroup(ASSET_POLICIES, "ratio", groups).write(context, DATA + "avoided_wellbeing_over_avoided_assets.csv");
        Sheet benefits = byGroup(PAYMENTS, "benefit_cost", groups);
        benefits.write(context, DATA + "benefit_cost_by_income_group.csv");
        byCountry(groups).write(context, DATA + "benefit_cost_countries.csv");
        Numbers numbers = new Numbers();
        for (Row row : benefits.rows()) {
            numbers.put("benefit_cost_" + row.text("policy") + "_" + row.text("income_group"), row.number("median"));
        }
        numbers.write(context, "policies");
    }

    /** Every scenario has the same countries in the same order. */
    private void compare(String policy, Outcome outcome, Outcome baseline) {
        for (int i = 0; i < baseline.countries().size(); i++) {
            Row before = baseline.countries().get(i);
            Row after = outcome.countries().get(i);
            String iso3 = before.text("iso3");
            double wellbeing = avoided(before.number("dWpc_currency"), after.number("dWpc_currency"));
            double assets = avoided(before.number("dk"), after.number("dk"));
            gains.add(
                    iso3,
                    policy,
                    wellbeing,
                    assets,
                    avoided(baseline.duration(iso3), outcome.duration(iso3)),
                    100 * (after.number("resilience") - before.number("resilience")));
            double benefit = before.number("dWpc_currency") - after.number("dWpc_currency");
            double cost = after.number("average_aid_cost_pc");
            ratios.add(iso3, policy, wellbeing / assets, cost == 0 ? Double.NaN : benefit / cost);
        }
    }

    private static double avoided(double before, double after) {
        return 100 * (1 - after / before);
    }

    private Sheet byGroup(List<String> policies, String measure, Groups groups) {
        Sheet sheet = Sheet.of("policy income_group " + Summary.COLUMNS);
        Map<String, List<Row>> byPolicy = Row.grouped(ratios.rows(), "policy");
        for (String policy : policies) {
            for (IncomeGroup group : IncomeGroup.values()) {
                List<Row> rows = groups.in(group, byPolicy.getOrDefault(policy, List.of()));
                sheet.add(new Summary(Row.numbers(rows, measure))
                        .after(policy, group.code())
                        .toArray());
            }
        }
        return sheet;
    }

    private Sheet byCountry(Groups groups) {
        Sheet sheet = Sheet.of("iso3 support insurance income_group");
        List<Row> paid = ratios.rows().stream()
                .filter(row -> PAYMENTS.contains(row.text("policy")))
                .toList();
        Row.grouped(paid, "iso3")
                .forEach((iso3, rows) -> sheet.add(
                        iso3,
                        rows.get(0).number("benefit_cost"),
                        rows.get(1).number("benefit_cost"),
                        groups.code(iso3)));
        return sheet;
    }
}

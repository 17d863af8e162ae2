package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Hazard;

/** The data under the figures that compare countries in the baseline, in the units that they show. */
public final class CountryFigures implements Step {
    private static final String DATA = "{out}/figure-data/";

    @Override
    public void run(StepContext context) {
        Outcome baseline = Outcome.read(context, "baseline");
        risks(context, baseline, Groups.read(context));
        Sheet.of(
                        "iso3 income_cat asset_loss_share wellbeing_loss_share",
                        Row.read(context, "{out}/details/baseline/loss_shares.csv"))
                .write(context, DATA + "fig_3_shares.csv");
        Sheet.of("iso3 t_reco_avg", baseline.nationalDurations()).write(context, DATA + "fig_4a.csv");
        Sheet.of("iso3 hazard t_reco_avg", Row.where(baseline.recovery(), "income_cat", CountryTables.ALL))
                .write(context, DATA + "fig_4b.csv");
        Sheet.of("iso3 income_cat t_reco_avg", baseline.quintileDurations()).write(context, DATA + "fig_4c.csv");
        List<Row> households = Row.read(context, "{out}/details/baseline/households.csv");
        liquidity(context, households);
        vulnerability(households).write(context, DATA + "supfig_10.csv");
    }

    private static void risks(StepContext context, Outcome baseline, Groups groups) {
        Sheet byIncome = Sheet.of("iso3 log_gdp_pc risk_to_assets risk_to_wellbeing resilience");
        Sheet byGini = Sheet.of("iso3 gini_index resilience");
        Sheet ownership = Sheet.of("iso3 k_pub_share k_priv_share k_household_share gdp_pc_pp self_employment"
                + " owner_occupied_share_of_value_added");
        Sheet bothRisks =
                Sheet.of("iso3 risk_to_assets_abs risk_to_wellbeing_abs risk_to_assets_GDP risk_to_wellbeing_GDP");
        Sheet byRisk = Sheet.of("iso3 risk_to_assets resilience");
        Sheet recovery = Sheet.of("iso3 resilience t_reco_avg");
        for (Row row : baseline.countries()) {
            String iso3 = row.text("iso3");
            double assets = 100 * row.number("risk_to_assets");
            double wellbeing = 100 * row.number("risk_to_wellbeing");
            double resilience = 100 * row.number("resilience");
            double firms = 100 * row.number("k_priv_share");
            double households = 100 * row.number("k_household_share");
            byIncome.add(iso3, StrictMath.log(row.number("gdp_pc_pp")), assets, wellbeing, resilience);
            byGini.add(iso3, groups.gini(iso3), resilience);
            ownership.add(
                    iso3,
                    100 - firms - households,
                    firms,
                    households,
                    row.number("gdp_pc_pp"),
                    100 * row.number("self_employment"),
                    100 * row.number("owner_occupied_share_of_value_added"));
            bothRisks.add(iso3, row.number("dk_tot"), row.number("dWtot_currency"), assets, wellbeing);
            byRisk.add(iso3, assets, resilience);
            recovery.add(iso3, resilience, baseline.duration(iso3));
        }
        byIncome.write(context, DATA + "fig_2.csv");
        byGini.write(context, DATA + "fig_3_gini.csv");
        ownership.write(context, DATA + "supfig_4.csv");
        bothRisks.write(context, DATA + "supfig_5.csv");
        byRisk.write(context, DATA + "supfig_6.csv");
        recovery.write(context, DATA + "supfig_7.csv");
    }

    /** The authors take relative liquidity from the earthquake rows, so a country without earthquakes has none. */
    private static void liquidity(StepContext context, List<Row> households) {
        Sheet overCost = Sheet.of("iso3 hazard income_cat liquidity_over_dk_reco");
        for (Row row : households) {
            double ratio = row.number("liquidity") / row.number("dk_reco");
            overCost.add(
                    row.text("iso3"),
                    row.text("hazard"),
                    row.text("income_cat"),
                    Double.isFinite(ratio) ? ratio : Double.NaN);
        }
        overCost.write(context, DATA + "supfig_8a.csv");
        Sheet relative = Sheet.of("iso3 income_cat rel_liquidity");
        Row.grouped(Row.where(households, "hazard", Hazard.EARTHQUAKE.label()), "iso3")
                .forEach((iso3, rows) -> {
                    double mean = new Summary(Row.numbers(rows, "liquidity")).mean();
                    rows.forEach(row -> relative.add(iso3, row.text("income_cat"), row.number("liquidity") / mean));
                });
        relative.write(context, DATA + "supfig_8b.csv");
    }

    private static Sheet vulnerability(List<Row> households) {
        List<String> columns = new ArrayList<>(List.of("iso3", "income_cat"));
        List.of(Hazard.values()).forEach(hazard -> columns.add(hazard.label()));
        Sheet sheet = Sheet.of(columns);
        for (List<Row> rows : Row.grouped(households, "iso3", "income_cat").values()) {
            Map<String, Row> byHazard = Row.keyed(rows, "hazard");
            List<Object> cells = new ArrayList<>(
                    List.of(rows.get(0).text("iso3"), rows.get(0).text("income_cat")));
            for (Hazard hazard : Hazard.values()) {
                Row row = byHazard.get(hazard.label());
                cells.add(row == null ? Double.NaN : row.number("v_ew"));
            }
            sheet.add(cells.toArray());
        }
        return sheet;
    }
}

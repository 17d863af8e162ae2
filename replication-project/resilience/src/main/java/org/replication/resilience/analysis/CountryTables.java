package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.Disaster;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.EventLoss.Part;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;

/** The tables of a solved scenario, under the authors' column names, and the rows that one country adds to each. */
enum CountryTables {
    RESULTS("iso3 gdp_pc_pp pop prepare_scaleup ew finance_pre borrowing_ability avg_prod_k tau_tax"
            + " k_priv_share k_household_share owner_occupied_share_of_value_added self_employment"
            + " real_est_k_to_va_shares_ratio rho income_elasticity_eta average_aid_cost_pc dk dw dc dk_tot dc_tot"
            + " dw_tot dWpc_currency dWtot_currency risk_to_wellbeing risk_to_consumption resilience risk_to_assets"),
    /** Durations for the country as a whole, for each of its hazards, and for each of its quintiles. */
    RECOVERY("iso3 hazard income_cat t_reco_avg"),
    /** Each quintile's percentage of the country's losses. */
    LOSS_SHARES("iso3 income_cat asset_loss_share wellbeing_loss_share"),
    /** The affected of each quintile in each hazard's 100-year event, or the event nearest to it. */
    HOUSEHOLDS("iso3 hazard income_cat v_ew liquidity dk_reco lambda_h"),
    EVENTS("iso3 events");

    static final String ALL = "all";
    private static final double TYPICAL_RETURN_PERIOD = 100;

    final String columns;

    CountryTables(String columns) {
        this.columns = columns;
    }

    /** Each cell is a string or a double. */
    List<List<Object>> rows(CountryRisk risk, Scenario scenario) {
        return switch (this) {
            case RESULTS -> List.of(results(risk, scenario));
            case RECOVERY -> recovery(risk);
            case LOSS_SHARES -> lossShares(risk);
            case HOUSEHOLDS -> households(risk);
            case EVENTS ->
                List.of(List.of(risk.iso3(), (double) risk.disasters().size()));
        };
    }

    private static List<Object> results(CountryRisk risk, Scenario scenario) {
        Economy economy = risk.economy();
        Country country = economy.country();
        double people = country.population();
        double assets = risk.assetLoss();
        double utility = risk.expected(Part::wellbeing, Quintile.ALL);
        double consumption = risk.expected(Part::consumption, Quintile.ALL);
        double wellbeing = risk.wellbeingLoss();
        return List.of(
                country.iso3(),
                economy.gdpPerHead(),
                people,
                country.preparedness().scaleUp(),
                country.preparedness().earlyWarning(),
                country.preparedness().financing(),
                country.preparedness().borrowingAbility(),
                economy.productivity(),
                economy.tax(),
                economy.firmShare(),
                economy.householdShare(),
                country.capital().ownerOccupied(),
                economy.selfEmployment(),
                country.capital().realEstateRatio(),
                scenario.preferences().discountRate(),
                scenario.preferences().elasticity(),
                risk.aidCost(),
                assets,
                utility,
                consumption,
                assets * people,
                consumption * people,
                utility * people,
                wellbeing,
                wellbeing * people,
                wellbeing / economy.gdpPerHead(),
                consumption / economy.gdpPerHead(),
                risk.resilience(),
                assets / economy.gdpPerHead());
    }

    private static List<List<Object>> recovery(CountryRisk risk) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(risk.iso3(), ALL, ALL, risk.recoveryDuration()));
        List<Hazard> hazards = risk.hazards();
        for (Hazard hazard : hazards) {
            rows.add(List.of(risk.iso3(), hazard.label(), ALL, risk.recoveryDuration(List.of(hazard), Quintile.ALL)));
        }
        for (Quintile quintile : Quintile.ALL) {
            rows.add(List.of(risk.iso3(), ALL, quintile.label(), risk.recoveryDuration(hazards, List.of(quintile))));
        }
        return rows;
    }

    private static List<List<Object>> lossShares(CountryRisk risk) {
        double assets = risk.assetLoss();
        double wellbeing = risk.expected(Part::wellbeing, Quintile.ALL);
        return Quintile.ALL.stream()
                .map(quintile -> List.<Object>of(
                        risk.iso3(),
                        quintile.label(),
                        100 * risk.expected(Part::assets, List.of(quintile)) / assets,
                        100 * risk.expected(Part::wellbeing, List.of(quintile)) / wellbeing))
                .toList();
    }

    private static List<List<Object>> households(CountryRisk risk) {
        List<List<Object>> rows = new ArrayList<>();
        List<Disaster> disasters = risk.disasters();
        for (Hazard hazard : risk.hazards()) {
            int event = IntStream.range(0, disasters.size())
                    .filter(i -> disasters.get(i).hazard() == hazard)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> Math.abs(disasters.get(i).returnPeriod() - TYPICAL_RETURN_PERIOD)))
                    .orElseThrow();
            for (Quintile quintile : Quintile.ALL) {
                Disaster.Hit hit = disasters.get(event).hit(quintile);
                rows.add(List.of(
                        risk.iso3(),
                        hazard.label(),
                        quintile.label(),
                        hit.vulnerability(),
                        risk.economy().household(quintile).liquidity(),
                        risk.economy().householdShare() * hit.damage(),
                        risk.losses().get(event).of(quintile).rate()));
            }
        }
        return rows;
    }
}

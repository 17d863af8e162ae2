package org.replication.resilience.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.Disaster;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.EventLoss.Part;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;

/** A solved scenario as tables, under the authors' column names. */
final class ResultTables {
    static final String ALL = "all";
    private static final double TYPICAL_RETURN_PERIOD = 100;

    private ResultTables() {}

    static Sheet results(World world) {
        Sheet sheet = Sheet.of(
                "iso3 gdp_pc_pp pop prepare_scaleup ew finance_pre borrowing_ability avg_prod_k tau_tax"
                        + " k_priv_share k_household_share owner_occupied_share_of_value_added self_employment"
                        + " real_est_k_to_va_shares_ratio rho income_elasticity_eta average_aid_cost_pc dk dw dc dk_tot dc_tot"
                        + " dw_tot dWpc_currency dWtot_currency risk_to_wellbeing risk_to_consumption resilience risk_to_assets");
        for (CountryRisk risk : world.countries()) {
            Economy economy = risk.economy();
            Country country = economy.country();
            double people = country.population();
            double assets = risk.assetLoss();
            double utility = risk.expected(Part::wellbeing, Quintile.ALL);
            double consumption = risk.expected(Part::consumption, Quintile.ALL);
            double wellbeing = risk.wellbeingLoss();
            sheet.add(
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
                    world.scenario().preferences().discountRate(),
                    world.scenario().preferences().elasticity(),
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
        return sheet;
    }

    /** Durations for each country as a whole, for each of its hazards, and for each of its quintiles. */
    static Sheet recovery(World world) {
        Sheet sheet = Sheet.of("iso3 hazard income_cat t_reco_avg");
        for (CountryRisk risk : world.countries()) {
            sheet.add(risk.iso3(), ALL, ALL, risk.recoveryDuration());
            List<Hazard> hazards = risk.hazards();
            for (Hazard hazard : hazards) {
                sheet.add(risk.iso3(), hazard.label(), ALL, risk.recoveryDuration(List.of(hazard), Quintile.ALL));
            }
            for (Quintile quintile : Quintile.ALL) {
                sheet.add(risk.iso3(), ALL, quintile.label(), risk.recoveryDuration(hazards, List.of(quintile)));
            }
        }
        return sheet;
    }

    /** Each quintile's percentage of its country's losses. */
    static Sheet lossShares(World world) {
        Sheet sheet = Sheet.of("iso3 income_cat asset_loss_share wellbeing_loss_share");
        for (CountryRisk risk : world.countries()) {
            double assets = risk.assetLoss();
            double wellbeing = risk.expected(Part::wellbeing, Quintile.ALL);
            for (Quintile quintile : Quintile.ALL) {
                sheet.add(
                        risk.iso3(),
                        quintile.label(),
                        100 * risk.expected(Part::assets, List.of(quintile)) / assets,
                        100 * risk.expected(Part::wellbeing, List.of(quintile)) / wellbeing);
            }
        }
        return sheet;
    }

    /** The affected of each quintile in each hazard's 100-year event, or the event nearest to it. */
    static Sheet households(World world) {
        Sheet sheet = Sheet.of("iso3 hazard income_cat v_ew liquidity dk_reco lambda_h");
        for (CountryRisk risk : world.countries()) {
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
                    sheet.add(
                            risk.iso3(),
                            hazard.label(),
                            quintile.label(),
                            hit.vulnerability(),
                            risk.economy().household(quintile).liquidity(),
                            risk.economy().householdShare() * hit.damage(),
                            risk.losses().get(event).of(quintile).rate());
                }
            }
        }
        return sheet;
    }

    /** One row, with money in billions a year. */
    static Sheet totals(World world, String name, String title) {
        Sheet sheet =
                Sheet.of("scenario title countries events asset_loss wellbeing_loss aid_cost resilience loss_ratio");
        sheet.add(
                name,
                title,
                world.countries().size(),
                world.countries().stream()
                        .mapToInt(risk -> risk.disasters().size())
                        .sum(),
                world.assetLoss(),
                world.wellbeingLoss(),
                world.aidCost(),
                world.assetLoss() / world.wellbeingLoss(),
                world.wellbeingLoss() / world.assetLoss());
        return sheet;
    }
}

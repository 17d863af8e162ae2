package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.CountryFile;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.CellLoss;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.model.Shortfall;
import org.replication.resilience.scenario.ScenarioFile;

/** The paper's close looks at single countries: Haiti, Tajikistan, the Philippines and Viet Nam. */
public final class CaseStudies implements Step {
    private static final String DATA = "{out}/figure-data/";
    private static final double THOUSAND = 1000;
    private static final int POINTS = 1000;

    @Override
    public void run(StepContext context) {
        Scenario baseline =
                ScenarioFile.read(context.input("scenarios/baseline.yaml")).scenario();
        List<Country> countries = CountryFile.all(context).stream()
                .filter(file -> List.of("HTI", "TJK", "PHL", "VNM").contains(file.iso3()))
                .map(CountryFile::read)
                .toList();
        Optional<Episode> haiti = Episode.of(countries, baseline, "HTI", Hazard.EARTHQUAKE, 100);
        Optional<Episode> tajikistan = Episode.of(countries, baseline, "TJK", Hazard.EARTHQUAKE, 100);
        if (haiti.isPresent() && tajikistan.isPresent()) {
            List<Episode> both = List.of(haiti.get(), tajikistan.get());
            quintiles(both).write(context, DATA + "fig_1_a-h.csv");
            richestOverThreeYears(both).write(context, DATA + "fig_1_i-j.csv");
        } else {
            omit(context, "the run does not have the earthquakes of both HTI and TJK", "fig_1_a-h", "fig_1_i-j");
        }
        if (haiti.isPresent()) {
            LossFlows flows = new LossFlows(haiti.get());
            flows.levels().write(context, DATA + "supfig_2_levels.csv");
            flows.shares().write(context, DATA + "supfig_2_shares.csv");
            poorestOverTwentyYears(haiti.get()).write(context, DATA + "supfig_2_inset.csv");
        } else {
            omit(context, "the run has no earthquake in HTI", "supfig_2_levels", "supfig_2_shares", "supfig_2_inset");
        }
        new CaseNumbers(countries, baseline).compute().write(context, "cases");
    }

    private static void omit(StepContext context, String reason, String... names) {
        for (String name : names) {
            context.omit(DATA + name + ".csv", reason);
        }
    }

    private static Sheet quintiles(List<Episode> episodes) {
        Sheet sheet = Sheet.of("iso3 hazard rp income_cat assets_household assets_other income_labor income_diversified"
                + " liquidity vulnerability asset_loss_household asset_loss_other recovery_time"
                + " wellbeing_loss_affected wellbeing_loss_non_affected");
        for (Episode episode : episodes) {
            Economy economy = episode.economy();
            double own = economy.householdShare();
            for (Quintile quintile : Quintile.ALL) {
                Economy.Household household = economy.household(quintile);
                CellLoss affected = episode.cell(quintile, true);
                double earnings = (1 - economy.tax()) * economy.productivity() * household.capital();
                sheet.add(
                        episode.iso3(),
                        episode.disaster().hazard().label(),
                        episode.disaster().returnPeriod(),
                        quintile.label(),
                        own * household.capital() / THOUSAND,
                        (1 - own) * household.capital() / THOUSAND,
                        earnings / THOUSAND,
                        (household.consumption() - earnings) / THOUSAND,
                        household.liquidity(),
                        100 * episode.disaster().hit(quintile).vulnerability(),
                        own * affected.cell().damage() / THOUSAND,
                        (1 - own) * affected.cell().damage() / THOUSAND,
                        affected.recoveryTime(),
                        affected.wellbeing() * episode.dollarsPerUtility() / THOUSAND,
                        episode.cell(quintile, false).wellbeing() * episode.dollarsPerUtility() / THOUSAND);
            }
        }
        return sheet;
    }

    private static Sheet richestOverThreeYears(List<Episode> episodes) {
        return paths(episodes, Quintile.ALL.get(Quintile.COUNT - 1), 3);
    }

    private static Sheet poorestOverTwentyYears(Episode episode) {
        return paths(List.of(episode), Quintile.ALL.get(0), 20);
    }

    /**
     * Consumption of the affected, in thousands. The first row is the state before the disaster; as in the authors'
     * figure, the others are labelled up to one step later than the time that they hold.
     */
    private static Sheet paths(List<Episode> episodes, Quintile quintile, double years) {
        StringBuilder columns = new StringBuilder("time_years");
        for (Episode episode : episodes) {
            String who = episode.iso3() + "-" + quintile.label();
            columns.append(" #_income_loss #_reconstruction_loss #_consumption".replace("#", who));
        }
        Sheet sheet = Sheet.of(columns.toString());
        for (int i = 0; i <= POINTS; i++) {
            double time = i == 0 ? Double.POSITIVE_INFINITY : years * (i - 1) / (POINTS - 1);
            List<Object> cells = new ArrayList<>(List.of(years * i / POINTS));
            for (Episode episode : episodes) {
                CellLoss loss = episode.cell(quintile, true);
                Shortfall shortfall = loss.shortfall();
                double income = Shortfall.at(shortfall.earnings(), time) + Shortfall.at(shortfall.pooledIncome(), time);
                double normal = episode.economy().household(quintile).consumption();
                cells.add(income / THOUSAND);
                cells.add(Shortfall.at(shortfall.rebuilding(), time) / THOUSAND);
                cells.add((normal - loss.consumptionLossAt(time)) / THOUSAND);
            }
            sheet.add(cells.toArray());
        }
        return sheet;
    }
}

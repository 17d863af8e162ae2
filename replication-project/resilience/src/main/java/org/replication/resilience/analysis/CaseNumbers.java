package org.replication.resilience.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.replication.resilience.model.CellLoss;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.EventLoss;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Model;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.model.Solver;

/** What the text says about single countries. */
final class CaseNumbers {
    private static final double BILLION = 1e9;

    // The ratio for Viet Nam that the authors form from Bui et al. (2014).
    private static final double BUI_CONSUMPTION_LOSS = 0.07;
    private static final double BUI_YEARLY_DAMAGE = 90_941e9 / 20;
    private static final double BUI_BASE = 1.62e15;

    private final List<Country> countries;
    private final Scenario baseline;
    private final Model model;
    private final Numbers numbers = new Numbers();

    CaseNumbers(List<Country> countries, Scenario baseline) {
        this.countries = countries;
        this.baseline = baseline;
        this.model = new Model(baseline);
    }

    Numbers compute() {
        for (String iso3 : List.of("HTI", "TJK")) {
            Optional<CountryRisk> risk = risk(iso3);
            put(iso3 + "_asset_loss", risk, r -> billions(r.assetLoss(), r.economy()));
            put(iso3 + "_wellbeing_loss", risk, r -> billions(r.wellbeingLoss(), r.economy()));
            put(iso3 + "_resilience", risk, r -> 100 * r.resilience());
            Optional<Episode> quake = Episode.of(countries, baseline, iso3, Hazard.EARTHQUAKE, 100);
            put(iso3 + "_quake_exposure", quake, e -> 100 * e.disaster().affected());
            put(iso3 + "_quake_asset_loss", quake, e -> billions(e.disaster().assetLoss(), e.economy()));
            put(
                    iso3 + "_quake_wellbeing_loss",
                    quake,
                    e -> billions(sum(e, EventLoss.Part::wellbeing) * e.dollarsPerUtility(), e.economy()));
            for (Quintile q : Quintile.ALL) {
                put(
                        iso3 + "_quake_recovery_" + q.label(),
                        quake,
                        e -> e.cell(q, true).recoveryTime());
            }
        }
        put("PHL_elasticity_storm_surge", philippines(Hazard.STORM_SURGE), CaseNumbers::elasticity);
        put("PHL_elasticity_wind", philippines(Hazard.WIND), CaseNumbers::elasticity);
        put("VNM_elasticity", risk("VNM"), this::lossOfTheAffectedOverAssetLoss);
        numbers.put("VNM_elasticity_bui", BUI_CONSUMPTION_LOSS / (BUI_YEARLY_DAMAGE / BUI_BASE));
        return numbers;
    }

    private Optional<Episode> philippines(Hazard hazard) {
        return Episode.of(countries, baseline, "PHL", hazard, 10);
    }

    /** The share of consumption lost for each share of capital lost. */
    private static double elasticity(Episode episode) {
        double capital = 0;
        for (Economy.Household household : episode.economy().households()) {
            capital += Quintile.SHARE * household.capital();
        }
        double consumption =
                sum(episode, EventLoss.Part::consumption) / episode.economy().gdpPerHead();
        return consumption / (episode.disaster().assetLoss() / capital);
    }

    private double lossOfTheAffectedOverAssetLoss(CountryRisk risk) {
        Solver solver = model.solver(risk.economy());
        double expected = risk.expected(event -> {
            double lost = 0;
            double affected = 0;
            for (CellLoss loss : solver.solve(risk.disasters().get(event))) {
                double weight = loss.cell().affected() ? loss.cell().weight() : 0;
                lost += weight * loss.consumption();
                affected += weight;
            }
            return affected == 0 ? 0 : lost / affected;
        });
        return expected / risk.assetLoss();
    }

    private Optional<CountryRisk> risk(String iso3) {
        return countries.stream()
                .filter(country -> country.iso3().equals(iso3))
                .findFirst()
                .map(model::risk);
    }

    private <T> void put(String name, Optional<T> source, ToDoubleFunction<T> value) {
        numbers.put(name, source.map(value::applyAsDouble).orElse(Double.NaN));
    }

    private static double sum(Episode episode, ToDoubleFunction<EventLoss.Part> measure) {
        return EventLoss.of(episode.cells()).sum(measure, Quintile.ALL);
    }

    private static double billions(double perHead, Economy economy) {
        return perHead * economy.country().population() / BILLION;
    }
}

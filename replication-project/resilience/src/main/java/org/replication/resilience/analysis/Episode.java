package org.replication.resilience.analysis;

import java.util.List;
import java.util.Optional;
import org.replication.resilience.model.CellLoss;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Disaster;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Model;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.model.Utility;

/** One disaster in one country, with the losses of every cell. */
record Episode(Economy economy, Disaster disaster, List<CellLoss> cells, double dollarsPerUtility) {

    /** Empty if the run leaves out the country or the event. */
    static Optional<Episode> of(List<Country> countries, Scenario scenario, String iso3, Hazard hazard, double period) {
        return countries.stream()
                .filter(country -> country.iso3().equals(iso3))
                .flatMap(country -> country.events().stream()
                        .filter(event -> event.hazard() == hazard && event.returnPeriod() == period)
                        .map(event -> solve(country, event, scenario)))
                .findFirst();
    }

    private static Episode solve(Country country, Country.Event event, Scenario scenario) {
        Economy economy = Economy.of(country, scenario);
        Disaster disaster = Disaster.of(event, economy, scenario);
        return new Episode(
                economy,
                disaster,
                new Model(scenario).solver(economy).solve(disaster),
                1 / new Utility(scenario.preferences().elasticity()).marginal(economy.gdpPerHead()));
    }

    String iso3() {
        return economy.country().iso3();
    }

    CellLoss cell(Quintile quintile, boolean affected) {
        return cells.stream()
                .filter(loss ->
                        loss.cell().quintile().equals(quintile) && loss.cell().affected() == affected)
                .findFirst()
                .orElseThrow();
    }
}

package org.replication.resilience.model;

import java.util.List;

/** The model under one scenario. Countries are independent of each other, and may be solved from several threads. */
public final class Model {
    private final Scenario scenario;
    private final TimeGrid grid;

    public Model(Scenario scenario) {
        this.scenario = scenario;
        this.grid =
                new TimeGrid(scenario.search().horizon(), scenario.preferences().discountRate());
    }

    public Solver solver(Economy economy) {
        return new Solver(economy, scenario, grid);
    }

    /** The costly part: the losses in each of a country's events, in their order. */
    public List<EventLoss> losses(Country country) {
        Economy economy = Economy.of(country, scenario);
        Solver solver = solver(economy);
        return country.events().stream()
                .map(event -> EventLoss.of(solver.solve(Disaster.of(event, economy, scenario))))
                .toList();
    }

    public CountryRisk risk(Country country) {
        return new CountryRisk(country, scenario, losses(country));
    }
}

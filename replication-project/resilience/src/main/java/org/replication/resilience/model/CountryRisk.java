package org.replication.resilience.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.replication.resilience.model.EventLoss.Part;

/** A country's expected yearly losses for each person, and how long it takes to recover. */
public final class CountryRisk {
    private final Economy economy;
    private final Utility utility;
    private final List<Disaster> disasters;
    private final List<EventLoss> losses;

    /** @param losses one for each of the country's events */
    public CountryRisk(Country country, Scenario scenario, List<EventLoss> losses) {
        this.economy = Economy.of(country, scenario);
        this.utility = new Utility(scenario.preferences().elasticity());
        this.disasters = country.events().stream()
                .map(event -> Disaster.of(event, economy, scenario))
                .toList();
        this.losses = List.copyOf(losses);
    }

    public String iso3() {
        return economy.country().iso3();
    }

    public Economy economy() {
        return economy;
    }

    public List<Disaster> disasters() {
        return disasters;
    }

    public List<EventLoss> losses() {
        return losses;
    }

    public List<Hazard> hazards() {
        return disasters.stream().map(Disaster::hazard).distinct().toList();
    }

    /** The yearly expectation of a value that is given for each event by its index. Protected events count as 0. */
    public double expected(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < disasters.size(); i++) {
            if (!disasters.get(i).isProtected()) {
                sum += probability(i) * value.applyAsDouble(i);
            }
        }
        return sum;
    }

    public double expected(ToDoubleFunction<Part> measure, List<Quintile> among) {
        return expected(i -> losses.get(i).sum(measure, among));
    }

    public double assetLoss() {
        return expected(Part::assets, Quintile.ALL);
    }

    /** In dollars. */
    public double wellbeingLoss() {
        return inDollars(expected(Part::wellbeing, Quintile.ALL));
    }

    public double aidCost() {
        return expected(Part::aid, Quintile.ALL);
    }

    public double resilience() {
        return assetLoss() / wellbeingLoss();
    }

    /** Values utility at the margin of a person with the country's mean income. */
    public double inDollars(double wellbeing) {
        return wellbeing / utility.marginal(economy.gdpPerHead());
    }

    public double recoveryDuration() {
        return recoveryDuration(hazards(), Quintile.ALL);
    }

    /**
     * The mean years to rebuild, weighted as the authors do: the mildest event also stands for all that are more
     * frequent, protected events are averaged in, and a return period counts once for each hazard that it overwhelms.
     * NaN if all events are protected.
     */
    public double recoveryDuration(List<Hazard> hazards, List<Quintile> among) {
        int periods = disasters.size() / hazards().size();
        double years = 0;
        double weights = 0;
        for (int p = 0; p < periods; p++) {
            double affected = 0;
            double affectedYears = 0;
            double weight = 0;
            for (int i = p; i < disasters.size(); i += periods) {
                Disaster disaster = disasters.get(i);
                if (hazards.contains(disaster.hazard())) {
                    affected += losses.get(i).sum(Part::affected, among);
                    affectedYears += losses.get(i).sum(Part::recoveryYears, among);
                    weight += disaster.isProtected() ? 0 : probability(i);
                    weight += p == 0 && disaster.protection() < 1 ? 1 - 1 / disaster.returnPeriod() : 0;
                }
            }
            years += affected == 0 ? 0 : weight * affectedYears / affected;
            weights += weight;
        }
        return years / weights;
    }

    /** The chance in a year of an event at least this severe, but less severe than the hazard's next. */
    private double probability(int event) {
        Disaster disaster = disasters.get(event);
        boolean worst =
                event + 1 == disasters.size() || disasters.get(event + 1).hazard() != disaster.hazard();
        return 1 / disaster.returnPeriod()
                - (worst ? 0 : 1 / disasters.get(event + 1).returnPeriod());
    }
}

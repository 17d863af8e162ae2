package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepException;

/**
 * What one event does to a country under a scenario.
 *
 * @param hits one for each quintile
 */
public record Disaster(Hazard hazard, double returnPeriod, double protection, List<Hit> hits) {

    /**
     * What it does to one quintile.
     *
     * @param vulnerability after early warning
     * @param damage the capital that each affected person loses
     */
    public record Hit(double affected, double vulnerability, double damage) {}

    public static Disaster of(Country.Event event, Economy economy, Scenario scenario) {
        Scenario.Assumptions assumed = scenario.assumptions();
        double[] affected = new double[Quintile.COUNT];
        double[] vulnerability = new double[Quintile.COUNT];
        for (int q = 0; q < Quintile.COUNT; q++) {
            Country.Exposure exposure = event.exposures().get(q);
            double biased = exposure.affected() * (assumed.exposureBias() ? exposure.bias() : 1);
            affected[q] = Math.max(0, Math.min(biased, assumed.affectedCap()));
            vulnerability[q] = exposure.vulnerability();
        }
        affected = scenario.policy().exposure().apply(affected);
        vulnerability = scenario.policy().vulnerability().apply(vulnerability);
        double warning =
                event.hazard().isWeather() ? economy.country().preparedness().earlyWarning() : 0;
        List<Hit> hits = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            double lost = vulnerability[quintile.index()] * (1 - assumed.warningEffect() * warning);
            if (lost < 0) {
                throw new StepException(economy.country().iso3() + ", "
                        + event.hazard().label()
                        + ": the cut in vulnerability is more than " + quintile.label() + " has. Choose a factor"
                        + " nearer 1, more quintiles, or form: plain.");
            }
            hits.add(new Hit(
                    affected[quintile.index()],
                    lost,
                    economy.household(quintile).capital() * lost));
        }
        return new Disaster(
                event.hazard(), event.returnPeriod(), assumed.protection() ? event.protection() : 0, List.copyOf(hits));
    }

    public Hit hit(Quintile quintile) {
        return hits.get(quintile.index());
    }

    /** The fraction of all people who are affected. */
    public double affected() {
        double sum = 0;
        for (Hit hit : hits) {
            sum += hit.affected();
        }
        return sum / Quintile.COUNT;
    }

    /** Capital lost for each person in the country. */
    public double assetLoss() {
        double sum = 0;
        for (Hit hit : hits) {
            sum += Quintile.SHARE * hit.affected() * hit.damage();
        }
        return sum;
    }

    public boolean isProtected() {
        return protection >= returnPeriod;
    }
}

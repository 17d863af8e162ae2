package org.replication.resilience.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * All that the data say about one country. Money is in constant PPP dollars a person.
 *
 * @param productivity yearly output for each unit of capital
 * @param incomes one for each quintile
 * @param events by hazard, then by rising return period; each hazard has the same return periods
 */
public record Country(
        String iso3,
        double gdpPerHead,
        double population,
        double productivity,
        Capital capital,
        Preparedness preparedness,
        List<Income> incomes,
        List<Event> events) {

    /**
     * @param labourShare the share of capital that is neither public nor lived in by its owners
     * @param ownerOccupied the share of value added that comes from owner-occupied homes
     * @param realEstateRatio real estate's share of capital over its share of value added
     */
    public record Capital(double labourShare, double selfEmployment, double ownerOccupied, double realEstateRatio) {}

    public record Preparedness(double earlyWarning, double scaleUp, double financing, double borrowingAbility) {}

    /** @param banked the fraction who save at a bank */
    public record Income(double share, double transfers, double liquidity, double banked) {}

    /**
     * @param protection the longest return period that the country's defences withstand
     * @param exposures one for each quintile
     */
    public record Event(Hazard hazard, double returnPeriod, double protection, List<Exposure> exposures) {}

    /** @param vulnerability the fraction of their capital that the affected lose */
    public record Exposure(double affected, double bias, double vulnerability) {}

    public Country withEvents(Predicate<Event> kept) {
        List<Event> chosen = events.stream().filter(kept).toList();
        return new Country(iso3, gdpPerHead, population, productivity, capital, preparedness, incomes, chosen);
    }

    public Country withLiquidityTimes(double factor) {
        List<Income> scaled = incomes.stream()
                .map(q -> new Income(q.share(), q.transfers(), q.liquidity() * factor, q.banked()))
                .toList();
        return new Country(iso3, gdpPerHead, population, productivity, capital, preparedness, scaled, events);
    }
}

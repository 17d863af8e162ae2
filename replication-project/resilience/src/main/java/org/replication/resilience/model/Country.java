package org.replication.resilience.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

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
     * What decides who owns the capital.
     *
     * @param labourShare the share of capital that is neither public nor lived in by its owners
     * @param ownerOccupied the share of value added that comes from owner-occupied homes
     * @param realEstateRatio real estate's share of capital over its share of value added
     */
    public record Capital(double labourShare, double selfEmployment, double ownerOccupied, double realEstateRatio) {}

    public record Preparedness(double earlyWarning, double scaleUp, double financing, double borrowingAbility) {}

    /** A quintile's means; {@code banked} is the fraction who save at a bank. */
    public record Income(double share, double transfers, double liquidity, double banked) {
        /** From values under the authors' column names. */
        public static Income of(ToDoubleFunction<String> values) {
            return new Income(
                    values.applyAsDouble("income_share"),
                    values.applyAsDouble("transfers"),
                    values.applyAsDouble("liquidity"),
                    values.applyAsDouble("axfin"));
        }
    }

    /**
     * A hazard at one severity.
     *
     * @param protection the longest return period that the country's defences withstand
     * @param exposures one for each quintile
     */
    public record Event(Hazard hazard, double returnPeriod, double protection, List<Exposure> exposures) {}

    /** For one quintile; {@code vulnerability} is the fraction of their capital that the affected lose. */
    public record Exposure(double affected, double bias, double vulnerability) {}

    /** From values under the authors' column names. */
    public static Country of(String iso3, ToDoubleFunction<String> values, List<Income> incomes, List<Event> events) {
        return new Country(
                iso3,
                values.applyAsDouble("gdp_pc_pp"),
                values.applyAsDouble("pop"),
                values.applyAsDouble("avg_prod_k"),
                new Capital(
                        values.applyAsDouble("k_labor_share"),
                        values.applyAsDouble("self_employment"),
                        values.applyAsDouble("owner_occupied_share_of_value_added"),
                        values.applyAsDouble("real_est_k_to_va_shares_ratio")),
                new Preparedness(
                        values.applyAsDouble("ew"),
                        values.applyAsDouble("prepare_scaleup"),
                        values.applyAsDouble("finance_pre"),
                        values.applyAsDouble("borrowing_ability")),
                incomes,
                events);
    }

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

package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replication.api.StepException;

/**
 * A country before any disaster, under a scenario. Diversified income is a national pool that a flat tax fills.
 *
 * @param gdpPerHead mean consumption, which stands for GDP from here on
 * @param householdShare the share of capital that households rebuild themselves
 * @param households one for each quintile
 */
public record Economy(
        Country country,
        double gdpPerHead,
        double tax,
        double selfEmployment,
        double householdShare,
        double firmShare,
        List<Household> households) {

    /**
     * The person who stands for a quintile.
     *
     * @param diversified the share of income that comes from the pool
     * @param poolShare what it draws from the pool, relative to the average person
     * @param capital the capital that its earnings depend on
     */
    public record Household(
            double consumption, double diversified, double poolShare, double capital, double liquidity) {}

    public static Economy of(Country country, Scenario scenario) {
        Scenario.Policy policy = scenario.policy();
        double shares = 0;
        for (Country.Income income : country.incomes()) {
            shares += income.share();
        }
        double[] consumption = new double[Quintile.COUNT];
        double[] diversified = new double[Quintile.COUNT];
        double total = 0;
        double pool = 0;
        for (int q = 0; q < Quintile.COUNT; q++) {
            Country.Income income = country.incomes().get(q);
            double share = policy.inequality() * income.share() + Quintile.SHARE * (1 - policy.inequality()) * shares;
            consumption[q] = share
                    * country.gdpPerHead()
                    / Quintile.SHARE
                    * policy.income().factorFor(q);
            diversified[q] = diversified(income, q, scenario);
            total += consumption[q];
            pool += diversified[q] * consumption[q];
        }
        double tax = pool / total;
        if (!Arrays.stream(consumption).allMatch(c -> c > 0) || !(tax < 1)) {
            throw new StepException(country.iso3() + ": every quintile needs an income above 0, and some income must"
                    + " come from capital. Check its income shares and transfers, and the scenario's income,"
                    + " inequality and diversification.");
        }
        List<Household> households = new ArrayList<>();
        for (int q = 0; q < Quintile.COUNT; q++) {
            households.add(new Household(
                    consumption[q],
                    diversified[q],
                    pool == 0 ? 1 : diversified[q] * consumption[q] / (Quintile.SHARE * pool),
                    (1 - diversified[q]) * consumption[q] / ((1 - tax) * country.productivity()),
                    country.incomes().get(q).liquidity() * policy.liquidity().factorFor(q)));
        }
        Country.Capital capital = country.capital();
        double selfEmployment = capital.selfEmployment() * policy.selfEmployment();
        return new Economy(
                country,
                total / Quintile.COUNT,
                tax,
                selfEmployment,
                capital.ownerOccupied() * capital.realEstateRatio() + capital.labourShare() * selfEmployment,
                capital.labourShare() * (1 - selfEmployment),
                List.copyOf(households));
    }

    private static double diversified(Country.Income income, int quintile, Scenario scenario) {
        double share = income.transfers() + scenario.assumptions().bankWeight() * income.banked();
        double factor = scenario.policy().diversification().factorFor(quintile);
        if (factor != 1) {
            share = 1 - factor * (1 - share);
        }
        Lever floor = scenario.policy().diversificationFloor();
        return Math.max(Math.min(share, 1), floor.covers(quintile) ? floor.factor() : 0);
    }

    public double productivity() {
        return country.productivity();
    }

    public Household household(Quintile quintile) {
        return households.get(quintile.index());
    }
}

package org.replication.resilience.model;

import java.util.List;

/** The settings of one run. The manual's page on this study explains each, under its name in a settings file. */
public record Scenario(
        Preferences preferences, Assumptions assumptions, Policy policy, Support support, Search search) {

    /** The elasticity is that of the marginal utility of consumption. */
    public record Preferences(double elasticity, double discountRate) {}

    /**
     * How the data are turned into incomes and damage.
     *
     * @param bankWeight how much of a saver's income counts as diversified
     * @param warningEffect the cut in vulnerability that full early warning brings
     */
    public record Assumptions(
            double bankWeight, double warningEffect, double affectedCap, boolean protection, boolean exposureBias) {}

    public record Policy(
            Lever liquidity,
            Lever diversification,
            Lever diversificationFloor,
            double inequality,
            Lever income,
            double selfEmployment,
            Lever vulnerability,
            Lever exposure) {}

    /** Payments after a disaster. */
    public record Support(
            Variant variant,
            double coveredShare,
            boolean perfectTargeting,
            Budget budget,
            double lendingRate,
            List<Quintile> scope) {}

    public enum Variant {
        NONE,
        /** Everyone who is helped gets a share of what the poorest affected must rebuild. */
        UNIFORM,
        /** Everyone who is helped gets a share of what they must rebuild themselves. */
        PROPORTIONAL
    }

    public enum Budget {
        UNLIMITED,
        SHARE_OF_GDP,
        BORROWING_ABILITY
    }

    /**
     * How recovery rates are found.
     *
     * @param exact whether to find the true optimum instead of stopping at the tolerance
     */
    public record Search(boolean exact, double tolerance, double slowest, double fastest, double horizon) {}

    public Scenario withExactSearch() {
        Search changed = new Search(true, search.tolerance(), search.slowest(), search.fastest(), search.horizon());
        return new Scenario(preferences, assumptions, policy, support, changed);
    }
}

package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The people of one quintile who fare alike in a disaster: affected or not, helped or not.
 *
 * @param weight their share of the population
 * @param damage the capital that each loses
 * @param payment the support that each gets, at once
 */
public record Cell(Quintile quintile, boolean affected, double weight, double damage, double payment) {

    /** Splits a population into cells and shares out the support. Cells that targeting leaves empty are left out. */
    public static List<Cell> split(Economy economy, Disaster disaster, Scenario.Support support) {
        double missed = 0;
        double leaked = 0;
        if (!support.perfectTargeting()) {
            double affected = disaster.affected();
            missed = fraction((1 - economy.country().preparedness().scaleUp()) / 2);
            leaked = missed == 0 ? 0 : fraction(missed * affected / (1 - affected));
        }
        List<Cell> entitled = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            Disaster.Hit hit = disaster.hit(quintile);
            for (boolean affected : new boolean[] {true, false}) {
                double weight = Quintile.SHARE * (affected ? hit.affected() : 1 - hit.affected());
                double damage = affected ? hit.damage() : 0;
                double reached = affected ? 1 - missed : leaked;
                double helped = support.scope().contains(quintile) ? reached : 0;
                double basis = switch (support.variant()) {
                    case NONE -> 0;
                    case UNIFORM -> disaster.hits().get(0).damage();
                    case PROPORTIONAL -> damage;
                };
                if (helped > 0) {
                    double entitlement = support.coveredShare() * economy.householdShare() * basis;
                    entitled.add(new Cell(quintile, affected, weight * helped, damage, entitlement));
                }
                if (helped < 1) {
                    entitled.add(new Cell(quintile, affected, weight * (1 - helped), damage, 0));
                }
            }
        }
        double need = cost(entitled);
        double paid = need == 0 ? 0 : Math.min(need, budget(economy, support)) / need;
        return entitled.stream()
                .map(cell -> new Cell(cell.quintile, cell.affected, cell.weight, cell.damage, cell.payment * paid))
                .toList();
    }

    /** What the payments cost for each person in the country. */
    public static double cost(List<Cell> cells) {
        double sum = 0;
        for (Cell cell : cells) {
            sum += cell.weight * cell.payment;
        }
        return sum;
    }

    private static double budget(Economy economy, Scenario.Support support) {
        double loan = support.lendingRate() * economy.gdpPerHead();
        return switch (support.budget()) {
            case UNLIMITED -> Double.POSITIVE_INFINITY;
            case SHARE_OF_GDP -> loan;
            case BORROWING_ABILITY -> loan * economy.country().preparedness().borrowingAbility();
        };
    }

    private static double fraction(double value) {
        return Math.max(0, Math.min(value, 1));
    }
}

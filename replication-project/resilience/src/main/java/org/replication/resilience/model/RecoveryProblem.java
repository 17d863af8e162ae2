package org.replication.resilience.model;

import java.util.Optional;

/**
 * A household's choice of how fast to rebuild. It is simpler than the model that then scores the choice: it knows no
 * tax and no pooled income. Equal problems have equal answers, so it serves as a key.
 *
 * @param normal consumption without the disaster
 * @param funds savings and support, which hold the fall in consumption flat for as long as they last
 */
record RecoveryProblem(double normal, double productivity, double householdShare, double damage, double funds) {
    private static final double MARGIN = 1e-5;

    record Bounds(double low, double high) {
        double clip(double rate) {
            return Math.max(low, Math.min(rate, high));
        }
    }

    /** The authors round each ingredient to ten decimals, which can move where their search stops. */
    static RecoveryProblem of(Economy economy, Cell cell) {
        Economy.Household household = economy.household(cell.quintile());
        double productivity = rounded(economy.productivity());
        return new RecoveryProblem(
                productivity
                        * rounded(household.capital())
                        * (1 - rounded(economy.tax()))
                        / (1 - rounded(household.diversified())),
                productivity,
                rounded(economy.householdShare()),
                rounded(cell.damage()),
                rounded(household.liquidity()) + rounded(cell.payment()));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e10) / 1e10;
    }

    /** What is to be minimised: the discounted utility lost at this rate, less the money left over. */
    double cost(double rate, TimeGrid grid, Utility utility, double[] scratch) {
        double burden = burden(rate);
        if (funds >= burden / rate) {
            return burden / rate - funds;
        }
        double level = level(rate);
        if (burden * level >= normal) {
            return Double.POSITIVE_INFINITY;
        }
        double spent = -StrictMath.log(level) / rate;
        int from = grid.before(spent);
        int to = grid.faded(rate, spent);
        grid.decay(rate, from, to, scratch);
        return grid.discountedElapsed[from] * utility.drop(normal, burden * level)
                + utility.weightedDrops(normal, burden, scratch, grid.discountedWeights, from, to);
    }

    /** The rates that keep consumption positive and are worth trying; empty if there are none. */
    Optional<Bounds> bounds(double slowest, double fastest) {
        double low = slowest;
        double high = fastest;
        if (funds <= 0) {
            if (normal <= burden(slowest)) {
                return Optional.empty();
            }
            high = Math.min(fastest, (normal / damage - productivity) / householdShare);
        } else if ((shortfall(slowest) > 0) != (shortfall(fastest) > 0)) {
            double edge = Roots.between(slowest, fastest, this::shortfall);
            if (shortfall(edge - MARGIN) < shortfall(edge + MARGIN)) {
                high = edge;
            } else {
                low = edge;
            }
        } else if (shortfall(slowest) > 0) {
            return Optional.empty();
        }
        if (funds > householdShare * damage) {
            double fullyCovered = productivity / (funds / damage - householdShare);
            if (fullyCovered < high) {
                low = Math.max(low, fullyCovered);
            }
        }
        return Optional.of(new Bounds(low, high));
    }

    /** Lost output and rebuilding, a year, just after the disaster. */
    private double burden(double rate) {
        return (productivity + rate * householdShare) * damage;
    }

    /** The fraction of that burden at which the funds can hold the loss. */
    private double level(double rate) {
        double uncovered = 1 - rate * funds / burden(rate);
        if (uncovered >= 1) {
            return 1;
        }
        if (uncovered <= 0) {
            return 0;
        }
        return Roots.between(0, 1, x -> x == 0 ? -uncovered : x * (1 - StrictMath.log(x)) - uncovered);
    }

    private double shortfall(double rate) {
        return burden(rate) * level(rate) - (normal - MARGIN);
    }
}

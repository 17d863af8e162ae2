package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;
import org.replication.resilience.model.Shortfall.Term;

/**
 * Finds how a country's people recover from its disasters, and what that costs them. One serves one thread.
 *
 * <p>Only arithmetic, square roots and {@link StrictMath} are used, in a fixed order, so every JVM gives the same bits.
 */
public final class Solver {
    /** e^(-rate t) on the grid. A cell's rate is the same for all of a hazard's return periods, so this rarely changes. */
    private static final class Curve {
        final double[] values = new double[TimeGrid.SIZE];
        double rate = Double.NaN;
        double integral;

        void set(TimeGrid grid, double newRate) {
            if (newRate != rate) {
                rate = newRate;
                int faded = grid.faded(rate, 0);
                grid.decay(rate, 0, faded, values);
                Arrays.fill(values, faded, TimeGrid.SIZE, 0);
                integral = TimeGrid.dot(grid.weights, values, 0, faded);
            }
        }
    }

    /** The country's capital that is not yet rebuilt: as terms, on the grid, and integrated. */
    private static final class Unbuilt {
        final List<Term> terms = new ArrayList<>();
        final double[] values = new double[TimeGrid.SIZE];
        double integral;

        void clear() {
            terms.clear();
            Arrays.fill(values, 0);
            integral = 0;
        }

        void include(double damage, Curve curve) {
            terms.add(new Term(damage, curve.rate));
            add(damage, curve.values, values, 0);
            integral += damage * curve.integral;
        }
    }

    private final Economy economy;
    private final Scenario scenario;
    private final TimeGrid grid;
    private final Utility utility;
    private final Map<RecoveryProblem, Double> rates = new HashMap<>();
    private final Map<Integer, Curve> curves = new HashMap<>();
    private final double[] scratch = new double[TimeGrid.SIZE];
    private final Unbuilt unbuilt = new Unbuilt();

    Solver(Economy economy, Scenario scenario, TimeGrid grid) {
        this.economy = economy;
        this.scenario = scenario;
        this.grid = grid;
        this.utility = new Utility(scenario.preferences().elasticity());
    }

    /** The losses of every cell, by quintile, the affected first. */
    public List<CellLoss> solve(Disaster disaster) {
        List<Cell> cells = Cell.split(economy, disaster, scenario.support());
        @Nullable Curve[] own = new Curve[cells.size()];
        unbuilt.clear();
        for (int j = 0; j < cells.size(); j++) {
            Cell cell = cells.get(j);
            double rate = rate(cell, disaster);
            if (Double.isFinite(rate)) {
                Curve curve = curves.computeIfAbsent(j, unused -> new Curve());
                curve.set(grid, rate);
                unbuilt.include(cell.weight() * cell.damage(), curve);
                own[j] = curve;
            }
        }
        double bills = Cell.cost(cells) + (1 - economy.householdShare()) * disaster.assetLoss();
        List<CellLoss> losses = new ArrayList<>();
        for (int j = 0; j < cells.size(); j++) {
            losses.add(loss(cells.get(j), own[j], bills, disaster));
        }
        return losses;
    }

    private double rate(Cell cell, Disaster disaster) {
        RecoveryProblem problem = RecoveryProblem.of(economy, cell);
        if (problem.damage() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return rates.computeIfAbsent(problem, unsolved -> {
            Scenario.Search how = scenario.search();
            // The authors minimise total utility, not its loss, so costs within its last bit tie. Their search
            // follows such ties, as for Lithuania's floods under insurance.
            double total = how.exact() ? 0 : utility.of(problem.normal()) * grid.discountedElapsed[TimeGrid.SIZE];
            RateSearch search = new RateSearch(
                    rate -> problem.cost(rate, grid, utility, scratch) - total,
                    problem.bounds(how.slowest(), how.fastest()).orElseThrow(() -> starving(cell, disaster)));
            return how.exact() ? search.exact() : search.asInThePaper(how.tolerance());
        });
    }

    /** @param own how the cell's own damage fades; null if it has none */
    private CellLoss loss(Cell cell, @Nullable Curve own, double bills, Disaster disaster) {
        double rate = own == null ? Double.POSITIVE_INFINITY : own.rate;
        Economy.Household household = economy.household(cell.quintile());
        double normal = household.consumption();
        double pooled = household.poolShare() * economy.tax() * economy.productivity();
        Shortfall shortfall = shortfall(cell, rate, pooled);
        double fundsLast = shortfall.fundsLast(household.liquidity() + cell.payment());
        double flat = shortfall.at(fundsLast);
        if (flat >= normal) {
            throw starving(cell, disaster);
        }
        int from = grid.before(fundsLast);
        double whole = pooled * unbuilt.integral;
        Arrays.fill(scratch, from, TimeGrid.SIZE, 0);
        add(pooled, unbuilt.values, scratch, from);
        if (own != null) {
            double size = shortfall.earnings().get(0).size()
                    + shortfall.rebuilding().get(0).size();
            whole += size * own.integral;
            add(size, own.values, scratch, from);
        }
        double borne = flat * grid.elapsed[from] + TimeGrid.dot(grid.weights, scratch, from, TimeGrid.SIZE);
        double wellbeing = grid.discountedElapsed[from] * utility.drop(normal, flat)
                + utility.weightedDrops(normal, 1, scratch, grid.discountedWeights, from, TimeGrid.SIZE);
        double spent = fundsLast == 0 ? 0 : whole - borne;
        double later = normal / economy.gdpPerHead() * bills + spent - cell.payment();
        return new CellLoss(
                cell, rate, shortfall, fundsLast, borne, wellbeing, later, utility.marginal(normal) * later);
    }

    private Shortfall shortfall(Cell cell, double rate, double pooled) {
        List<Term> pooledIncome = new ArrayList<>();
        for (Term term : unbuilt.terms) {
            pooledIncome.add(new Term(pooled * term.size(), term.rate()));
        }
        if (!Double.isFinite(rate)) {
            return new Shortfall(List.of(), pooledIncome, List.of());
        }
        return new Shortfall(
                List.of(new Term((1 - economy.tax()) * economy.productivity() * cell.damage(), rate)),
                pooledIncome,
                List.of(new Term(rate * economy.householdShare() * cell.damage(), rate)));
    }

    private static void add(double scale, double[] values, double[] sum, int from) {
        for (int i = from; i < sum.length; i++) {
            sum[i] += scale * values[i];
        }
    }

    private StepException starving(Cell cell, Disaster disaster) {
        return new StepException(String.format(
                Locale.ROOT,
                "%s, %.0f-year %s: %s would have nothing left to consume while rebuilding, so the model has no answer."
                        + " Lower its vulnerability, raise its liquidity, or leave the country out.",
                economy.country().iso3(),
                disaster.returnPeriod(),
                disaster.hazard().label().toLowerCase(Locale.ROOT),
                cell.quintile().label()));
    }
}

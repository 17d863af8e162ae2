package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.replication.api.StepException;
import org.replication.resilience.model.Shortfall.Term;

/**
 * Finds how a country's people recover from its disasters, and what that costs them. One serves one thread.
 *
 * <p>Only arithmetic, square roots and {@link StrictMath} are used, in a fixed order, so every JVM gives the same bits.
 */
public final class Solver {
    private static final int MOST_CURVES = 64;

    /** e^(-rate t) on the grid, with its integral before each point. A hazard's return periods share these. */
    private static final class Curve {
        final double[] values = new double[TimeGrid.SIZE];
        final double[] integral = new double[TimeGrid.SIZE + 1];

        Curve(TimeGrid grid, double rate) {
            grid.decay(rate, 0, grid.faded(rate, 0), values);
            for (int i = 0; i < TimeGrid.SIZE; i++) {
                integral[i + 1] = integral[i] + grid.weights[i] * values[i];
            }
        }
    }

    private final Economy economy;
    private final Scenario scenario;
    private final TimeGrid grid;
    private final Utility utility;
    private final Map<RecoveryProblem, Double> rates = new HashMap<>();
    private final Map<Double, Curve> curves = new HashMap<>();
    private final double[] scratch = new double[TimeGrid.SIZE];
    private final double[] unbuilt = new double[TimeGrid.SIZE];

    Solver(Economy economy, Scenario scenario, TimeGrid grid) {
        this.economy = economy;
        this.scenario = scenario;
        this.grid = grid;
        this.utility = new Utility(scenario.preferences().elasticity());
    }

    /** The losses of every cell, by quintile, the affected first. */
    public List<CellLoss> solve(Disaster disaster) {
        if (curves.size() > MOST_CURVES) {
            curves.clear();
        }
        List<Cell> cells = Cell.split(economy, disaster, scenario.support());
        double[] rate = new double[cells.size()];
        List<Term> damage = new ArrayList<>();
        Arrays.fill(unbuilt, 0);
        for (int j = 0; j < cells.size(); j++) {
            Cell cell = cells.get(j);
            rate[j] = rate(cell, disaster);
            if (Double.isFinite(rate[j])) {
                damage.add(new Term(cell.weight() * cell.damage(), rate[j]));
                add(cell.weight() * cell.damage(), curve(rate[j]).values, unbuilt, 0);
            }
        }
        double bills = Cell.cost(cells) + (1 - economy.householdShare()) * disaster.assetLoss();
        List<CellLoss> losses = new ArrayList<>();
        for (int j = 0; j < cells.size(); j++) {
            losses.add(loss(cells.get(j), rate[j], damage, bills, disaster));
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

    /** @param damage the country's capital that is not yet rebuilt, which {@link #unbuilt} holds on the grid */
    private CellLoss loss(Cell cell, double rate, List<Term> damage, double bills, Disaster disaster) {
        Economy.Household household = economy.household(cell.quintile());
        double normal = household.consumption();
        double pooled = household.poolShare() * economy.tax() * economy.productivity();
        Shortfall shortfall = shortfall(cell, rate, damage, pooled);
        double fundsLast = shortfall.fundsLast(household.liquidity() + cell.payment());
        double flat = shortfall.at(fundsLast);
        if (flat >= normal) {
            throw starving(cell, disaster);
        }
        int from = grid.before(fundsLast);
        double before = 0;
        double after = 0;
        for (List<Term> terms : List.of(shortfall.earnings(), shortfall.pooledIncome(), shortfall.rebuilding())) {
            for (Term term : terms) {
                double[] integral = curve(term.rate()).integral;
                before += term.size() * integral[from];
                after += term.size() * (integral[TimeGrid.SIZE] - integral[from]);
            }
        }
        Arrays.fill(scratch, from, TimeGrid.SIZE, 0);
        add(pooled, unbuilt, scratch, from);
        if (Double.isFinite(rate)) {
            double own = Shortfall.at(shortfall.earnings(), 0) + Shortfall.at(shortfall.rebuilding(), 0);
            add(own, curve(rate).values, scratch, from);
        }
        double wellbeing = grid.discountedElapsed[from] * utility.drop(normal, flat)
                + utility.weightedDrops(normal, 1, scratch, grid.discountedWeights, from, TimeGrid.SIZE);
        double held = flat * grid.elapsed[from];
        double spent = before - held;
        double later = normal / economy.gdpPerHead() * bills + spent - cell.payment();
        return new CellLoss(
                cell, rate, shortfall, fundsLast, held + after, wellbeing, later, utility.marginal(normal) * later);
    }

    private Shortfall shortfall(Cell cell, double rate, List<Term> damage, double pooled) {
        List<Term> pooledIncome = new ArrayList<>();
        for (Term term : damage) {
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

    private Curve curve(double rate) {
        return curves.computeIfAbsent(rate, key -> new Curve(grid, rate));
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

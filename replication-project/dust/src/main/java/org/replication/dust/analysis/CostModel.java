package org.replication.dust.analysis;

import static org.replication.dust.analysis.CostInput.DISTRIBUTION_COST;
import static org.replication.dust.analysis.CostInput.DRILL_COST;
import static org.replication.dust.analysis.CostInput.IMR_EFFECT;
import static org.replication.dust.analysis.CostInput.LIFETIME;
import static org.replication.dust.analysis.CostInput.PIVOT_POWER;
import static org.replication.dust.analysis.CostInput.PM_EFFECT;
import static org.replication.dust.analysis.CostInput.PUMP_COST;
import static org.replication.dust.analysis.CostInput.PUMP_POWER;
import static org.replication.dust.analysis.CostInput.PV_COST;
import static org.replication.dust.analysis.CostInput.YEARS_LOST;

import java.util.Arrays;
import java.util.List;
import org.replication.stats.Draws;

/**
 * What it would cost to save a year of life by wetting the Bodélé with solar-powered pivots (Figure 5). Nothing is
 * discounted. Values of the uncertain inputs are passed as arrays in the order of {@link CostInput}.
 */
final class CostModel {
    /** The authors' script fixes these two; they are not in the parameter file. */
    private static final double MOST_WATER_MM = 2;

    private static final double DRY_SEASON_DAYS = 180;

    /** For a normal input the ends lie two standard errors from the estimate. */
    private record Law(boolean normal, double estimate, double low, double high) {
        double draw(Draws random) {
            return normal ? estimate + random.normal() * (high - low) / 4 : low + random.uniform() * (high - low);
        }
    }

    /** Yearly dollars and deaths. */
    record Outcome(double unitCost, double totalCost, double deathsAverted, double perDeath, double perLifeYear) {}

    private final List<Law> laws;
    private final double depth;
    private final double wellLifetime;
    private final double pivotsSharing;
    private final double units;
    private final double waterMm;
    private final double deathsPerPercent;

    CostModel(CostParameters file) {
        laws = Arrays.stream(CostInput.values()).map(input -> law(input, file)).toList();
        depth = file.value("Average Depth to Groundwater", "est");
        wellLifetime = file.positive("Borewell lifetime");
        pivotsSharing = file.positive("Number of pivots sharing power source");
        units = file.positive("Fraction of area covered")
                * file.positive("Active Bodele Area (Washington)")
                / file.positive("Unit Area");
        waterMm = Math.min(MOST_WATER_MM, DRY_SEASON_DAYS / file.positive("Days per mm water"));
        // The file labels the rate per 100,000, but it acts as per 1,000: the other 100 turns percent into a fraction.
        deathsPerPercent =
                file.positive("Baseline Mortality Rate for West Africa") * file.positive("Births per Year") / 100_000;
    }

    private static Law law(CostInput input, CostParameters file) {
        double estimate = file.positive(input.parameter());
        if (input.normal()) {
            double se = file.value(input.parameter(), "se");
            return new Law(true, estimate, estimate - 2 * se, estimate + 2 * se);
        }
        return new Law(false, estimate, file.lowerBound(input.parameter()), file.value(input.parameter(), "ub"));
    }

    double[] estimates() {
        return laws.stream().mapToDouble(Law::estimate).toArray();
    }

    double[] draw(Draws random) {
        double[] values = new double[laws.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = laws.get(i).draw(random);
        }
        return values;
    }

    /** Dollars per life-year in independent draws. */
    double[] costs(int draws, Draws random) {
        double[] costs = new double[draws];
        Arrays.setAll(costs, i -> outcome(draw(random)).perLifeYear());
        return costs;
    }

    /** The same with one input held at an end: that of the first or second column of the authors' stored draws. */
    double[] costsHolding(CostInput input, boolean firstColumn, int draws, Draws random) {
        Law law = laws.get(input.place());
        double end = firstColumn == input.upperEndFirst() ? law.high() : law.low();
        double[] costs = new double[draws];
        for (int i = 0; i < draws; i++) {
            double[] values = draw(random);
            values[input.place()] = end;
            costs[i] = outcome(values).perLifeYear();
        }
        return costs;
    }

    Outcome outcome(double[] values) {
        double well = depth * DRILL_COST.in(values);
        double pump = 1000 * PUMP_COST.in(values) * PUMP_POWER.in(values);
        double pivot =
                DISTRIBUTION_COST.in(values) + 1000 * PIVOT_POWER.in(values) * PV_COST.in(values) / pivotsSharing;
        double unit = well / wellLifetime + (pump + pivot) / LIFETIME.in(values);
        double deaths = waterMm * PM_EFFECT.in(values) * IMR_EFFECT.in(values) * deathsPerPercent;
        double perDeath = units * unit / deaths;
        return new Outcome(unit, units * unit, deaths, perDeath, perDeath / YEARS_LOST.in(values));
    }
}

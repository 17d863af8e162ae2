package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/**
 * Removes fixed effects from columns: the residuals of a weighted regression on the indicators of all factors together.
 * Build it once and use it for many columns, from any thread. No row is dropped, so nothing may be missing.
 */
public final class FixedEffects {
    private static final int MANY_COLUMNS = 50;

    private final Crossing crossing;
    private final double @Nullable [] weights;
    private final double[] inverseGroupWeights;
    private final double[] cellWeights;
    private final ReducedSystem reduced;

    /** The effects found in one column. */
    static final class Solution {
        /** By factor and level. */
        final double[][] effects;
        /** The column's weighted length about a value of its own, so that a large mean does not count. */
        final double length;

        Solution(double[][] effects, double length) {
            this.effects = effects;
            this.length = length;
        }
    }

    FixedEffects(Crossing crossing, double @Nullable [] weights, int columns) {
        this.crossing = crossing;
        this.weights = weights;
        cellWeights = crossing.cellWeights(weights);
        double[] totals = weights == null ? Variable.widen(crossing.groupSizes) : crossing.groups.sums(weights, null);
        for (int g = 0; g < totals.length; g++) {
            totals[g] = totals[g] > 0 ? 1 / totals[g] : 0;
        }
        inverseGroupWeights = totals;
        reduced = new ReducedSystem(crossing, cellWeights, totals, columns);
    }

    /** Unweighted. Each factor is one whole number a row. */
    public static FixedEffects of(int[]... factors) {
        return checked(Arrays.stream(factors).map(Factor::of).toList());
    }

    /** Unweighted. Each effect is a column or a combination such as {@code region^year}. */
    public static FixedEffects of(Data data, String... effects) {
        return checked(Arrays.stream(effects)
                .map(FormulaParser::combination)
                .map(data::factor)
                .toList());
    }

    private static FixedEffects checked(List<Factor> factors) {
        if (factors.isEmpty() || factors.get(0).codes.length == 0) {
            throw new StepException("Fixed effects need at least one factor and one row.");
        }
        for (int f = 0; f < factors.size(); f++) {
            Vectors.requireLength("Factor " + (f + 1), factors.get(f).codes.length, factors.get(0).codes.length);
            if (!factors.get(f).complete) {
                throw new StepException("Factor " + (f + 1) + " has missing values. Drop those rows first.");
            }
        }
        return new FixedEffects(new Crossing(factors), null, MANY_COLUMNS);
    }

    /** The same factors under these weights, which may be 0. The layout of the factors is shared. */
    public FixedEffects weighted(double[] rowWeights) {
        requireComplete("The weight", rowWeights);
        Vectors.requireWeights("The weight", rowWeights);
        return new FixedEffects(crossing, rowWeights, MANY_COLUMNS);
    }

    /** A new array with the column's residuals. */
    public double[] residuals(double[] column) {
        requireComplete("The column", column);
        double[] residuals = new double[column.length];
        sweep(column, residuals);
        return residuals;
    }

    private void requireComplete(String what, double[] values) {
        Vectors.requireLength(what, values.length, crossing.groups.codes.length);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new StepException(what + " is " + values[i] + " in row " + (i + 1) + ". Drop such rows first.");
            }
        }
    }

    int rank() {
        return crossing.groups.levels + reduced.rank();
    }

    /** Arbitrary effects that sum to 0 in every row. Levels whose sum is not 0 have no identified sum of effects. */
    double[][] unidentified() {
        Draws draws = Draws.seeded(0);
        double[][] effects = new double[crossing.factors.size()][];
        double[] sums = new double[crossing.groups.codes.length];
        for (int f = 0; f < effects.length; f++) {
            Factor factor = crossing.factors.get(f);
            effects[f] =
                    DoubleStream.generate(draws::normal).limit(factor.levels).toArray();
            Vectors.addScaled(sums, 1, Vectors.select(effects[f], factor.codes));
        }
        double[][] found = sweep(sums, sums).effects;
        for (int f = 0; f < effects.length; f++) {
            Vectors.addScaled(effects[f], -1, found[f]);
        }
        return effects;
    }

    /** Fills {@code residuals}, which may be the column itself. */
    Solution sweep(double[] column, double[] residuals) {
        double[] means = Vectors.filled(crossing.groups.levels, column[0]);
        double[] byGroup = new double[means.length];
        double[] byCombination = new double[crossing.combinations.levels];
        double total = sumAbout(column[0], column, byGroup, byCombination);
        double[] excess = Vectors.times(byGroup, inverseGroupWeights);
        double within = total - Vectors.dot(excess, byGroup);
        double[] groupMeans = means.clone();
        Vectors.addScaled(groupMeans, 1, excess);
        boolean refined = within < 0.01 * total;
        if (refined) {
            // The groups explain nearly all, and rounding in their sums could swamp what is left: sum that again.
            means = groupMeans.clone();
            Arrays.fill(byCombination, 0);
            Arrays.fill(byGroup, 0);
            subtract(column, means, byCombination, residuals);
            within = sumAbout(0, residuals, byGroup, byCombination);
        }
        double[] small = solve(byGroup, byCombination, new double[crossing.smallLevels], within);
        Vectors.addScaled(means, 1, byGroup);
        subtract(refined ? residuals : column, refined ? byGroup : means, byCombination, residuals);
        return new Solution(byFactor(means, small), Math.sqrt(within + between(groupMeans)));
    }

    /** Adds the weighted deviations from the centre to both sets of sums, and returns their sum of squares. */
    private double sumAbout(double centre, double[] column, double[] byGroup, double[] byCombination) {
        int[] groups = crossing.groups.codes;
        int[] combinations = crossing.combinations.codes;
        double squares = 0;
        for (int i = 0; i < column.length; i++) {
            double deviation = column[i] - centre;
            double weighted = weights == null ? deviation : weights[i] * deviation;
            byGroup[groups[i]] += weighted;
            byCombination[combinations[i]] += weighted;
            squares += weighted * deviation;
        }
        return squares;
    }

    private void subtract(double[] column, double[] byGroup, double[] byCombination, double[] residuals) {
        int[] groups = crossing.groups.codes;
        int[] combinations = crossing.combinations.codes;
        for (int i = 0; i < column.length; i++) {
            residuals[i] = column[i] - byGroup[groups[i]] - byCombination[combinations[i]];
        }
    }

    /** The squares between groups, plus a trace of the mean's, so that a constant is seen as absorbed despite rounding. */
    private double between(double[] means) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int g = 0; g < means.length; g++) {
            if (inverseGroupWeights[g] > 0) {
                double weight = 1 / inverseGroupWeights[g];
                double deviation = total == 0 ? 0 : means[g] - sum / total;
                squares += deviation * deviation * weight * total / (total + weight);
                total += weight;
                sum += weight * means[g];
            }
        }
        return squares + 1e-12 * sum * sum / total;
    }

    /** Solves the normal equations for a right-hand side given by factor and level. */
    double[][] solve(double[][] right) {
        double[] byGroup = right[crossing.largest].clone();
        double[] small = new double[crossing.smallLevels];
        double squares = 0;
        for (int f = 0, next = 0; f < right.length; f++) {
            if (f != crossing.largest) {
                System.arraycopy(right[f], 0, small, crossing.offsets[next++], right[f].length);
            }
            Factor factor = crossing.factors.get(f);
            double[] totals = weights == null ? Variable.widen(factor.counts()) : factor.sums(weights, null);
            for (int level = 0; level < totals.length; level++) {
                squares += totals[level] > 0 ? right[f][level] * right[f][level] / totals[level] : 0;
            }
        }
        return byFactor(byGroup, solve(byGroup, new double[crossing.combinations.levels], small, squares));
    }

    /** Turns the sums by group and by combination into their effects, and returns those of the smaller factors. */
    private double[] solve(double[] byGroup, double[] byCombination, double[] byLevel, double squares) {
        int[] firstCell = crossing.firstCell;
        int[] combinationOf = crossing.combinationOf;
        for (int g = 0; g < byGroup.length; g++) {
            byGroup[g] *= inverseGroupWeights[g];
            for (int cell = firstCell[g]; cell < firstCell[g + 1]; cell++) {
                byCombination[combinationOf[cell]] -= cellWeights[cell] * byGroup[g];
            }
        }
        double[] right = new double[byLevel.length];
        crossing.scatter(byCombination, right);
        Vectors.addScaled(right, 1, byLevel);
        double[] small = right.length == 0 ? right : reduced.solve(right, squares);
        crossing.gather(small, byCombination);
        for (int g = 0; g < byGroup.length; g++) {
            double sum = 0;
            for (int cell = firstCell[g]; cell < firstCell[g + 1]; cell++) {
                sum += cellWeights[cell] * byCombination[combinationOf[cell]];
            }
            byGroup[g] -= sum * inverseGroupWeights[g];
        }
        return small;
    }

    private double[][] byFactor(double[] byGroup, double[] small) {
        double[][] effects = new double[crossing.factors.size()][];
        for (int f = 0, next = 0; f < effects.length; f++) {
            effects[f] = f == crossing.largest
                    ? byGroup
                    : Arrays.copyOfRange(small, crossing.offsets[next], crossing.offsets[++next]);
        }
        return effects;
    }
}

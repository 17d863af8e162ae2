package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.replication.api.StepException;

/**
 * Averages over a fit's sample, as Stata's {@code margins}. Errors are by the delta method with the regressors held
 * fixed, and allow for the estimation of the fixed effects as if those were indicators.
 */
public final class Margins {
    private final LikelihoodFit fit;
    private final Data data;

    Margins(LikelihoodFit fit, Data data) {
        this.fit = fit;
        this.data = data;
    }

    /** Sets a regressor or a fixed effect's column to one value in all rows. */
    public Margins at(String column, double value) {
        return at(column, Variable.of(Vectors.filled(data.size(), value)));
    }

    public Margins at(String column, String level) {
        return at(column, Variable.text(data.size(), row -> level));
    }

    private Margins at(String column, Variable constant) {
        data.variable(column);
        return new Margins(fit, data.with(column, data.size(), constant));
    }

    /** The average expected outcome. */
    public Estimate mean() {
        return new Average().addMean(this, 1).estimate("mean");
    }

    /** The average derivative of the expected outcome, through every term that the column enters. */
    public Estimate derivative(String column) {
        requireEstimated(column);
        List<double[]> slopes = fit.coefficients.kept.stream()
                .map(r -> r.expression().slope(data, column))
                .toList();
        if (slopes.stream().allMatch(slope -> Vectors.largest(slope) == 0)) {
            throw new StepException("\"" + column + "\" is not a numeric regressor, and so has no derivative. For a"
                    + " categorical one, ask for the change from one level to another.");
        }
        double[] inner = Vectors.combine(data.size(), slopes, fit.coefficients.values);
        fit.sample.formula.offsets().forEach(offset -> Vectors.addScaled(inner, 1, offset.slope(data, column)));
        double[] index = index();
        double[] outer = shares(index, fit.link::slope, 1);
        Average average = new Average();
        average.value = Vectors.dot(outer, inner);
        average.addGradient(data, Vectors.times(shares(index, fit.link::bend, 1), inner));
        Vectors.addScaled(
                average.bySlope,
                1,
                slopes.stream().mapToDouble(slope -> Vectors.dot(outer, slope)).toArray());
        return average.estimate(column);
    }

    /** The average change of the expected outcome when the column goes from one value to another in all rows. */
    public Estimate change(String column, double from, double to) {
        return change(column, at(column, from), at(column, to));
    }

    public Estimate change(String column, String from, String to) {
        return change(column, at(column, from), at(column, to));
    }

    /** As {@code dydx}: for {@code column::level} the change from the lowest level, and otherwise the derivative. */
    public Estimate effect(String term) {
        if (fit.has(term) || fit.omitted().contains(term)) {
            Expression expression =
                    fit.coefficients.kept.get(fit.coefficients.indexOf(term)).expression();
            if (expression instanceof Expression.Indicator indicator) {
                String base =
                        fit.sample.data.variable(indicator.name()).factor().label(0);
                Estimate change = change(indicator.name(), base, indicator.level());
                return new Estimate(term, change.value(), change.standardError(), change.df());
            }
        }
        return derivative(term);
    }

    private Estimate change(String column, Margins from, Margins to) {
        requireEstimated(column);
        return new Average().addMean(to, 1).addMean(from, -1).estimate(column);
    }

    private void requireEstimated(String column) {
        if (fit.coefficients.kept.stream()
                        .noneMatch(regressor -> regressor.expression().uses(column))
                && fit.sample.formula.effects().stream().noneMatch(names -> names.contains(column))) {
            fit.coefficients.indexOf(column);
        }
    }

    private double[] index() {
        double[] index = data == fit.sample.data ? fit.index : fit.index(data);
        if (Arrays.stream(index).anyMatch(Double::isNaN)) {
            throw EstimationException.notIdentified("The margins of " + fit.sample.settings.formula() + " cannot be"
                    + " estimated at these values: a level is not in the sample, or no rows connect it with the levels"
                    + " of the other fixed effects.");
        }
        return index;
    }

    /** Each row's part in the weighted mean of a function of the index. */
    private double[] shares(double[] index, DoubleUnaryOperator function, double sign) {
        double[] weights = fit.sample.weights;
        double scale = sign / (weights == null ? index.length : Vectors.sum(weights));
        return Vectors.times(
                Arrays.stream(index).map(x -> scale * function.applyAsDouble(x)).toArray(), weights);
    }

    /** A statistic with its gradient in the slopes and the fixed effects. */
    private final class Average {
        double value;
        final double[] bySlope = new double[fit.terms().size()];
        final double[][] byEffect =
                Arrays.stream(fit.effects).map(e -> new double[e.length]).toArray(double[][]::new);

        Average addMean(Margins where, double sign) {
            double[] index = where.index();
            value += Vectors.sum(shares(index, fit.link::mean, sign));
            addGradient(where.data, shares(index, fit.link::slope, sign));
            return this;
        }

        void addGradient(Data rows, double[] byIndex) {
            for (int j = 0; j < bySlope.length; j++) {
                bySlope[j] += Vectors.dot(byIndex, fit.coefficients.kept.get(j).values(rows));
            }
            for (int f = 0; f < byEffect.length; f++) {
                Factor factor = rows.factor(fit.sample.formula.effects().get(f));
                int[] known = factor.levelsIn(fit.sample.effects.get(f));
                double[] sums = factor.sums(byIndex, null);
                for (int level = 0; level < sums.length; level++) {
                    byEffect[f][known[level]] += sums[level];
                }
            }
        }

        /** Solving the Hessian for the gradient gives each row's influence, without the fixed effects' covariance. */
        Estimate estimate(String name) {
            if (!fit.sample.settings.errors) {
                return new Estimate(name, value, Double.NaN, fit.df());
            }
            NewtonStep last = fit.last;
            double[] net = bySlope.clone();
            for (int j = 0; j < net.length; j++) {
                for (int f = 0; f < byEffect.length; f++) {
                    net[j] -= Vectors.dot(last.columnEffects.get(j)[f], byEffect[f]);
                }
            }
            double[] influence = Vectors.combine(data.size(), last.swept, Matrices.times(last.bread(), net));
            if (last.projection != null) {
                last.addEffects(influence, last.projection.solve(byEffect));
            }
            double classical = Vectors.squares(influence, 0, last.weights);
            Arrays.setAll(influence, i -> classical > 0 ? influence[i] / classical : 0);
            DMatrixRMaj bread = DMatrixRMaj.wrap(1, 1, new double[] {classical});
            DMatrixRMaj variance =
                    fit.variance().of(bread, List.of(influence), last.scores, fit.sample.likelihoodWeights());
            return new Estimate(name, value, Math.sqrt(variance.get(0)), fit.df());
        }
    }
}

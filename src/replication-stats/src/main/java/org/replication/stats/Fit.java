package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** An estimated model. Arrays by row cover all rows of the data, with NaN for those outside the sample. */
public abstract sealed class Fit permits LinearFit, LikelihoodFit, ConditionalLogitFit {
    public static final String INTERCEPT = "(Intercept)";

    final Sample sample;
    final Coefficients coefficients;
    private final Lazy<double[][]> unidentified;

    Fit(Sample sample, Coefficients coefficients) {
        this.sample = sample;
        this.coefficients = coefficients;
        unidentified = new Lazy<>(() -> sample.projection().unidentified());
    }

    /** The terms that have an estimate. An indicator is named {@code column::level}. */
    public List<String> terms() {
        return coefficients.names;
    }

    /** The terms that were dropped, as collinear or as perfect predictors. */
    public List<String> omitted() {
        return coefficients.omitted;
    }

    public boolean has(String term) {
        return terms().contains(term);
    }

    /** The estimate alone. An omitted term has none, and throws {@link EstimationException}. */
    public double coefficient(String term) {
        return coefficients.values[coefficients.indexOf(term)];
    }

    public double standardError(String term) {
        return Math.sqrt(covariance(term, term));
    }

    public double covariance(String term, String other) {
        return coefficients.covariance.get(coefficients.indexOf(term), coefficients.indexOf(other));
    }

    /** With its error, test and interval. An omitted term has none, and throws {@link EstimationException}. */
    public Estimate estimate(String term) {
        return new Estimate(term, coefficient(term), standardError(term), df());
    }

    public List<Estimate> estimates() {
        return terms().stream().map(this::estimate).toList();
    }

    /** A weighted sum of coefficients, as Stata's {@code lincom}. */
    public Estimate combination(Map<String, Double> multipliers) {
        double[] weights = new double[terms().size()];
        multipliers.forEach((term, multiplier) -> weights[coefficients.indexOf(term)] = multiplier);
        double variance = Vectors.dot(weights, Matrices.times(coefficients.covariance, weights));
        return new Estimate("combination", Vectors.dot(weights, coefficients.values), Math.sqrt(variance), df());
    }

    /** Tests that these coefficients are all 0, under the model's own variance. */
    public WaldTest test(List<String> terms) {
        return coefficients.wald(terms, coefficients.covariance, df());
    }

    /** N: the rows used, or the sum of their frequency weights. */
    public long observations() {
        return sample.observations;
    }

    /** G for each cluster variable. */
    public List<Integer> clusters() {
        return sample.clusters.stream().map(clusters -> clusters.levels).toList();
    }

    /** The number of levels of each fixed effect in the sample. */
    public List<Integer> levels() {
        return sample.effects.stream().map(effect -> effect.levels).toList();
    }

    /** The degrees of freedom of t tests; infinite where tests are normal. */
    public double df() {
        return variance().testDf();
    }

    /** The parameters that the convention charges for the fixed effects and the intercept. */
    public int absorbedDf() {
        return sample.absorbed.get().charged(sample.settings.convention) + (has(INTERCEPT) ? 1 : 0);
    }

    public Dropped dropped() {
        return sample.dropped;
    }

    /** The numbers of the rows used, from 0. */
    public int[] rows() {
        return sample.rows == null ? Matrices.range(0, sample.size()) : sample.rows.clone();
    }

    /** One row a term: term, estimate, std_error, t, p, and the 95% interval as lower and upper. */
    public Table table() {
        List<Estimate> all = estimates();
        return Table.create(
                sample.settings.formula(),
                StringColumn.create("term", terms()),
                DoubleColumn.create("estimate", all.stream().mapToDouble(Estimate::value)),
                DoubleColumn.create("std_error", all.stream().mapToDouble(Estimate::standardError)),
                DoubleColumn.create("t", all.stream().mapToDouble(Estimate::t)),
                DoubleColumn.create("p", all.stream().mapToDouble(Estimate::p)),
                DoubleColumn.create("lower", all.stream().mapToDouble(Estimate::lower)),
                DoubleColumn.create("upper", all.stream().mapToDouble(Estimate::upper)));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(sample.settings.formula() + ", " + sample.settings.family.title + "\n");
        text.append(String.format(Locale.ROOT, "%-24s %13s %13s %7s\n", "", "estimate", "std. error", "p"));
        for (Estimate e : estimates()) {
            text.append(String.format(
                    Locale.ROOT, "%-24s %13.6g %13.6g %7.4f\n", e.term(), e.value(), e.standardError(), e.p()));
        }
        text.append("N = ").append(observations());
        text.append(clusters().isEmpty() ? "" : ", clusters " + clusters());
        text.append(omitted().isEmpty() ? "" : "\nOmitted: " + String.join(", ", omitted()));
        return text.append(dropped().total() == 0 ? "" : "\nRows dropped: " + dropped())
                .toString();
    }

    Variance variance() {
        return new Variance(sample, terms().size());
    }

    /** The regressors times their coefficients, plus the given fixed effects, for any rows. */
    double[] index(Data data, double[][] effects) {
        double[] index = coefficients.index(data);
        double[] arbitrary = new double[index.length];
        for (int f = 0; f < effects.length; f++) {
            Factor factor = data.factor(sample.formula.effects().get(f));
            double[] free = unidentified.get()[f];
            int[] known = factor.levelsIn(sample.effects.get(f));
            for (int i = 0; i < index.length; i++) {
                int level = factor.codes[i] < 0 ? -1 : known[factor.codes[i]];
                index[i] += level < 0 ? Double.NaN : effects[f][level];
                arbitrary[i] += level < 0 ? 0 : free[level];
            }
        }
        Arrays.setAll(index, i -> Math.abs(arbitrary[i]) > 1e-6 && Double.isFinite(index[i]) ? Double.NaN : index[i]);
        return index;
    }
}

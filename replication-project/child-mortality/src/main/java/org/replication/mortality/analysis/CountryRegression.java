package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.Convention;
import org.replication.stats.Estimate;
import org.replication.stats.Fit;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;

/** Least squares on cells weighted by {@code w}, clustered by country, counting every effect as Stata's regress does. */
final class CountryRegression {
    private static final List<String> PANEL = List.of("country", "period");

    private final String outcome;
    private final LinearFit fit;

    CountryRegression(Sample cells, String outcome, List<String> terms, List<String> effects) {
        this(cells, outcome, terms, effects, Model.ols(outcome).on(terms).absorb(effects));
    }

    private CountryRegression(
            Sample cells, String outcome, List<String> terms, List<String> effects, Model<LinearFit> model) {
        if (cells.distinct("country") < 2) {
            throw Analysis.tooLittle("it needs surveys from at least two countries");
        }
        List<String> variables = new ArrayList<>(List.of(outcome, "w", "country"));
        variables.addAll(terms);
        variables.addAll(effects);
        this.outcome = outcome;
        this.fit = model.weights("w")
                .cluster("country")
                .convention(Convention.STATA)
                .fit(Regression.data(cells, variables));
    }

    /** Unweighted, with country and period effects. A term that they account for has no estimate. */
    static CountryRegression inPanel(Sample cells, String outcome, List<String> terms) {
        return new CountryRegression(cells.with("w", row -> 1), outcome, terms, PANEL);
    }

    /** The same, but a collinear country or period gives way rather than a term, as in a regression on indicators. */
    static CountryRegression termsFirst(Sample cells, String outcome, List<String> terms) {
        return new CountryRegression(
                cells.with("w", row -> 1),
                outcome,
                terms,
                PANEL,
                Model.ols(outcome).on(terms).on("i(country)", "i(period)"));
    }

    /** Whether no term, country or period had to be dropped as collinear. */
    boolean identifiesAllTerms() {
        return fit.omitted().isEmpty();
    }

    Rows.Row describe(Rows.Row row, String term) {
        Estimate estimate = fit.estimate(term);
        return row.set("outcome", outcome)
                .set("term", term)
                .set("coef", estimate.value())
                .set("se", estimate.standardError())
                .set("lo", estimate.lower())
                .set("hi", estimate.upper())
                .set("p", estimate.p())
                .set("n", (double) fit.observations())
                .set("k", fit.terms().size() - (fit.has(Fit.INTERCEPT) ? 1 : 0) + fit.absorbedDf())
                .set("clusters", fit.clusters().get(0));
    }
}

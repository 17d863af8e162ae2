package org.replication.mortality.analysis;

import java.util.Locale;
import org.replication.mortality.Rows;
import org.replication.stats.Estimate;
import org.replication.stats.EstimationException;
import org.replication.stats.Fit;
import org.replication.stats.LikelihoodFit;
import org.replication.stats.Margins;

/** A fitted regression, which fills in rows of results. */
record Estimates(Regression regression, Fit fit) {
    /** The columns that describe one term. */
    static final String RATIO = "term,coef,se,exp_coef,exp_se,exp_lo,exp_hi";

    /** The odds ratio or incidence-rate ratio. */
    double ratio(String term) {
        return Math.exp(fit.coefficient(term));
    }

    Rows.Row describe(Rows.Row row, String term) {
        Estimate estimate = fit.estimate(term);
        return row.set("model", regression.kind().name().toLowerCase(Locale.ROOT))
                .set("outcome", regression.outcome())
                .set("term", term)
                .set("coef", estimate.value())
                .set("se", estimate.standardError())
                .set("exp_coef", ratio(term))
                .set("exp_se", ratio(term) * estimate.standardError())
                .set("exp_lo", Math.exp(estimate.lower()))
                .set("exp_hi", Math.exp(estimate.upper()))
                .set("p", estimate.p())
                .set("n", (double) fit.observations())
                .set("clusters", fit.clusters().get(0));
    }

    /** @param discrete whether to take the change from 0 to 1 rather than the derivative */
    void addEffect(Rows.Row row, String term, boolean discrete) {
        addEffect(row, margins(), term, discrete);
    }

    /** As if every woman were of this age. */
    void addEffectAtAge(Rows.Row row, String term, boolean discrete, int age) {
        try {
            addEffect(row, margins().at("age", age), term, discrete);
        } catch (EstimationException e) {
            // In a small sample no woman of that age may be left. The ratio stands without the effect.
            row.set("ame", Double.NaN);
        }
    }

    Margins margins() {
        return ((LikelihoodFit) fit).margins();
    }

    private static void addEffect(Rows.Row row, Margins margins, String term, boolean discrete) {
        Estimate effect = discrete ? margins.change(term, 0, 1) : margins.derivative(term);
        row.set("ame", effect.value()).set("ame_se", effect.standardError());
    }
}

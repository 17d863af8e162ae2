package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.4: the gradient of child deaths in sibling deaths, beside those in rural residence and little schooling. */
public final class Gradients extends Analysis {
    private static final String LEVEL = "deaths_";

    public Gradients() {
        super("figure_a4");
    }

    @Override
    Rows compute(StepContext context) {
        return estimate(women(context, "age anykid anysib u5_sibs rural edyrs"));
    }

    static Rows estimate(Sample all) {
        Sample women = all.derive("ltprim", "edyrs", years -> years < 6 ? 1 : 0)
                .derive("deaths", "u5_sibs", deaths -> Math.min(deaths, 8));
        Rows rows = new Rows(Estimates.RATIO + ",n,clusters,share");
        for (String term : List.of("anysib", "rural", "ltprim")) {
            add(rows, women, List.of(term));
        }
        List<String> terms = new ArrayList<>();
        for (int deaths : women.split("deaths").tailMap(1).keySet()) {
            terms.add(LEVEL + deaths);
            women = women.derive(LEVEL + deaths, "deaths", count -> count == deaths ? 1 : 0);
        }
        add(rows, women, terms);
        return rows;
    }

    /** A level at which all women, or none, lost a child has no finite odds ratio, and gets no row. */
    private static void add(Rows rows, Sample women, List<String> terms) {
        Estimates fit = Regression.logit("anykid", terms, "survey", "age").fit(women);
        for (String term : terms) {
            if (fit.fit().has(term)) {
                fit.describe(rows.add(), term)
                        .set("term", term.replace(LEVEL, "u5_sibs="))
                        .set("share", Weighted.mean(women, term, "w"));
            }
        }
    }
}

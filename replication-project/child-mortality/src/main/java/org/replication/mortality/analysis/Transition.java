package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.Moments;

/** The second stage of Table 4: does persistence move with a country's mortality, income and conflict? */
public final class Transition extends Analysis {
    private static final List<List<String>> REGRESSORS =
            List.of(List.of("q5"), List.of("lngdppc"), List.of("conflict"), List.of("q5", "lngdppc", "conflict"));

    public Transition() {
        super("table4");
    }

    @Override
    Rows compute(StepContext context) {
        return estimate(CellFile.Panel.read(context).withGdp());
    }

    static Rows estimate(Sample cells) {
        Rows rows = new Rows("column,outcome,term,coef,se,n,k,clusters,y_mean,y_sd,p");
        int column = 0;
        for (String outcome : List.of("marg", "or")) {
            Moments moments = Moments.of(cells.values(outcome));
            for (List<String> terms : REGRESSORS) {
                column++;
                CountryRegression fit = CountryRegression.inPanel(cells, outcome, terms);
                for (String term : terms) {
                    fit.describe(rows.add().set("column", column), term)
                            .set("y_mean", moments.mean())
                            .set("y_sd", moments.sd());
                }
            }
        }
        return rows;
    }
}

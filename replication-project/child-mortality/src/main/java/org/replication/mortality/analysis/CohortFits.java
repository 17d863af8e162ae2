package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.mortality.Weights;
import org.replication.mortality.preprocess.Aggregates;
import org.replication.stats.EstimationException;

/** The first stage of Table 4: persistence among the births of each country and five-year period. */
public final class CohortFits extends Analysis {
    private static final Regression MODEL = new PooledModel("B", 6).model();

    public CohortFits() {
        super("table4_fits");
    }

    @Override
    Rows compute(StepContext context) {
        return estimate(births(context, "country smpwt ch_yob u5_sibs numsibs"), countries(context));
    }

    /** A cell too small to estimate keeps its row, without estimates and with the reason. */
    static Rows estimate(Sample births, List<String> countries) {
        Rows rows = new Rows("country,period,n,or,marg,not_estimated");
        births.derive("period", "ch_yob", Aggregates::period).split("country").forEach((country, all) -> {
            all.split("period").forEach((period, cell) -> {
                Rows.Row row = rows.add().set("country", countries.get(country)).set("period", period);
                try {
                    Estimates fit = MODEL.fit(Weights.rescale(cell));
                    row.set("n", (double) fit.fit().observations())
                            .set("or", fit.ratio("u5_sibs"))
                            .set("marg", fit.margins().derivative("u5_sibs").value());
                } catch (EstimationException e) {
                    row.set("n", cell.rows()).set("not_estimated", reason(e));
                }
            });
        });
        return rows;
    }
}

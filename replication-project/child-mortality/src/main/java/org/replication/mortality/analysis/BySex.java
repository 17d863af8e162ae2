package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Table A.5: persistence for girls and for boys, from all of the mother's siblings and from sisters and brothers. */
public final class BySex extends Analysis {
    public BySex() {
        super("table_a5");
    }

    @Override
    Rows compute(StepContext context) {
        Sample births = births(context, "male u5_sibs numsibs u5_fsibs fsibs u5_msibs msibs");
        Rows rows = new Rows("column," + Estimates.RATIO + ",ame,ame_se,n,clusters,p");
        for (int column = 1; column <= 4; column++) {
            int male = column % 2 == 0 ? 1 : 0;
            List<String> terms =
                    column <= 2 ? List.of("u5_sibs", "numsibs") : List.of("u5_fsibs", "fsibs", "u5_msibs", "msibs");
            Estimates fit = Regression.logit("u5", terms, "survey").fit(births.where("male", sex -> sex == male));
            for (String term : terms) {
                Rows.Row row = fit.describe(rows.add().set("column", column), term);
                if (term.startsWith("u5_")) {
                    fit.addEffect(row, term, false);
                }
            }
        }
        return rows;
    }
}

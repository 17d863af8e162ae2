package org.replication.mortality.analysis;

import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.Moments;

/** Table 1: weighted means and standard deviations in the women sample. */
public final class Descriptives extends Analysis {
    private static final String VARIABLES = "age edyrs rural numsibs u5_sibs anysib evborn ev_u5 anykid";

    public Descriptives() {
        super("table1");
    }

    @Override
    Rows compute(StepContext context) {
        Sample women = women(context, VARIABLES);
        Rows rows = new Rows("variable,mean,sd,n");
        for (String name : VARIABLES.split(" ", -1)) {
            Moments moments = Weighted.moments(women, name, "w");
            rows.add()
                    .set("variable", name)
                    .set("mean", moments.mean())
                    .set("sd", moments.sd())
                    .set("n", (double) moments.count());
        }
        return rows;
    }
}

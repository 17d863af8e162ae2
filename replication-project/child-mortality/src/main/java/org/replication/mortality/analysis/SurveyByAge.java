package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.5: the models of Table 2 with an effect for each age group in each survey. */
public final class SurveyByAge extends Analysis {
    public SurveyByAge() {
        super("figure_a5");
    }

    @Override
    Rows compute(StepContext context) {
        Sample women = withCells(women(context, "age agecat anysib u5_sibs numsibs anykid ev_u5"));
        Sample births = withCells(births(context, "agecat anysib u5_sibs numsibs"));
        Rows rows = new Rows("panel,column,model,outcome," + Estimates.RATIO + ",n,clusters");
        for (PooledModel pooled : PooledModel.ALL) {
            // The cells take in the survey effects.
            pooled.model()
                    .withEffects(pooled.onBirths() ? List.of("cell") : List.of("cell", "age"))
                    .fit(pooled.onBirths() ? births : women)
                    .describe(pooled.addTo(rows), pooled.term());
        }
        return rows;
    }

    private static Sample withCells(Sample sample) {
        double[] cell = sample.values("agecat");
        double[] survey = sample.values("survey");
        for (int row = 0; row < cell.length; row++) {
            cell[row] += 100 * survey[row];
        }
        return sample.with("cell", cell);
    }
}

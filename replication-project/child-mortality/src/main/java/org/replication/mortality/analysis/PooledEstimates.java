package org.replication.mortality.analysis;

import java.util.Set;
import org.replication.api.StepContext;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Table 2: the mortality of a woman's children on that of her siblings, in all surveys together. */
public final class PooledEstimates extends Analysis {
    public PooledEstimates() {
        super("table2");
    }

    @Override
    Rows compute(StepContext context) {
        return estimate(
                women(context, "age anysib u5_sibs numsibs anykid ev_u5"),
                births(context, "anysib u5_sibs numsibs"),
                Correction.chosen(context));
    }

    static Rows estimate(Sample women, Sample births, Set<Correction> corrections) {
        Rows rows = new Rows("panel,column,model,outcome," + Estimates.RATIO + ",ame,ame_se,n,clusters");
        for (PooledModel pooled : PooledModel.ALL) {
            Estimates fit = pooled.model().fit(pooled.onBirths() ? births : women);
            Rows.Row row = fit.describe(pooled.addTo(rows), pooled.term());
            boolean discrete = pooled.anySibling() && corrections.contains(Correction.DISCRETE_EFFECTS);
            if (pooled.onBirths()) {
                fit.addEffect(row, pooled.term(), discrete);
            } else {
                fit.addEffectAtAge(row, pooled.term(), discrete, 49);
            }
            if (pooled.controlsForSize()) {
                fit.describe(pooled.addTo(rows), "numsibs");
            }
        }
        return rows;
    }
}

package org.replication.mortality.analysis;

import org.replication.api.StepContext;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.3: the first model of Table 2 for all women and for each age group, with effects at the group's last age. */
public final class ByAge extends Analysis {
    public ByAge() {
        super("figure_a3");
    }

    @Override
    Rows compute(StepContext context) {
        Sample women = women(context, "age agecat anysib anykid");
        boolean discrete = Correction.chosen(context).contains(Correction.DISCRETE_EFFECTS);
        Regression model = new PooledModel("A", 1).model();
        Estimates pooled = model.fit(women);
        Rows rows = new Rows("agecat,fit,term,coef,se,exp_coef,exp_se,ame,ame_se,n,clusters");
        women.split("agecat").forEach((age, group) -> {
            add(rows.add().set("fit", "pooled"), pooled, age, discrete);
            add(rows.add().set("fit", "age_group"), model.fit(group), age, discrete);
        });
        return rows;
    }

    private static void add(Rows.Row row, Estimates fit, int firstAge, boolean discrete) {
        fit.addEffectAtAge(fit.describe(row.set("agecat", firstAge), "anysib"), "anysib", discrete, firstAge + 4);
    }
}

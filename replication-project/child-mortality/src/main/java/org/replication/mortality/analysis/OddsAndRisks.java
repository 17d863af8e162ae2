package org.replication.mortality.analysis;

import org.replication.api.StepContext;
import org.replication.mortality.Rows;

/** Figure A.8: the change in risk that an odds ratio means at several baseline risks. It needs no data. */
public final class OddsAndRisks extends Analysis {
    public OddsAndRisks() {
        super("figure_a8");
    }

    @Override
    Rows compute(StepContext context) {
        Rows rows = new Rows("baseline,odds_ratio,marginal_effect");
        for (int percent = 5; percent <= 20; percent += 5) {
            for (int hundredths = 100; hundredths <= 125; hundredths++) {
                double risk = percent / 100.0;
                double ratio = hundredths / 100.0;
                rows.add()
                        .set("baseline", risk)
                        .set("odds_ratio", ratio)
                        .set("marginal_effect", ratio * risk / (1 - risk + ratio * risk) - risk);
            }
        }
        return rows;
    }
}

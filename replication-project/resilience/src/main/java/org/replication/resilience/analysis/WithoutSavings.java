package org.replication.resilience.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Sheet;

/** Recovery durations by quintile in the scenario without liquidity, for Supplementary Figure 9. */
public final class WithoutSavings implements Step {
    @Override
    public void run(StepContext context) {
        Sheet.of(
                        "iso3 income_cat t_reco_avg",
                        Outcome.read(context, "no_liquidity").quintileDurations())
                .write(context, "{out}/figure-data/supfig_9.csv");
    }
}

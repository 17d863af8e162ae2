package org.replication.dust.analysis;

import java.util.Optional;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Stored;

/** Figure 5a: the distribution of dollars per life-year. */
public final class SummariseCosts implements Step {
    @Override
    public void run(StepContext context) {
        Optional<double[]> fresh =
                Chance.freshDraws(context, "{out}/derived/fresh_costs.csv").map(rows -> rows.numbers("cost"));
        double[] costs = fresh.orElseGet(
                () -> Stored.read(context.input(Inputs.COST_DRAWS)).draws());
        String series = fresh.isPresent() ? "fresh_costs" : "stored_costs";
        Summaries.describe(Summaries.summary(), series, Products.of(costs))
                .write(context, "{out}/results/fig5a_summary.csv");
        Summaries.count(Summaries.histogram(), series, Histogram.of(costs, 5))
                .write(context, "{out}/results/fig5a_histogram.csv");
    }
}

package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/** New draws for both panels of Figure 5. */
public final class DrawCosts implements Step {
    @Override
    public void run(StepContext context) {
        int rounds = Chance.rounds(context);
        CostModel model = new CostModel(new CostParameters(context.input(Inputs.COST_PARAMETERS)));
        ResultTable costs = new ResultTable("cost");
        for (double cost : model.costs(rounds, Draws.seeded(context.seed()))) {
            costs.add(cost);
        }
        costs.write(context, "{out}/derived/fresh_costs.csv");
        Sensitivity.simulate(model, rounds, context).write(context, "{out}/derived/fresh_sensitivity.csv");
    }
}

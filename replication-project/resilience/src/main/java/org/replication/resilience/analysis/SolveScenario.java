package org.replication.resilience.analysis;

import java.io.IOException;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.ModelData;
import org.replication.resilience.scenario.ScenarioFile;

/** Solves every country under one file of {@code scenarios/}. */
public final class SolveScenario implements Step {
    @Override
    public void run(StepContext context) throws IOException, InterruptedException {
        ScenarioFile settings = ScenarioFile.read(context.input("scenarios/{scenario}.yaml"));
        World world = World.solve(context, settings.scenario(), ModelData.read(context));
        ResultTables.results(world).write(context, "{out}/results/{scenario}.csv");
        ResultTables.totals(world, context.item("scenario"), settings.title())
                .write(context, "{out}/details/{scenario}/world.csv");
        ResultTables.recovery(world).write(context, "{out}/details/{scenario}/recovery.csv");
        ResultTables.lossShares(world).write(context, "{out}/details/{scenario}/loss_shares.csv");
        ResultTables.households(world).write(context, "{out}/details/{scenario}/households.csv");
    }
}

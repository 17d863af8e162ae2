package org.replication.resilience.analysis;

import java.io.IOException;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.scenario.ScenarioFile;

/** Solves every country under one file of {@code scenarios/}. */
public final class SolveScenario implements Step {
    @Override
    public void run(StepContext context) throws IOException, InterruptedException {
        ScenarioFile settings = ScenarioFile.read(context.input("scenarios/{scenario}.yaml"));
        World world = World.solve(context, settings.scenario());
        world.sheet(CountryTables.RESULTS).write(context, "{out}/results/{scenario}.csv");
        world.totals(context.item("scenario"), settings.title()).write(context, "{out}/details/{scenario}/world.csv");
        world.sheet(CountryTables.RECOVERY).write(context, "{out}/details/{scenario}/recovery.csv");
        world.sheet(CountryTables.LOSS_SHARES).write(context, "{out}/details/{scenario}/loss_shares.csv");
        world.sheet(CountryTables.HOUSEHOLDS).write(context, "{out}/details/{scenario}/households.csv");
    }
}

package org.replication.resilience.analysis;

import java.io.IOException;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.scenario.ScenarioFile;

/** The baseline with savings revalued at the latest GNI, which explains most of the gap to the abstract. */
public final class LatestGni implements Step {
    @Override
    public void run(StepContext context) throws IOException, InterruptedException {
        Map<String, Row> factors = Row.keyed(Row.read(context, "{data}/latest_gni/liquidity_factors.csv"), "iso3");
        Scenario baseline =
                ScenarioFile.read(context.input("scenarios/baseline.yaml")).scenario();
        World world = World.solve(context, baseline, iso3 -> {
            Row row = factors.get(iso3);
            if (row == null) {
                throw new StepException("liquidity_factors.csv has no row for " + iso3
                        + ". Add one; a factor of 1 leaves its savings as they are.");
            }
            return row.number("factor");
        });
        world.sheet(CountryTables.RESULTS).write(context, "{out}/latest_gni/results.csv");

        Numbers numbers = new Numbers();
        numbers.put("global_wellbeing_loss", world.wellbeingLoss());
        IncomeGap.put(numbers, world.outcome(), Groups.read(context));
        numbers.write(context, "latest_gni");
    }
}

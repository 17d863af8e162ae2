package org.replication.resilience.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.scenario.ScenarioFile;

/** Solves a scenario again with every recovery rate at its true optimum, and reports what that changes. */
public final class TrueOptimum implements Step {
    private final Sheet differences = Sheet.of("measure largest_change_percent where");

    @Override
    public void run(StepContext context) throws IOException, InterruptedException {
        Scenario scenario =
                ScenarioFile.read(context.input("scenarios/{scenario}.yaml")).scenario();
        World world = World.solve(context, scenario.withExactSearch());
        world.sheet(CountryTables.RESULTS).write(context, "{out}/true-optimum/{scenario}/results.csv");

        String details = "{out}/details/{scenario}/";
        Outcome early = Outcome.read(context, "{scenario}");
        Outcome exact = world.outcome();
        List<Row> households = Row.read(context, details + "households.csv");
        largest(
                context,
                "lambda_h",
                households,
                world.sheet(CountryTables.HOUSEHOLDS).rows());
        largest(context, "t_reco_avg", early.nationalDurations(), exact.nationalDurations());
        for (String column : List.of("dc", "dWpc_currency", "resilience")) {
            largest(context, column, early.countries(), exact.countries());
        }
        double before = Row.read(context, details + "world.csv").get(0).number("wellbeing_loss");
        report(context, "wellbeing_loss", 100 * (world.wellbeingLoss() / before - 1), "world");
        differences.write(context, "{out}/true-optimum/{scenario}/differences.csv");
    }

    private void largest(StepContext context, String column, List<Row> early, List<Row> exact) {
        double largest = 0;
        String where = "";
        for (int i = 0; i < early.size(); i++) {
            Row row = early.get(i);
            double change = 100 * (exact.get(i).number(column) / row.number(column) - 1);
            if (Math.abs(change) > Math.abs(largest)) {
                largest = change;
                where = row.text("iso3")
                        + (row.has("lambda_h") ? " " + row.text("hazard") + " " + row.text("income_cat") : "");
            }
        }
        report(context, column, largest, where);
    }

    private void report(StepContext context, String measure, double percent, String where) {
        differences.add(measure, percent, where);
        context.log(String.format(Locale.ROOT, "%s changes by %+.3f%% at most (%s)", measure, percent, where));
    }
}

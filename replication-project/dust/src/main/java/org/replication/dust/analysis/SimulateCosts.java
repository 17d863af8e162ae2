package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;
import org.replication.stats.Moments;
import org.replication.stats.Quantiles;

/** The cost per life-year from the parameter file alone, to hold against the published and the stored values. */
public final class SimulateCosts implements Step {
    private static final int RUN = 1000;
    private static final int RUNS = 2000;
    private static final int SENSITIVITY_DRAWS = 50_000;
    private static final double[] PROBABILITIES = {0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.975};

    @Override
    public void run(StepContext context) {
        CostModel model = new CostModel(new CostParameters(context.input(Inputs.COST_PARAMETERS)));
        List<double[]> runs = Chance.resampling(context, RUNS, 0).run(random -> model.costs(RUN, random));
        List<Quantiles> each = runs.stream().map(Quantiles::linear).toList();
        new ResultTable("central", "draws", "median")
                .add(
                        model.outcome(model.estimates()).perLifeYear(),
                        RUN,
                        each.get(0).median())
                .write(context, "{out}/results/fig5_simulation.csv");

        Quantiles all =
                Quantiles.linear(runs.stream().flatMapToDouble(Arrays::stream).toArray());
        ResultTable large = new ResultTable("probability", "quantile", "sd_between_runs_of_1000");
        for (double probability : PROBABILITIES) {
            double[] byRun =
                    each.stream().mapToDouble(run -> run.at(probability)).toArray();
            large.add(probability, all.at(probability), Moments.of(byRun).sd());
        }
        large.write(context, "{out}/results/fig5a_large_sample.csv");

        Sensitivity.simulate(model, SENSITIVITY_DRAWS, context).write(context, "{out}/derived/large_sensitivity.csv");
        worked(model, Draws.seeded(context.seed())).write(context, "{out}/results/fig5_worked_draws.csv");
    }

    /** Twenty draws with each stage of the calculation, to follow by hand. */
    private static ResultTable worked(CostModel model, Draws random) {
        List<String> columns = new ArrayList<>();
        Arrays.stream(CostInput.values()).forEach(input -> columns.add(input.column()));
        columns.addAll(List.of(
                "unit_annual_cost", "total_annual_cost", "deaths_averted", "cost_per_death", "cost_per_life_year"));
        ResultTable table = new ResultTable(columns);
        while (table.rowCount() < 20) {
            double[] values = model.draw(random);
            CostModel.Outcome outcome = model.outcome(values);
            List<Double> row = new ArrayList<>(Arrays.stream(values).boxed().toList());
            row.addAll(List.of(
                    outcome.unitCost(),
                    outcome.totalCost(),
                    outcome.deathsAverted(),
                    outcome.perDeath(),
                    outcome.perLifeYear()));
            table.addRow(row);
        }
        return table;
    }
}

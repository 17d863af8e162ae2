package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import org.replication.stats.Moments;

/** Bootstraps the cell regression. It always runs, because its draws do not agree with those that the authors stored. */
public final class BootstrapCells implements Step {
    @Override
    public void run(StepContext context) {
        int rounds = Chance.rounds(context);
        CellTable cells = CellTable.read(context);
        double sandwich = cells.sandwichError();
        double[] draws = Chance.resampling(context, rounds, 0).values(new CellBootstrap(cells)::draw);

        ResultTable table = new ResultTable("beta_pm");
        for (double draw : draws) {
            table.add(draw);
        }
        table.write(context, "{out}/derived/fresh_beta_pm.csv");
        Moments moments = Moments.of(draws);
        new ResultTable("replicates", "mean", "sd", "min", "max", "sandwich_se")
                .add(rounds, moments.mean(), moments.sd(), moments.min(), moments.max(), sandwich)
                .write(context, "{out}/results/fig4_cell_bootstrap_rerun.csv");
    }
}

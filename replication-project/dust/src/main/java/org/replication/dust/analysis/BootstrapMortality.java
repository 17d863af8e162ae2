package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Births;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Draws an effect of PM2.5 on mortality for each new draw of the effect of rain on PM2.5. */
public final class BootstrapMortality implements Step {
    @Override
    public void run(StepContext context) {
        double[] betaPm = Rows.read(context, "{out}/derived/fresh_beta_pm.csv").numbers("beta_pm");
        MortalityBootstrap bootstrap = new MortalityBootstrap(Births.read(context.input(Inputs.BIRTHS)));
        double[] betaImr = Chance.resampling(context, betaPm.length, 0)
                .values(random -> bootstrap.coefficient(random.counts(bootstrap.size())));
        ResultTable table = new ResultTable("beta_pm", "beta_imr");
        for (int round = 0; round < betaPm.length; round++) {
            table.add(betaPm[round], betaImr[round]);
        }
        table.write(context, "{out}/derived/fresh_bootstrap.csv");
    }
}

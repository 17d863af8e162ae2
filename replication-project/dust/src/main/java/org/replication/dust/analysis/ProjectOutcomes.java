package org.replication.dust.analysis;

import java.util.function.Function;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Stored;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/** Figure 4, from the authors' stored draws or from new ones. */
public final class ProjectOutcomes implements Step {
    @Override
    public void run(StepContext context) {
        Function<String, double[]> draws = Chance.freshDraws(context, "{out}/derived/fresh_bootstrap.csv")
                .<Function<String, double[]>>map(fresh -> fresh::numbers)
                .orElse(name -> stored(context, name));
        double[] betaPm = draws.apply("beta_pm");
        double[] betaImr = draws.apply("beta_imr");
        ResultTable summary = Summaries.summary();
        Summaries.describe(summary, "beta_pm", Products.of(betaPm));
        Summaries.describe(summary, "beta_imr", Products.of(betaImr));
        summary.write(context, "{out}/results/fig4_bootstrap_summary.csv");
        project(context, betaPm, betaImr, "");
    }

    static double[] stored(StepContext context, String name) {
        return Stored.read(context.input(Inputs.BOOTSTRAP_DRAWS)).get(name).draws();
    }

    static void project(StepContext context, double[] betaPm, double[] betaImr, String suffix) {
        double[] rain = Rows.read(context, "{out}/results/fig4a_models.csv").numbers("delta_2050_capped");
        Projection projection = new Projection(rain, betaPm, betaImr);
        projection.summary().write(context, "{out}/results/fig4_summary" + suffix + ".csv");
        projection
                .histograms(Draws.seeded(context.seed()))
                .write(context, "{out}/results/fig4_histograms" + suffix + ".csv");
    }
}

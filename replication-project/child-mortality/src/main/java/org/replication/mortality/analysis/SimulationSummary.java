package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.Tables;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.Moments;

/** Figure A.6: the mean of each model's estimate over the draws at each probability of forgetting. */
public final class SimulationSummary extends Analysis {
    public SimulationSummary() {
        super("figure_a6");
    }

    @Override
    Rows compute(StepContext context) {
        List<Sample> parts = new ArrayList<>();
        for (DataFile file : context.inputs("{out}/simulation/*.csv")) {
            parts.add(Sample.of(Tables.read(file)));
        }
        Rows rows = new Rows("panel,column,percent,mean_exp_coef,sd_across_draws,draws");
        for (PooledModel model : PooledModel.ALL) {
            Sample.stack(parts).split("percent").forEach((percent, draws) -> {
                Moments moments = Moments.of(draws.values(model.name()));
                model.addTo(rows)
                        .set("percent", percent)
                        .set("mean_exp_coef", moments.mean())
                        .set("sd_across_draws", moments.sd())
                        .set("draws", draws.rows());
            });
        }
        return rows;
    }
}

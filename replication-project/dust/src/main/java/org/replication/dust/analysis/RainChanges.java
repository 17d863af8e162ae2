package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Figure 4a: each climate model's change in Harmattan-season rain over the Bodélé, in mm. */
public final class RainChanges implements Step {
    /** The authors' script caps the rises here, which touches three models with very wet baselines. */
    private static final double CAP = 15;

    @Override
    public void run(StepContext context) {
        Rows models = Rows.read(context, Inputs.RAIN_PROJECTIONS).where("var", "bod_harm");
        if (models.size() == 0) {
            throw new StepException(models.file() + ": no row has var = bod_harm, the Harmattan season.");
        }
        ResultTable table = new ResultTable("model", "baseline", "delta_2050", "delta_2050_capped", "delta_2100");
        for (Rows model : models.each()) {
            double baseline = (model.number("pr.2000") + model.number("pr.2010")) / 2;
            double change = model.number("pr.2050") - baseline;
            table.add(model.text("model"), baseline, change, Math.min(CAP, change), model.number("pr.2100") - baseline);
        }
        table.write(context, "{out}/results/fig4a_models.csv");
    }
}

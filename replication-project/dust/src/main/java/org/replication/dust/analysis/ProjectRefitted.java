package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;

/** Figure 4 with the effect of rain as the cell table gives it, and the authors' stored draws for mortality. */
public final class ProjectRefitted implements Step {
    @Override
    public void run(StepContext context) {
        double[] betaPm = Rows.read(context, "{out}/derived/fresh_beta_pm.csv").numbers("beta_pm");
        ProjectOutcomes.project(context, betaPm, ProjectOutcomes.stored(context, "beta_imr"), "_refitted");
    }
}

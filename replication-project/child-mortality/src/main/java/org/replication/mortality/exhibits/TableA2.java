package org.replication.mortality.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;

/** Partial correlations. */
public final class TableA2 implements Step {
    @Override
    public void run(StepContext context) {
        new ModelTable("Correlation of sibling and child deaths", Results.read(context, "table_a2"), 2, false)
                .groups(List.of("Any death", "Number of deaths"))
                .row("Partial correlation", model -> ModelTable.fixed(model.number("partial_correlation"), 4))
                .count("Women")
                .write(context, "partial_correlations", "Women aged 45 to 49. Weighted, and net of survey means.");
    }
}

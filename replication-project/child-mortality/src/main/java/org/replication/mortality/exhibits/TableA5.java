package org.replication.mortality.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;

/** The estimates for girls and boys. */
public final class TableA5 implements Step {
    @Override
    public void run(StepContext context) {
        ModelTable table = new ModelTable("Persistence by sex", Results.read(context, "table_a5"), 4, true)
                .groups(List.of("Girls", "Boys", "Girls", "Boys"));
        List.of("u5_sibs", "numsibs", "u5_fsibs", "fsibs", "u5_msibs", "msibs").forEach(term -> table.ratio(term, 2));
        table.rule()
                .effect("Marginal effect of a sibling death", "u5_sibs")
                .effect("Marginal effect of a sister's death", "u5_fsibs")
                .effect("Marginal effect of a brother's death", "u5_msibs")
                .count("Births")
                .write(
                        context,
                        "u5_bygender",
                        "Odds ratios of death under five, from logits with survey effects, with standard"
                                + " errors clustered by survey cluster.");
    }
}

package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;

/** The estimates with covariates, a file for each panel that could be estimated. */
public final class Table3 implements Step {
    @Override
    public void run(StepContext context) {
        write(context, "A", "covariates_full", "all births");
        write(context, "B", "covariates_nonmigrants", "mothers who never moved");
        write(context, "C", "covariates_height", "mothers of known height");
    }

    private static void write(StepContext context, String panel, String name, String sample) {
        Results skipped = Results.read(context, "table3_skipped").where("panel", panel);
        if (!skipped.isEmpty()) {
            PrintTable.omit(context, "{out}/tables/" + name, skipped.text("reason"));
            return;
        }
        boolean height = panel.equals("C");
        new ModelTable(
                        "Adding covariates: " + sample,
                        Results.read(context, "table3").where("panel", panel),
                        3,
                        false)
                .ratio("u5_sibs", 3)
                .rule()
                .row(
                        Labels.of("numsibs"),
                        model -> answer(!model.where("term", "numsibs").isEmpty()))
                .row("Cluster effects", model -> answer(model.text("model").equals("clogit")))
                .row(
                        height ? "Height" : "Education and wealth",
                        model -> answer(!model.where("term", height ? "height" : "edyrs")
                                .isEmpty()))
                .count("Births")
                .write(
                        context,
                        name,
                        "Odds ratios of death under five, with standard errors clustered by survey cluster."
                                + " Column 1 is a logit with survey effects; the others are conditional logits.");
    }

    private static Cell answer(boolean yes) {
        return Cell.text(yes ? "Yes" : "No");
    }
}

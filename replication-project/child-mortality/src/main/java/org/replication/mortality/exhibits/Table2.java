package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;

/** The pooled estimates, a file for each panel. */
public final class Table2 implements Step {
    @Override
    public void run(StepContext context) {
        write(context, "A", "u5_anysibs_full_nostar", "Pooled estimates: any sibling death");
        write(context, "B", "u5_numsibs_full_nostar", "Pooled estimates: number of sibling deaths");
    }

    private static void write(StepContext context, String panel, String name, String title) {
        new ModelTable(title, Results.read(context, "table2").where("panel", panel), 6, false)
                .groups(Labels.MODELS)
                .ratio(Labels.term(panel), 3)
                .ratio("numsibs", 3)
                .rule()
                .effect(Labels.MARGINAL_EFFECT, Labels.term(panel))
                .count("Observations")
                .write(
                        context,
                        name,
                        "Odds ratios and incidence-rate ratios, with standard errors clustered by survey cluster."
                                + " Columns 1 to 4 are fitted to women, with survey and age effects, and give marginal effects"
                                + " at age 49. Columns 5 and 6 are fitted to births, with survey effects.");
    }
}

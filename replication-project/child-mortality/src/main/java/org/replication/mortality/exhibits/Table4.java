package org.replication.mortality.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;

/** Persistence over the mortality transition, with and without stars. */
public final class Table4 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "table4");
        for (boolean stars : new boolean[] {false, true}) {
            new ModelTable("Persistence over the mortality transition", results, 8, stars)
                    .groups(List.of(Labels.MARGINAL_EFFECT, Labels.ODDS_RATIO))
                    .coefficient("q5")
                    .coefficient("lngdppc")
                    .coefficient("conflict")
                    .rule()
                    .row("Mean of outcome", model -> ModelTable.fixed(model.number("y_mean"), 3))
                    .row("SD of outcome", model -> ModelTable.fixed(model.number("y_sd"), 3))
                    .count("Cells")
                    .write(
                            context,
                            stars ? "aggregates" : "aggregates_nostar",
                            "A cell is a country and five-year period of birth; the outcome is its estimate for sibling"
                                    + " deaths. Least squares with country and period effects, clustered by country.");
        }
    }
}

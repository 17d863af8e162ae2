package org.replication.dust.analysis;

import java.util.Optional;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Stored;
import org.replication.formats.ResultTable;

/** Figures 2b and 2c: the placebo coefficients, and the actual ones that they are set against. */
public final class SummarisePlacebos implements Step {
    @Override
    public void run(StepContext context) {
        Optional<Rows> fresh = Chance.freshDraws(context, "{out}/derived/fresh_placebos.csv");
        ResultTable summary = Summaries.summary();
        ResultTable histograms = Summaries.histogram();
        for (Placebo placebo : Placebo.values()) {
            double[] draws = fresh.map(
                            rows -> rows.where("series", placebo.series).numbers("coefficient"))
                    .orElseGet(() -> stored(context, placebo));
            Summaries.describe(summary, placebo.series, Products.of(draws));
            Summaries.count(histograms, placebo.series, Histogram.of(draws, placebo.binWidth));
        }
        summary.write(context, "{out}/results/fig2bc_summary.csv");
        histograms.write(context, "{out}/results/fig2bc_histograms.csv");

        ResultTable actual = new ResultTable("instrument", "coefficient", "origin");
        if (fresh.isPresent()) {
            for (Rows row :
                    Rows.read(context, "{out}/derived/fresh_first_stages.csv").each()) {
                actual.add(row.text("instrument"), row.number("coefficient"), "estimated here");
            }
        } else {
            // The stored draws belong with the authors' own estimates, and taking those needs no birth table.
            actual.add("dust", 1.09, "as printed in the paper").add("rain", -1.62, "as printed in the paper");
        }
        actual.write(context, "{out}/results/fig2bc_actual.csv");
    }

    private static double[] stored(StepContext context, Placebo placebo) {
        String file = placebo.instrument.equals("dust") ? Inputs.DUST_PLACEBOS : Inputs.RAIN_PLACEBOS;
        return Stored.read(context.input(file)).get(placebo.series).draws();
    }
}

package org.replication.dust.analysis;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;
import org.replication.stats.Distributions;

/** Turns coefficients into what the figures show, both as the authors' scripts do it and as the figures say. */
public final class Intervals implements Step {
    private static final double Z95 = Distributions.normalQuantile(0.975);

    /** The authors' script multiplies this one row's coefficient by 1.1 and its standard error by 0.8. */
    private static final String RESCALED = "ed5_m10_full";

    private record Interval(double centre, double lower, double upper) {
        static Interval of(double estimate, double halfWidth, double scale) {
            return new Interval(scale * estimate, scale * (estimate - halfWidth), scale * (estimate + halfWidth));
        }
    }

    @Override
    public void run(StepContext context) {
        Rows regressions = Rows.read(context, "{out}/results/regressions.csv");
        Rows rates = Rows.read(context, "{out}/results/base_rates.csv");
        firstStages(figure(regressions, "fig2a_"), 3.25).write(context, "{out}/results/fig2a.csv");
        firstStages(figure(regressions, "ed4_"), 3).write(context, "{out}/results/ed4.csv");
        percents(figure(regressions, "fig3a_"), rates).write(context, "{out}/results/fig3a.csv");
        percents(figure(regressions, "ed5_"), rates).write(context, "{out}/results/ed5.csv");
        percents(Rows.read(context, "{out}/derived/alternative_regressions.csv"), rates)
                .write(context, "{out}/results/alternatives.csv");
    }

    private static Rows figure(Rows regressions, String prefix) {
        List<String> ids = regressions.texts("spec");
        return regressions.where(row -> ids.get(row).startsWith(prefix));
    }

    /** @param errors the standard errors on each side of the interval that the published figure heads "95% CI" */
    private static ResultTable firstStages(Rows fits, double errors) {
        ResultTable table =
                new ResultTable("spec", "term", "estimate", "se", "lower", "upper", "lower_95", "upper_95", "n");
        for (Rows fit : fits.each()) {
            double estimate = fit.number("coefficient");
            double se = fit.number("se");
            Interval drawn = Interval.of(estimate, errors * se, 1);
            Interval stated = Interval.of(estimate, Z95 * se, 1);
            table.add(
                    fit.text("spec"),
                    fit.text("term"),
                    estimate,
                    se,
                    drawn.lower,
                    drawn.upper,
                    stated.lower,
                    stated.upper,
                    (long) fit.number("n_rows"));
        }
        return table;
    }

    /** The percent rise in mortality for 10 µg/m³, against the sample's unweighted death rate. */
    private static ResultTable percents(Rows fits, Rows rates) {
        ResultTable table = new ResultTable(
                "spec",
                "n_printed",
                "base_rate",
                "pct",
                "lower",
                "upper",
                "pct_as_authors",
                "lower_as_authors",
                "upper_as_authors");
        for (Rows fit : fits.each()) {
            String id = fit.text("spec");
            double rate = rates.where("sample", id.endsWith("_west") ? "west" : "full")
                    .number("base_rate");
            double estimate = fit.number("coefficient");
            double half = Z95 * fit.number("se");
            Interval fitted = Interval.of(estimate, half, 1000 / rate);
            Interval drawn = id.equals(RESCALED) ? Interval.of(1.1 * estimate, 0.8 * half, 1000 / rate) : fitted;
            table.add(
                    id,
                    (long) fit.number("n_rows"),
                    rate,
                    fitted.centre,
                    fitted.lower,
                    fitted.upper,
                    drawn.centre,
                    drawn.lower,
                    drawn.upper);
        }
        return table;
    }
}

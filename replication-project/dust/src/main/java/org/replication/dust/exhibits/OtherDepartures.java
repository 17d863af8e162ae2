package org.replication.dust.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;

/** The departures that need no birth table, each with both values. */
public final class OtherDepartures implements Step {
    @Override
    public void run(StepContext context) {
        PrintTable table = new PrintTable("Result", "By the authors' script or draws", "By the stated method")
                .title("Other results by the authors' scripts and by the stated method")
                .align("lrr");
        nightLights(table, context);
        Rows placebos = Results.read(context, "fig2bc_summary");
        table.panel("Figure 2c: the dust placebos plotted again, against the rain placebos")
                .row(
                        "Standard deviation, shuffled over time",
                        cell(placebos, "beta_dust_timing", "sd", 5),
                        cell(placebos, "beta_rain_timing", "sd", 5))
                .row(
                        "Standard deviation, shuffled over space",
                        cell(placebos, "beta_dust_share", "sd", 5),
                        cell(placebos, "beta_dust_share_rain", "sd", 5));
        cellRegression(table, context);
        projection(table, context);
        costs(table, context);
        if (context.flag("fresh_draws")) {
            table.note("New draws stand in place of the authors' stored ones throughout this table.");
        }
        table.write(context, "{out}/tables/departures_other");
    }

    private static void nightLights(PrintTable table, StepContext context) {
        table.panel("Figure 1e: dust means above 14.5 set to 14, against the means themselves");
        for (Rows bin : Results.read(context, "fig1e_bins").each()) {
            if (bin.number("dust_mean") != bin.number("dust_mean_as_authors")) {
                table.row(
                        "Mean dust at night lights of " + Results.fixed(bin.number("nightlights"), 0),
                        bin.number("dust_mean_as_authors"),
                        bin.number("dust_mean"));
            }
        }
        Rows lines = Results.read(context, "fig1e_lines");
        table.row(
                "Slope of dust", cell(lines, "dust_mean_as_authors", "slope", 4), cell(lines, "dust_mean", "slope", 4));
    }

    private static void cellRegression(PrintTable table, StepContext context) {
        Rows stored = Results.read(context, "fig4_bootstrap_summary");
        Rows rerun = Results.read(context, "fig4_cell_bootstrap_rerun");
        Rows summary = Results.read(context, "fig4_summary");
        Rows refitted = Results.read(context, "fig4_summary_refitted");
        table.panel("Figure 4: the stored draws of the effect of rain, against a bootstrap of the stored cell table")
                .row("Mean of the draws", cell(stored, "beta_pm", "mean", 3), Cell.number(rerun.number("mean"), 3))
                .row("Their standard deviation", cell(stored, "beta_pm", "sd", 3), Cell.number(rerun.number("sd"), 3))
                .row(
                        "Standard deviation of the change in PM₂.₅",
                        cell(summary, "b_pm25", "sd", 2),
                        cell(refitted, "b_pm25", "sd", 2))
                .row(
                        "Standard deviation of the change in deaths",
                        cell(summary, "c_deaths_per_1000", "sd", 2),
                        cell(refitted, "c_deaths_per_1000", "sd", 2));
        Rows weighting = Results.read(context, "fig4_cell_weighting");
        Function<String, String> effect =
                name -> Results.fixed(weighting.where("weighting", name).number("coefficient"), 3);
        table.note("The cell regression gives an effect of rain of " + effect.apply("as_authors")
                + ". Its table repeats rows: with each distinct row counted once the effect is "
                + effect.apply("distinct_rows_once") + ", and with all rows but no weights it is "
                + effect.apply("no_weights") + ".");
    }

    private static void projection(PrintTable table, StepContext context) {
        table.panel("Figure 4a: rises in rain capped at 15 mm, against the models' own");
        for (Rows model : Results.read(context, "fig4a_models").each()) {
            if (model.number("delta_2050") != model.number("delta_2050_capped")) {
                table.row(model.text("model"), model.number("delta_2050_capped"), model.number("delta_2050"));
            }
        }
        table.panel("Figures 4b and 4c: y labels at three quarters of the shares, against the shares");
        for (String panel : List.of("b", "c")) {
            Rows bins = Results.read(context, "fig4_histograms").where("panel", panel);
            double tallest = 100 * Arrays.stream(bins.numbers("share")).max().orElse(Double.NaN);
            table.row("Tallest bar of " + panel + " (%)", Cell.number(0.75 * tallest, 1), Cell.number(tallest, 1));
        }
    }

    private static void costs(PrintTable table, StepContext context) {
        table.panel("Figure 5a: one run of draws, against two million")
                .row(
                        "Median cost per life-year ($)",
                        Results.read(context, "fig5a_summary").number("median"),
                        Results.read(context, "fig5a_large_sample")
                                .where("probability", 0.5)
                                .number("quantile"))
                .note(
                        "The paper prints a median cost of $23.58, from a run that was not stored, and the authors' script"
                                + " draws the line of Figure 5b at 23.5. Figure 5 here uses the median of the draws that it shows.")
                .panel("Figure 5b: the label of a bar, against the parameter that it varies");
        for (Rows bar : Results.read(context, "fig5b_ranges").each()) {
            if (!bar.text("label_as_authors").equals(bar.text("parameter_varied"))) {
                table.row(
                        "Bar from $" + Results.fixed(bar.number("low"), 2) + " to $"
                                + Results.fixed(bar.number("high"), 2),
                        bar.text("label_as_authors"),
                        bar.text("parameter_varied"));
            }
        }
    }

    private static Cell cell(Rows table, String series, String column, int decimals) {
        return Cell.number(table.where("series", series).number(column), decimals);
    }
}

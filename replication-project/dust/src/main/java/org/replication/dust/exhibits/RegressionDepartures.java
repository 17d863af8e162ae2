package org.replication.dust.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.PrintTable;

/** Each regression result that the authors' scripts show otherwise than the paper says, with both values. */
public final class RegressionDepartures implements Step {
    @Override
    public void run(StepContext context) {
        PrintTable table = new PrintTable("Result", "By the authors' script", "By the stated method")
                .title("Regression results by the authors' scripts and by the stated method")
                .align("lrr");
        Rows ed5 = Results.read(context, "ed5");
        Rows rescaled = ed5.where("spec", "ed5_m10_full");
        table.panel("Figure ED5: coefficient times 1.1 and standard error times 0.8, against the regression itself")
                .row(name(rescaled), Results.percent(rescaled, "_as_authors"), Results.percent(rescaled, ""));

        List<Rows> alternatives = Results.read(context, "alternatives").each();
        table.panel("Figure ED5: weather controls only, against the household controls of the labels too");
        compare(table, ed5, alternatives);
        table.panel("Figure 3a: a lagged rain instrument for the full sample only, against the other way round");
        compare(table, Results.read(context, "fig3a"), alternatives);

        table.panel("Figure 2a: intervals of 3.25 standard errors, against 95% intervals");
        intervals(table, Results.read(context, "fig2a"));
        table.panel("Figure ED4: intervals of 3 standard errors, against 95% intervals");
        intervals(table, Results.read(context, "ed4"));
        table.note(
                        "Figures 3a and ED5 are in percent per 10 µg/m³, with 95% intervals. For the rain row of Figure 3a,"
                                + " the last column has the other choice of instruments, so that the two samples can be compared.")
                .note(
                        "Least squares on the full sample in Figure 3a and model 9 of Figure ED5 are one regression, which"
                                + " gives " + Results.percent(ed5.where("spec", "ed5_m9_full"), "")
                                + " here. The paper prints 8.60 in the one and 8.65 in the other.")
                .write(context, "{out}/tables/departures_regressions");
    }

    private static void compare(PrintTable table, Rows figure, List<Rows> alternatives) {
        for (Rows alternative : alternatives) {
            for (Rows drawn : figure.where("spec", alternative.text("spec")).each()) {
                table.row(name(drawn), Results.percent(drawn, ""), Results.percent(alternative, ""));
            }
        }
    }

    private static void intervals(PrintTable table, Rows figure) {
        for (Rows row : figure.each()) {
            String lag = row.text("term").endsWith("_lag") ? ", lag" : "";
            table.row(name(row) + lag, Results.limits(row, ""), Results.limits(row, "_95"));
        }
    }

    private static String name(Rows row) {
        String model = Forest.model(row);
        String what =
                model.startsWith("m") ? "Model " + Forest.modelNumber(row) : model.endsWith("dust") ? "Dust" : "Rain";
        return what + ", " + (row.text("spec").endsWith("_west") ? "West Africa" : "full sample");
    }
}

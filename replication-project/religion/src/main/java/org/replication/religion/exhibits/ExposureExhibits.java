package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Cell;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.RegressionTable;
import org.replication.exhibits.Series;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E36 and E37: the effect of a better place by the age at which a child moves there. */
public final class ExposureExhibits implements Step {
    @Override
    public void run(StepContext context) {
        Predicate<Row> main = row -> row.is("lhs", "old") && row.is("mg", "all");
        Rows effects = Results.read(context, "exposure_semiparametric").where(main);
        Rows lines = Results.read(context, "exposure_summary").where(main);
        List<Chart> panels = new ArrayList<>();
        for (String estimation : List.of("overall", "baseline")) {
            for (Religion religion : List.of(Religion.CHRISTIAN, Religion.MUSLIM)) {
                Predicate<Row> own = row -> row.is("estimation", estimation) && row.is("group", religion.label());
                panels.add(byAge(effects.where(own), lines.where(own), religion)
                        .title(religion.label()
                                + (estimation.equals("overall") ? ", overall quality" : ", own religion's quality")));
            }
        }
        Figure.grid(2, panels).sharedAxes().sharedLegend().write(context, Looks.figure("e36"));
        Rows slopes = Results.read(context, "exposure_parametric");
        for (String elders : List.of("old", "parents")) {
            for (String households : List.of("all", "nomg")) {
                slopes(slopes.where("lhs", elders).where("mg", households))
                        .title("Exposure effects: illiterate " + (elders.equals("old") ? "elders" : "parents") + ", "
                                + (households.equals("all")
                                        ? "all households"
                                        : "households whose young are of one generation"))
                        .write(context, Looks.table("e37_" + elders + "_" + households));
            }
        }
    }

    private static Chart byAge(Rows effects, Rows lines, Religion religion) {
        Chart chart = new Chart(
                        Axis.titled("Age at the move").range(0, 19).ticks(1, 6, 11, 14, 18),
                        Axis.titled("Effect of the gain in quality"))
                .verticalLine(11.5);
        if (effects.isEmpty()) {
            return chart.note(Corner.TOP_RIGHT, "Too few movers");
        }
        Series plain = Series.named("Fit over ages 1–11").color(Palette.BLACK);
        for (int last : new int[] {11, 14}) {
            double intercept = lines.number("intercept_1_" + last);
            double slope = lines.number("slope_1_" + last);
            Series series = last == 11
                    ? plain
                    : Series.named("Fit over ages 1–14").color(Palette.ORANGE).dashed();
            chart.line(new double[] {1, last}, new double[] {intercept + slope, intercept + last * slope}, series);
        }
        double selection = lines.number("selection");
        return chart.line(
                        new double[] {12, 18},
                        new double[] {selection, selection},
                        Series.named("Selection").color(Palette.GREY))
                .points(
                        effects.numbers("age_at_move"),
                        effects.numbers("b"),
                        Looks.series(religion).withoutLegend())
                .note(
                        Corner.BOTTOM_LEFT,
                        "Slopes " + Looks.decimal(lines.number("slope_1_11"), 3) + ", "
                                + Looks.decimal(lines.number("slope_1_14"), 3) + "\nSelection "
                                + Looks.decimal(selection, 3));
    }

    private static RegressionTable slopes(Rows rows) {
        RegressionTable table = new RegressionTable()
                .stars(0.1, 0.05, 0.01)
                .note(
                        "The gain in upward mobility from each further year in a place whose quality is higher by 1. Every"
                                + " model has effects of birth decade and age at the move. Errors are clustered by origin and destination.");
        for (String delta : List.of("own", "overall")) {
            for (String sex : List.of("all", "male", "female")) {
                table.panel((delta.equals("own") ? "Own religion's quality, " : "Overall quality, ") + sex);
                for (Religion religion : Religion.COMPARED) {
                    for (int households = 0; households <= 1; households++) {
                        Rows fit = rows.where("delta", delta)
                                .where("sex", sex)
                                .where("group", religion.label())
                                .where("household_fe", households);
                        table.model(religion.label());
                        for (String ages : List.of("1_11", "12_18")) {
                            Rows slope = fit.where("move_ages", ages);
                            table.estimate(
                                    "Moved at " + Looks.words(ages),
                                    slope.number("b"),
                                    slope.number("se"),
                                    slope.number("p"));
                        }
                        table.statistic("Household effects", households == 1 ? "Yes" : "No")
                                .statistic("Movers", Cell.number(fit.number("N"), 0))
                                .statistic("R²", fit.number("r2"))
                                .statistic("Within R²", fit.number("within_r2"));
                    }
                }
            }
        }
        return table;
    }
}

package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E48 to E50: emigration against a religion's share of the area. */
public final class EmigrationFigures implements Step {
    private static final List<String> LABELS = List.of("As observed", "Less mean", "Less weighted mean");

    @Override
    public void run(StepContext context) {
        Rows regressions = Results.read(context, "emigration_regressions");
        List<CategoryChart> dots = new ArrayList<>();
        for (boolean weighted : new boolean[] {true, false}) {
            for (String share : List.of("basic", "lito")) {
                String title = (share.equals("basic") ? "Share of residents" : "Share of teenagers")
                        + (weighted ? ", weighted" : "");
                Rows own = regressions.where("weighted", weighted).where("relshr", share);
                dots.add(ShareFigures.coefficients(title, own, "migshr_fe", Looks.DEMEANINGS, LABELS));
            }
        }
        Figure.grid(2, dots).size(180, 105).sharedLegend().write(context, Looks.figure("e48"));

        Rows points = Results.read(context, "emigration_scatters");
        Rows slopes = Results.read(context, "emigration_slopes").sortedBy("on control");
        for (String figure : List.of("level", "gap")) {
            List<Chart> panels = new ArrayList<>();
            for (Row line : slopes.where("figure", figure)) {
                String keys = "figure control demeaning on";
                Religion religion = line.is("on", "christian_share") ? Religion.CHRISTIAN : Religion.MUSLIM;
                Chart chart = new Chart(
                                line.is("on", "share_gap")
                                        ? "Christian less Muslim share"
                                        : religion.label() + " share",
                                figure.equals("gap") ? "Gap in emigration" : religion.label() + " emigration")
                        .title(LABELS.get(Looks.DEMEANINGS.indexOf(line.text("demeaning")))
                                + (line.is("control", true) ? " †" : ""));
                List<Object> wanted = line.cells(keys);
                panels.add(Plots.binscatter(
                        chart,
                        points.where(row -> row.cells(keys).equals(wanted)),
                        line.number("b"),
                        figure.equals("gap") ? Palette.BLACK : Looks.colour(religion),
                        context.seed()));
            }
            Figure.grid(3, panels)
                    .size(180, 200)
                    .note("† Given the elders' literacy. Titles say what is taken off emigration for its origin. "
                            + ShareFigures.RESIDUALS)
                    .write(context, Looks.figure(figure.equals("level") ? "e49" : "e50"));
        }
    }
}

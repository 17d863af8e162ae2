package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/** E45 to E47: mobility against a religion's share of the district. */
public final class ShareFigures implements Step {
    private static final List<String> CONTROLS = List.of("none", "overall", "own");
    private static final List<String> LABELS = List.of("No control", "Overall literacy", "Own literacy");
    static final String RESIDUALS =
            "Both axes are residuals on country effects and the control. Points are means around 15"
                    + " percentiles; the line goes through all areas, with a 95% bootstrap band.";

    @Override
    public void run(StepContext context) {
        Rows regressions = Results.read(context, "share_regressions");
        List<CategoryChart> dots = new ArrayList<>();
        for (boolean weighted : new boolean[] {true, false}) {
            for (String effect : List.of("country", "province")) {
                for (String direction : Looks.DIRECTIONS) {
                    Rows own = regressions
                            .where("weighted", weighted)
                            .where("fe", effect)
                            .where("direction", direction);
                    String title = Looks.words(direction) + ", " + effect + " effects" + (weighted ? ", weighted" : "");
                    dots.add(coefficients(title, own, "share_lit_old", CONTROLS, LABELS));
                }
            }
        }
        Figure.grid(2, dots).size(180, 190).sharedLegend().write(context, Looks.figure("e45"));

        Rows points = Results.read(context, "share_scatters");
        Rows slopes = Results.read(context, "share_slopes");
        List<Chart> levels = new ArrayList<>();
        List<Chart> gaps = new ArrayList<>();
        for (Row line : slopes) {
            Optional<Religion> religion = Religion.COMPARED.stream()
                    .filter(one -> line.is("outcome", one.key()))
                    .findFirst();
            String control = LABELS.get(CONTROLS.indexOf(line.text("control")));
            Chart chart = religion.map(one -> new Chart(one.label() + " share", one.label() + " upward mobility"))
                    .orElseGet(() -> new Chart("Muslim share", "Christian less Muslim upward mobility"));
            (religion.isPresent() ? levels : gaps)
                    .add(Plots.binscatter(
                            chart.title(control),
                            points.where("outcome", line.text("outcome")).where("control", line.text("control")),
                            line.number("b"),
                            religion.map(Looks::colour).orElse(Palette.BLACK),
                            context.seed()));
        }
        Figure.grid(2, levels).note(RESIDUALS).write(context, Looks.figure("e46"));
        Figure.grid(3, gaps).sharedAxes().size(180, 75).note(RESIDUALS).write(context, Looks.figure("e47"));
    }

    /** A row for each value of a column, with a point for each religion. */
    static CategoryChart coefficients(
            String title, Rows rows, String column, List<String> values, List<String> labels) {
        CategoryChart chart =
                Plots.dots(title, "Coefficient on the religion's own share").categories(labels);
        for (int at = 0; at < values.size(); at++) {
            for (Religion religion : Religion.COMPARED) {
                Rows own = rows.where(column, values.get(at)).where("major_religion", religion.key());
                Plots.dot(chart, labels.get(at), own, "n", Looks.series(religion));
            }
        }
        return chart;
    }
}

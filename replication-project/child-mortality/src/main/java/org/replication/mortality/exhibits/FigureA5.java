package org.replication.mortality.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.mortality.Correction;

/** The estimates of Table 2 beside those with survey by age-group effects. */
public final class FigureA5 implements Step {
    private static final Series SURVEY = Series.named("Survey effects").color(Palette.BLUE);
    private static final Series CELLS =
            Series.named("Survey × age-group effects").color(Palette.ORANGE).marker(Marker.SQUARE);

    @Override
    public void run(StepContext context) {
        boolean corrected = Correction.chosen(context).contains(Correction.POISSON_PANEL);
        Results table2 = Results.read(context, "table2");
        Results interacted = Results.read(context, "figure_a5");
        List<CategoryChart> charts = new ArrayList<>();
        for (String panel : List.of("A", "B")) {
            Results plain = table2.where("panel", panel).where("term", Labels.term(panel));
            Results cells = interacted.where("panel", panel);
            for (int first = 1; first <= 5; first += 2) {
                CategoryChart chart = new CategoryChart(
                                "Ratio for " + (panel.equals("A") ? "any" : "each") + " sibling death")
                        .title(Labels.MODELS.get(first / 2))
                        .categoryTitle("Control for siblings ever born")
                        .reference(1);
                boolean repeated = panel.equals("B") && first == 3 && !corrected;
                add(chart, "No", plain.where("column", first), SURVEY);
                add(chart, "No", cells.where("column", first), CELLS);
                add(chart, "Yes", plain.where("column", repeated ? first : first + 1), SURVEY);
                add(chart, "Yes", cells.where("column", first + 1), CELLS);
                charts.add(chart);
            }
        }
        Figure figure = Figure.grid(3, charts).size(180, 130);
        if (!corrected) {
            figure.note(
                    "As in the authors' program, the third estimate of panel e omits the control and repeats the first.");
        }
        figure.write(context, "{out}/figures/surveyXagegroup");
    }

    private static void add(CategoryChart chart, String control, Results row, Series series) {
        chart.estimate(control, row.number("exp_coef"), row.number("exp_lo"), row.number("exp_hi"), series);
    }
}

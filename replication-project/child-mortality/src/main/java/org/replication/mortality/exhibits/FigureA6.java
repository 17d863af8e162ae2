package org.replication.mortality.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The estimates of Table 2 as ever more dead siblings are forgotten. */
public final class FigureA6 implements Step {
    private static final List<Series> SERIES = List.of(
            Series.named("No control").color(Palette.BLUE),
            Series.named("Control for siblings ever born").color(Palette.ORANGE).marker(Marker.SQUARE));

    @Override
    public void run(StepContext context) {
        Results table2 = Results.read(context, "table2");
        Results simulated = Results.read(context, "figure_a6");
        List<Chart> charts = new ArrayList<>();
        for (String panel : List.of("A", "B")) {
            for (int model = 0; model < Labels.MODELS.size(); model++) {
                Chart chart = new Chart(
                                "Chance that a dead sibling is forgotten (%)", "Mean odds or incidence-rate ratio")
                        .title(Labels.MODELS.get(model) + "\n" + Labels.of(Labels.term(panel)));
                for (int control = 0; control <= 1; control++) {
                    int column = 2 * model + control + 1;
                    Results draws = simulated.where("panel", panel).where("column", column);
                    Results observed =
                            table2.where("panel", panel).where("column", column).where("term", Labels.term(panel));
                    double[] percent = after(0, draws.numbers("percent"));
                    double[] ratio = after(observed.number("exp_coef"), draws.numbers("mean_exp_coef"));
                    chart.line(percent, ratio, SERIES.get(control)).points(percent, ratio, SERIES.get(control));
                }
                charts.add(chart);
            }
        }
        Figure.grid(3, charts)
                .sharedAxes()
                .size(180, 130)
                .note("Means of " + simulated.text("draws")
                        + " draws at each probability; the estimates at 0 are those of Table 2.")
                .write(context, "{out}/figures/simulation");
    }

    private static double[] after(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }
}

package org.replication.dust.exhibits;

import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Figures 3a and ED5: the effect of PM2.5 on infant mortality. */
public final class MortalityFigures implements Step {
    private static final String AXIS = "Rise in infant mortality (%) per 10 µg/m³, with 95% interval";
    private static final Series RESCALED = Series.named("Full sample, as the authors' script rescales it")
            .color(Palette.RED)
            .marker(Marker.DIAMOND);
    private static final Map<String, String> SECTIONS =
            Map.of("ed5_m1_west", "Dust instrument", "ed5_m5_west", "Rain instrument", "ed5_m9_west", "Least squares");
    private static final List<String> MODELS = List.of(
            "Weather only",
            "All controls, ENSO",
            "Mother effects",
            "Weather only, unweighted",
            "Weather only",
            "All controls, ENSO",
            "Mother effects",
            "Weather only, unweighted",
            "All controls",
            "Mother effects",
            "Unweighted");

    @Override
    public void run(StepContext context) {
        CategoryChart main = Forest.chart(AXIS);
        for (Rows row : Results.read(context, "fig3a").each()) {
            String method = switch (Forest.model(row)) {
                case "ivdust" -> "Dust instrument";
                case "ivrain" -> "Rain instrument";
                default -> "Least squares";
            };
            add(main, method, row, "", Forest.sample(row));
        }
        Figure.of(main)
                .size(180, 75)
                .note("As in the authors' script, the rain row adds the lagged instrument for the full sample only.")
                .write(context, "{out}/figures/fig3a");

        CategoryChart all = Forest.chart(AXIS);
        for (Rows row : Results.read(context, "ed5").each()) {
            int model = Forest.modelNumber(row);
            if (SECTIONS.containsKey(row.text("spec"))) {
                all.section(SECTIONS.get(row.text("spec")));
            }
            String name = model + ". " + MODELS.get(model - 1);
            add(all, name, row, "", Forest.sample(row));
            if (row.number("pct") != row.number("pct_as_authors")) {
                add(all, name, row, "_as_authors", RESCALED);
            }
        }
        Figure.of(all)
                .size(180, 200)
                .note(
                        "Models 1 to 8 use the named instrument and its lag. For model 10 on the full sample, the authors'"
                                + " script multiplies the coefficient by 1.1 and its standard error by 0.8 (red); the blue row"
                                + " is the regression itself. The paper labels models 1, 4, 5 and 8 as having household controls.")
                .write(context, "{out}/figures/ed5");
    }

    private static void add(CategoryChart chart, String category, Rows row, String ending, Series series) {
        chart.estimate(
                        category,
                        row.number("pct" + ending),
                        row.number("lower" + ending),
                        row.number("upper" + ending),
                        series)
                .annotate(Results.percent(row, ending) + "\t" + Forest.births(row.number("n_printed")));
    }
}

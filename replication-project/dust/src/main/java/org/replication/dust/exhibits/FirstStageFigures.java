package org.replication.dust.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Figures 2a and ED4: the effect of the instruments on local PM2.5. */
public final class FirstStageFigures implements Step {
    private static final String AXIS = "Change in local PM₂.₅ (µg/m³) per unit of the instrument";
    private static final List<String> CONTROLS = List.of("", ", ENSO", ", ENSO, mother effects");

    @Override
    public void run(StepContext context) {
        CategoryChart main = Forest.chart(AXIS);
        for (Rows row : Results.read(context, "fig2a").each()) {
            add(main, Forest.model(row).equals("dust") ? "Bodélé dust" : "Bodélé rain", row, Forest.sample(row));
        }
        Figure.of(main).size(180, 65).note(note("3.25")).write(context, "{out}/figures/fig2a");

        CategoryChart lags = Forest.chart(AXIS);
        for (Rows row : Results.read(context, "ed4").each()) {
            int model = Forest.modelNumber(row);
            Series series = Forest.sample(row);
            if (row.text("term").endsWith("_lag")) {
                Series lag = Series.named(series.name() + ", a year earlier").color(Palette.ORANGE);
                series = row.text("spec").endsWith("_west") ? lag.hollow() : lag;
            }
            add(lags, model + ". " + (model <= 3 ? "Dust" : "Rain") + CONTROLS.get((model - 1) % 3), row, series);
        }
        Figure.of(lags)
                .size(180, 150)
                .note("All models have weather and household controls. " + note("3"))
                .write(context, "{out}/figures/ed4");
    }

    private static void add(CategoryChart chart, String category, Rows row, Series series) {
        chart.estimate(category, row.number("estimate"), row.number("lower"), row.number("upper"), series)
                .annotate(Results.fixed(row.number("estimate"), 2) + " " + Results.limits(row, "") + "\t95%: "
                        + Results.limits(row, "_95") + "\t" + Forest.births(row.number("n")));
    }

    private static String note(String errors) {
        return "The lines and the first interval span " + errors + " standard errors each way, as in the authors'"
                + " script; the paper heads them \"95% CI\". The second interval is the 95% one, of 1.96 standard errors.";
    }
}

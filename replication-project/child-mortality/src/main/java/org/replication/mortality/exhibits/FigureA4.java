package org.replication.mortality.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Panel;
import org.replication.exhibits.Series;

/** Gradients of any child death, over the shares of the sample that they describe. */
public final class FigureA4 implements Step {
    private static final Series BAR = Series.unnamed().color(Palette.SKY);

    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure_a4");
        Map<String, Results> deaths = new TreeMap<>();
        for (Results row : results.each()) {
            if (row.text("term").startsWith("u5_sibs=")) {
                deaths.put(row.text("term").replace("u5_sibs=", "").replace("8", "8+"), row);
            }
        }
        Results any = results.where("term", "anysib");
        Results rural = results.where("term", "rural");
        Results schooling = results.where("term", "ltprim");
        List<Gradient> gradients = List.of(
                new Gradient("Any sibling death", "No", any, Map.of("Yes", any)),
                new Gradient("Sibling deaths", "0", any, deaths),
                new Gradient("Residence", "Urban", rural, Map.of("Rural", rural)),
                new Gradient("Years of education", "6+", schooling, Map.of("0–5", schooling)));
        double highest = Arrays.stream(results.numbers("exp_hi")).max().orElse(1);
        Figure.of(panels(gradients, true, Axis.titled(Labels.ODDS_RATIO).including(0, highest)))
                .widths(1.3, 3, 1.1, 1.1)
                .row(panels(gradients, false, Axis.titled("Share of women").range(0, 1)))
                .widths(1.3, 3, 1.1, 1.1)
                .unlettered()
                .size(180, 120)
                .write(context, "{out}/figures/gradients");
    }

    /** @param others the row whose share is that of all levels but the base */
    private record Gradient(String title, String base, Results others, Map<String, Results> levels) {
        CategoryChart ratios(Axis axis) {
            CategoryChart chart = new CategoryChart(axis).reference(1).bar(base, 1, BAR);
            levels.forEach((level, row) ->
                    chart.bar(level, row.number("exp_coef"), row.number("exp_lo"), row.number("exp_hi"), BAR));
            return chart;
        }

        CategoryChart shares(Axis axis) {
            CategoryChart chart =
                    new CategoryChart(axis).categoryTitle(title).bar(base, 1 - others.number("share"), BAR);
            levels.forEach((level, row) -> chart.bar(level, row.number("share"), BAR));
            return chart;
        }
    }

    private static Panel[] panels(List<Gradient> gradients, boolean ratios, Axis axis) {
        return gradients.stream()
                .map(gradient -> ratios ? gradient.ratios(axis) : gradient.shares(axis))
                .toArray(Panel[]::new);
    }
}

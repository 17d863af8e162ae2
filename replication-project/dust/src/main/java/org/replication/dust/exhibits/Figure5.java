package org.replication.dust.exhibits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The cost per life-year of wetting the Bodélé, and what it is sensitive to. */
public final class Figure5 implements Step {
    private static final String AXIS = "Cost per life-year (US$)";
    private static final Series BAR = Series.unnamed().color(Palette.SKY);

    @Override
    public void run(StepContext context) {
        double median = Results.read(context, "fig5a_summary").number("median");
        Series line = Series.named("Median, $" + Results.fixed(median, 2)).color(Palette.RED);
        Chart costs = Results.histogram(
                        new Chart(Axis.titled(AXIS).range(0, 100), Axis.titled("Share of draws (%)")),
                        Results.read(context, "fig5a_histogram"),
                        BAR)
                .verticalLine(median, line);

        CategoryChart ranges =
                new CategoryChart(Axis.titled("Median cost per life-year (US$)").including(0)).horizontal();
        List<String> renamed = new ArrayList<>();
        List<Rows> bars = new ArrayList<>(Results.read(context, "fig5b_ranges").each());
        bars.sort(Comparator.comparingDouble(bar -> bar.number("rank_from_top")));
        for (Rows bar : bars) {
            String name = bar.text("parameter_varied");
            String published = bar.text("label_as_authors");
            ranges.range(name, bar.number("low"), bar.number("high"), BAR);
            if (!name.equals(published)) {
                renamed.add("\"" + name + "\" as \"" + published + "\"");
            }
        }
        Figure.of(costs)
                .rowHeight(55)
                .row(ranges.reference(median, line))
                .rowHeight(70)
                .note("In b, each bar runs between the medians with that parameter at its two ends, and bears the name"
                        + " of the parameter that was varied. The paper labels " + String.join("; ", renamed) + ".")
                .write(context, "{out}/figures/fig5");
    }
}

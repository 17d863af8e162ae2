package org.replication.dust.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The paper's headline estimate among those of other studies. */
public final class Figure3b implements Step {
    @Override
    public void run(StepContext context) {
        List<Rows> bars = Results.read(context, "fig3b").each();
        CategoryChart chart = new CategoryChart(
                        Axis.titled("Rise in infant mortality (%) per 10 µg/m³").including(0, 60))
                .horizontal();
        for (int i = bars.size() - 1; i >= 0; i--) {
            Rows bar = bars.get(i);
            chart.bar(
                    bar.text("citation") + " (" + bar.text("location") + ")",
                    bar.number("estimate"),
                    bar.number("lowerbound"),
                    bar.number("upperbound"),
                    Series.unnamed().color(i == 0 ? Palette.lighter(Palette.SKY) : Palette.SKY));
        }
        Figure.of(chart)
                .size(150, 85)
                .note("The last bar is 24 (10, 35), as typed into the authors' script and abstract; it is not estimated"
                        + " here. The paper's Figure 3a prints 23.60 (11.77, 35.43).")
                .write(context, "{out}/figures/fig3b");
    }
}

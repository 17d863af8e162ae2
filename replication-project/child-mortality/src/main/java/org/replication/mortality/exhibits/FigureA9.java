package org.replication.mortality.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Under-five mortality over the periods of each country's births. */
public final class FigureA9 implements Step {
    private static final int ACROSS = 6;

    @Override
    public void run(StepContext context) {
        Results cells = Results.read(context, "table4_cells");
        Series line = Series.unnamed().color(Palette.BLUE);
        List<Chart> charts = new ArrayList<>();
        for (String country : cells.distinct("country")) {
            Results own = cells.where("country", country);
            charts.add(new Chart(
                            Axis.titled("Period of birth").including(1975, 2005).ticks(1980, 2000),
                            Axis.titled("Deaths under five per birth").including(0))
                    .title(Labels.shortCountry(country)
                            .replace("Sao Tome and Principe", "Sao Tome")
                            .replace("Republic", "Rep."))
                    .line(own.numbers("period"), own.numbers("q5"), line)
                    .points(own.numbers("period"), own.numbers("q5"), line.size(2.5)));
        }
        int across = Math.min(ACROSS, (int) Math.ceil(Math.sqrt(charts.size())) + 1);
        Figure.grid(across, charts)
                .unlettered()
                .sharedAxes()
                .size(180, 30 + 27 * Math.ceil((double) charts.size() / across))
                .write(context, "{out}/figures/q5_series");
    }
}

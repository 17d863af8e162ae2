package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E13: whether the young keep their elders' religion. */
public final class TransmissionFigures implements Step {
    private static final List<String> SAMPLES = List.of("all", "illiterate_old", "moved_up", "stayed_illiterate");

    @Override
    public void run(StepContext context) {
        Rows shares = Results.read(context, "transmission");
        Rows countries = Results.read(context, "transmission_countries");
        List<CategoryChart> grids = new ArrayList<>();
        for (String axis : List.of("decade", "age")) {
            List<Chart> panels = new ArrayList<>();
            for (String sample : SAMPLES) {
                int last = sample.equals("all") ? 2010 : 2000;
                Rows own = Plots.shown(shares.where("sample", sample), axis, last);
                for (Religion old : Religion.COMPARED) {
                    Chart chart = new Chart(
                                    Plots.time(axis),
                                    Axis.titled("Share of the young").range(0, 1))
                            .title(Looks.words(sample) + ": " + old.label());
                    panels.add(Plots.lines(
                            chart, own.where("old_religion", old.label()), Religion.COMPARED, "period", "share"));
                }
                Rows present = Plots.shown(countries.where("sample", sample), axis, last);
                grids.add(Plots.availability(Looks.words(sample), axis, present, Plots.countries(countries)));
            }
            Figure.grid(3, panels)
                    .size(180, 180)
                    .sharedAxes()
                    .sharedLegend()
                    .note(
                            "A panel is headed by its sample and the elders' religion; a line is the religion of the young.")
                    .write(context, Looks.figure("e13_" + axis));
        }
        Figure.grid(4, grids)
                .size(180, 50 + 7.0 * Plots.countries(countries).size())
                .write(context, Looks.figure("e13_countries"));
    }
}

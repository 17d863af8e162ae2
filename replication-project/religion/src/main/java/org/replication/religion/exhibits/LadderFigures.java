package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Panel;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E31 to E34: the gap ladder, a figure for each variant. */
public final class LadderFigures implements Step {
    private static final List<String> VARIANTS = List.of("main", "parents", "ethnic_fe", "ethnic_sample");
    private static final List<String> SPECS = List.of("1", "2", "3", "3L", "4L", "5");
    private static final List<String> LABELS = List.of(
            "Cohort and age",
            "+ Household",
            "+ Economy",
            "+ Elders' literacy",
            "+ District × urban",
            "Similar districts");

    @Override
    public void run(StepContext context) {
        Rows ladder = Results.read(context, "gap_ladder");
        for (String variant : VARIANTS) {
            String name = Looks.figure("e" + (31 + VARIANTS.indexOf(variant)));
            Rows own = ladder.where("variant", variant);
            if (own.isEmpty()) {
                Figure.omit(
                        context,
                        name,
                        "needs the extract in raw/eth of a country whose ethnic groups the paper analyses");
                continue;
            }
            Figure figure = Figure.of(row(own, "up"))
                    .widths(1.45, 1, 1)
                    .row(row(own, "down"))
                    .widths(1.45, 1, 1)
                    .size(190, 130)
                    .sharedLegend();
            if (own.where("spec", "4L").isEmpty()) {
                figure.note("The paper has three more pairs of bars, which need the geography files.");
            }
            figure.write(context, name);
        }
    }

    private static Panel[] row(Rows ladder, String direction) {
        Rows own = ladder.where("direction", direction);
        DoubleSummaryStatistics gaps = Arrays.stream(
                        own.where(row -> !row.is("spec", "0") && row.has("b")).numbers("b"))
                .summaryStatistics();
        Axis axis = Axis.titled("Gap to Christians (share)")
                .including(0, 1.15 * Math.min(0, gaps.getMin()), 1.15 * Math.max(0, gaps.getMax()));
        List<Panel> panels = new ArrayList<>();
        for (String sample : List.of("all", "boys", "girls")) {
            CategoryChart chart = new CategoryChart(axis)
                    .title(Looks.words(direction) + ", " + sample)
                    .horizontal()
                    .showValues(3);
            for (String spec : SPECS) {
                for (Religion religion : Religion.AGAINST_CHRISTIANS) {
                    // Districts are similar between Christians and one religion, so each has a last rung of its own.
                    String rung = spec.equals("5") ? spec + religion.label().charAt(0) : spec;
                    double gap = own.where("sample", sample)
                            .where("spec", rung)
                            .where("religion", religion.key())
                            .number("b");
                    if (!Double.isNaN(gap)) {
                        chart.bar(LABELS.get(SPECS.indexOf(spec)), gap, Looks.series(religion));
                    }
                }
            }
            panels.add(panels.isEmpty() ? chart : chart.withoutCategoryLabels());
        }
        return panels.toArray(Panel[]::new);
    }
}

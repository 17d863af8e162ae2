package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.PrintTable;
import org.replication.exhibits.Series;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E1, E2, E11 and E12: how much schooling each religion has. */
public final class SchoolingExhibits implements Step {
    private static final List<String> SHOWN = List.of("CMR", "ETH", "MLI", "NGA", "SEN", "UGA");

    @Override
    public void run(StepContext context) {
        Rows levels =
                Results.read(context, "levels").where(row -> row.integer("bd") >= 1920 && row.integer("bd") <= 1990);
        List<Chart> countries = SHOWN.stream()
                .filter(levels.distinct("iso")::contains)
                .map(iso -> completion(levels, iso))
                .toList();
        if (countries.isEmpty()) {
            Figure.omit(context, Looks.figure("e01"), "needs the extracts of one of " + String.join(", ", SHOWN));
        } else {
            Figure.grid(3, countries).sharedAxes().sharedLegend().write(context, Looks.figure("e01"));
        }
        Rows distribution = Results.read(context, "schooling_distribution");
        List<Chart> panels = new ArrayList<>();
        for (String count : List.of("nwt", "n")) {
            Religion.COMPARED.forEach(religion -> panels.add(cumulative(distribution, religion, count)));
        }
        Figure.grid(3, panels).sharedAxes().sharedLegend().write(context, Looks.figure("e02"));
        cohorts(Results.read(context, "table_e11"), 1940, 1980)
                .title("Mean years of schooling at 25 and over")
                .write(context, Looks.table("e11"));
        cohorts(Results.read(context, "table_e12"), 1950, 1990)
                .title("Share who completed primary school, at 14 and over")
                .write(context, Looks.table("e12"));
    }

    private static Chart completion(Rows levels, String iso) {
        List<Religion> religions = Religion.FIVE.stream()
                .filter(one ->
                        !(iso.equals("NGA") && one == Religion.OTHER) && !(iso.equals("SEN") && one == Religion.NONE))
                .toList();
        Axis decades = Axis.titled("Decade of birth")
                .range(1915, 1995)
                .ticks(new double[] {1920, 1940, 1960, 1980}, List.of("1920", "1940", "1960", "1980"));
        Chart chart = new Chart(
                decades, Axis.titled("Share who completed primary school").range(0, 1));
        return Plots.lines(chart.title(Countries.name(iso)), levels.where("iso", iso), religions, "bd", "lit14");
    }

    private static Chart cumulative(Rows distribution, Religion religion, String count) {
        Chart chart = new Chart(
                        Axis.titled("Years of schooling").range(0, 18).ticks(0, 6, 12, 18),
                        Axis.titled("Cumulative share").range(0, 1))
                .title(religion.label() + (count.equals("n") ? ", unweighted" : ", weighted"));
        double[] years = Plots.grid(0, 18, 19);
        for (int decade = 1950; decade <= 1980; decade += 10) {
            Rows cohort = distribution.where("major_religion", religion.label()).where("bd", decade);
            if (!cohort.isEmpty()) {
                double[] shares = Arrays.stream(years)
                        .map(most ->
                                cohort.where(row -> row.number("ysc") <= most).sum(count) / cohort.sum(count))
                        .toArray();
                chart.steps(years, shares, Series.named("Born in the " + decade + "s"));
            }
        }
        return chart;
    }

    private static PrintTable cohorts(Rows rows, int early, int late) {
        List<String> columns = new ArrayList<>(List.of("Country"));
        Collections.nCopies(2, List.of("Christian", "Muslim", "Traditional", "Gap"))
                .forEach(columns::addAll);
        PrintTable table = new PrintTable(columns)
                .span("Born in the " + early + "s", 1, 4)
                .span("Born in the " + late + "s", 5, 8)
                .note(GapBars.NOTE + " Sierra Leone's later cohort is that of the " + (late - 10) + "s.");
        GapBars bars = new GapBars(rows, "gap");
        for (Row first : rows.where("cohort", early).sortedBy("-gap")) {
            List<Object> cells = Looks.cells(Countries.name(first.text("iso")));
            for (Row row : rows.where("iso", first.text("iso"))) {
                cells.addAll(
                        Looks.cells(Looks.numbers(row, "christian muslim traditional", 2), bars.of(row.number("gap"))));
            }
            table.row(cells);
        }
        return table;
    }
}

package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Cell;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Moments;

/** E42 to E44: how many of the young live with their elders. */
public final class CohabitationExhibits implements Step {
    private static final List<String> AGES = List.of("14_18", "14_25");
    private static final String COUNTRIES_ONLY = "The paper also shows districts, which need the geography files.";

    @Override
    public void run(StepContext context) {
        censuses(Results.read(context, "table_e42")).write(context, Looks.table("e42"));
        List<Chart> panels = new ArrayList<>();
        PrintTable table = new PrintTable("", "N", "Min", "Median", "Mean", "Max", "SD")
                .title("Share living with the old generation");
        for (String units : List.of("countries", "districts")) {
            Results.optional(context, "cohabitation_" + units)
                    .ifPresent(rates -> AGES.forEach(ages -> panels.add(densities(rates.where("ages", ages))
                            .title("Across " + units + ", ages " + Looks.words(ages)))));
            Results.optional(context, "cohabitation_" + units + "_summary").ifPresent(summary -> {
                table.panel("Across " + units);
                summary.forEach(row -> table.row(Looks.cells(
                        row.text("major_religion") + ", " + Looks.words(row.text("ages")),
                        Looks.numbers(row, "n", 0),
                        Looks.numbers(row, "min median mean max sd", 2))));
            });
        }
        Figure figure = Figure.grid(2, panels).sharedLegend();
        if (panels.size() == AGES.size()) {
            figure.note(COUNTRIES_ONLY);
            table.note(COUNTRIES_ONLY);
        }
        figure.write(context, Looks.figure("e43"));
        table.write(context, Looks.table("e44"));
    }

    private static PrintTable censuses(Rows rows) {
        List<String> columns = new ArrayList<>(List.of("Country", "Census"));
        Collections.nCopies(3, List.of("N", "Relative\n(%)", "Elder\n(%)")).forEach(columns::addAll);
        PrintTable table = new PrintTable(columns)
                .title("The young who live with any relative, and with one of the old generation");
        Religion.COMPARED.forEach(one -> table.span(one.label(), 2 + 3 * one.index(), 4 + 3 * one.index()));
        for (String ages : AGES) {
            table.panel("Ages " + Looks.words(ages));
            for (Rows census : rows.where("ages", ages).groupedBy("iso year").values()) {
                List<Object> cells =
                        Looks.cells(Countries.name(census.distinct("iso").get(0)), census.distinct("year"));
                for (Religion religion : Religion.COMPARED) {
                    Rows own = census.where("major_religion", religion.label());
                    cells.add(Cell.number(own.number("n"), 0));
                    Stream.of("pct_relative", "pct_old")
                            .forEach(column -> cells.add(Cell.number(own.number(column), 1)));
                }
                table.row(cells);
            }
        }
        return table;
    }

    /** Gaussian kernels with Scott's bandwidth, which takes two different values or more. */
    private static Chart densities(Rows rates) {
        Chart chart = new Chart(
                Axis.titled("Share living with the old generation").range(0, 1),
                Axis.titled("Density").including(0));
        double[] along = Plots.grid(0, 1, 201);
        for (Religion religion : Religion.COMPARED) {
            double[] shares = rates.where("major_religion", religion.label()).numbers("share");
            double width = shares.length < 2 ? 0 : Moments.of(shares).sd() * Math.pow(shares.length, -0.2);
            if (width > 0) {
                double[] density = Arrays.stream(along)
                        .map(x -> Arrays.stream(shares)
                                        .map(share -> Plots.normal(x, share, width))
                                        .sum()
                                / shares.length)
                        .toArray();
                chart.line(along, density, Looks.series(religion));
            } else {
                chart.rug(shares, Looks.series(religion));
            }
        }
        return chart;
    }
}

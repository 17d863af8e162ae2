package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E38 to E40: who leaves their area of origin. */
public final class MigrationExhibits implements Step {
    private static final List<String> SAMPLES =
            List.of("all", "no_outliers", "illiterate_old", "moved_up", "stayed_illiterate");
    private static final String COLUMNS =
            "Columns: as observed; less the mean of the origin's religions; less their weighted mean.";

    @Override
    public void run(StepContext context) {
        PrintTable censuses = new PrintTable("Country", "Census", "Share of migrants")
                .title("Migrants in each census")
                .decimals(3);
        for (Row row : Results.read(context, "migrant_shares_by_census")) {
            censuses.row(Countries.name(row.text("iso")), row.text("year"), row.number("share"));
        }
        censuses.write(context, Looks.table("e38"));

        Rows continent = Results.read(context, "migrant_shares_continent");
        List<String> countries = Plots.countries(continent);
        List<CategoryChart> grids = new ArrayList<>();
        for (String axis : List.of("decade", "age")) {
            List<Chart> panels = new ArrayList<>();
            for (String sample : SAMPLES) {
                Rows own = Plots.shown(continent.where("sample", sample), axis, 2010);
                for (String demeaning : Looks.DEMEANINGS) {
                    Chart chart = new Chart(
                                    Plots.time(axis),
                                    Axis.titled(axisTitle(demeaning)).including(0))
                            .title(Looks.words(sample));
                    panels.add(Plots.lines(chart, own, Religion.COMPARED, "period", demeaning));
                }
                grids.add(Plots.availability(Looks.words(sample), axis, own, countries));
            }
            Figure.grid(3, panels)
                    .size(180, 215)
                    .sharedX()
                    .sharedLegend()
                    .note(COLUMNS)
                    .write(context, Looks.figure("e39_" + axis));
        }
        Figure.grid(5, grids).size(230, 50 + 7.0 * countries.size()).write(context, Looks.figure("e39_countries"));

        Rows cohort = cohort(context);
        List<CategoryChart> bars = new ArrayList<>();
        for (String sample :
                SAMPLES.stream().filter(name -> !name.equals("no_outliers")).toList()) {
            for (String demeaning : Looks.DEMEANINGS) {
                bars.add(bars(cohort.where("sample", sample), demeaning, iso -> "")
                        .title(Looks.words(sample)));
            }
        }
        Figure.grid(3, bars)
                .size(Math.max(180, 18.0 * countries.size()), 180)
                .sharedLegend()
                .note("Born in the 1980s. " + COLUMNS)
                .write(context, Looks.figure("e40"));
    }

    /** The country values of those born in the 1980s. */
    static Rows cohort(StepContext context) {
        return Results.read(context, "migrant_shares_by_country")
                .where("axis", "decade")
                .where("period", 1980);
    }

    /** The note on a country, if it has one, is printed at its Christian bar. */
    static CategoryChart bars(Rows countries, String demeaning, UnaryOperator<String> note) {
        CategoryChart chart = new CategoryChart(axisTitle(demeaning));
        for (String iso : countries.distinct("iso")) {
            for (Religion religion : Religion.COMPARED) {
                for (Row row : countries.where("iso", iso).where("major_religion", religion.label())) {
                    chart.bar(iso, row.number(demeaning), Looks.series(religion));
                    if (religion == Religion.CHRISTIAN && !note.apply(iso).isEmpty()) {
                        chart.annotate(note.apply(iso));
                    }
                }
            }
        }
        return chart;
    }

    private static String axisTitle(String demeaning) {
        return demeaning.equals("none") ? "Share of migrants" : "Net share";
    }
}

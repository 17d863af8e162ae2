package org.replication.religion.exhibits;

import java.util.Arrays;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E8 and E9: what each census contributes. */
public final class SampleTables implements Step {
    private static final String FUNNEL =
            "raw rel rel_age rel_age_edu edu_14plus edu_14_25 edu_14_18 old_14plus old_14_25 old_14_18";

    @Override
    public void run(StepContext context) {
        Rows fractions = Results.read(context.input("{data}/concordances/_census_fractions.csv"));
        funnel(Results.read(context, "sample_funnel"), fractions).write(context, Looks.table("e08"));
        summary(Results.read(context, "census_summary"), Results.read(context, "population_1980"))
                .write(context, Looks.table("e09"));
    }

    private static PrintTable funnel(Rows funnel, Rows fractions) {
        PrintTable table = new PrintTable(
                        "Country",
                        "Census",
                        "Sample\n(%)",
                        "All",
                        "Religion",
                        "and\nage",
                        "and\neducation",
                        "14+",
                        "14–25",
                        "14–18",
                        "14+",
                        "14–25",
                        "14–18")
                .title("From census to sample")
                .span("With known", 4, 6)
                .span("Of these, aged", 7, 9)
                .span("With elders' education too", 10, 12);
        for (Row row : funnel) {
            double fraction = fractions
                    .where("iso", row.text("iso"))
                    .where("year", row.integer("year"))
                    .number("fraction");
            table.row(Looks.cells(
                    Countries.name(row.text("iso")),
                    row.text("year"),
                    Cell.number(fraction, 2),
                    Looks.numbers(row, FUNNEL, 0)));
        }
        List<Cell> totals = Arrays.stream(FUNNEL.split(" ", -1))
                .map(column -> Cell.number(funnel.sum(column), 0))
                .toList();
        return table.rule().row(Looks.cells("Total", "", "", totals));
    }

    private static PrintTable summary(Rows censuses, Rows populations) {
        PrintTable table = new PrintTable(
                        "Country",
                        "Census",
                        "Aged 14+",
                        "14–18",
                        "14–25",
                        "Movers",
                        "Districts",
                        "Ethnic\ngroups",
                        "Population\nin 1980")
                .title("The censuses")
                .span("With elders", 3, 4)
                .note("The totals of districts and ethnic groups add up each country's largest count. All totals are"
                        + " computed; the authors type in 2,286 districts and a population that leaves out Mauritius."
                        + " Movers and districts need the geography files.");
        List<String> columns = List.of("n", "nim18", "nim25", "nexposure", "ndist", "neth");
        double[] totals = new double[columns.size() + 1];
        for (Rows country : censuses.groupedBy("iso").values()) {
            String iso = country.distinct("iso").get(0);
            double population = populations.where("iso", iso).number("pop");
            for (Row row : country) {
                List<Cell> counts = columns.stream()
                        .map(column -> count(row.number(column)))
                        .toList();
                table.row(Looks.cells(Countries.name(iso), row.text("year"), counts, count(population)));
            }
            for (int at = 0; at < columns.size(); at++) {
                String column = columns.get(at);
                totals[at] += at < 4
                        ? country.sum(column)
                        : Arrays.stream(country.numbers(column))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0);
            }
            totals[columns.size()] += population;
        }
        return table.rule()
                .row(Looks.cells(
                        "Total",
                        "",
                        Arrays.stream(totals).mapToObj(SampleTables::count).toList()));
    }

    private static Cell count(double value) {
        return value == 0 ? Cell.EMPTY : Cell.number(value, 0);
    }
}

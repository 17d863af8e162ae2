package org.replication.religion.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.PrintTable;
import org.replication.exhibits.Series;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E14: how concentrated religion is within ethnic groups. */
public final class EthnicExhibits implements Step {
    @Override
    public void run(StepContext context) {
        Rows groups = Results.read(context, "ethnic_herfindahl");
        Figure.of(histogram(groups, "all_cohorts", "All cohorts"), histogram(groups, "born_1980s", "Born in the 1980s"))
                .sharedAxes()
                .write(context, Looks.figure("e14"));
        PrintTable table =
                new PrintTable("", "N", "Min", "Median", "Mean", "Max", "SD").title("Religions and ethnic groups");
        for (Row row : Results.read(context, "ethnic_summary")) {
            String name = row.is("measure", "religions_per_group")
                    ? "Religions in an ethnic group"
                    : "Ethnic groups in a country's religion";
            table.row(Looks.cells(name, Looks.numbers(row, "n", 0), Looks.numbers(row, "min median mean max sd", 2)));
        }
        table.write(context, Looks.table("e14"));
    }

    private static Chart histogram(Rows groups, String column, String title) {
        return new Chart(Axis.titled("Herfindahl index of religions"), Axis.titled("Ethnic groups"))
                .title(title)
                .histogram(groups.numbers(column), 30, Series.unnamed());
    }
}

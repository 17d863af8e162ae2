package org.replication.religion.exhibits;

import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E7: the population and area of each country's districts. */
public final class DistrictSizeTable implements Step {
    @Override
    public void run(StepContext context) {
        Rows areas = Results.read(context, "district_areas");
        PrintTable table = new PrintTable(
                        "Country", "Census", "Districts", "Mean", "Median", "SD", "Mean", "Median", "SD")
                .title("The size of districts")
                .span("Population", 3, 5)
                .span("Area (km²)", 6, 8);
        for (Row row : Results.read(context, "district_size")) {
            if (row.is("iso", "Total")) {
                table.rule();
            }
            Rows area = areas.where("iso", row.text("iso"));
            table.row(Looks.cells(
                    Countries.name(row.text("iso")),
                    row.text("census_year"),
                    Looks.numbers(row, "ndist mean_pop med_pop std_pop", 0),
                    Stream.of("mean", "median", "sd")
                            .map(column -> Cell.number(area.number(column), 0))
                            .toList()));
        }
        table.write(context, Looks.table("e07"));
    }
}

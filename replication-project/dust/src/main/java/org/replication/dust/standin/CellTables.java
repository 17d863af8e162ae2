package org.replication.dust.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.formats.Tables;
import org.replication.stats.Draws;
import tech.tablesaw.api.Table;

/** Stand-ins for the two tables of grid cells. */
public final class CellTables implements Step {
    private static final int COUNTRIES = 11;
    private static final int YEARS = 15;

    @Override
    public void run(StepContext context) {
        Draws random = Draws.seeded(context.seed());
        if (context.item("input").equals("cells")) {
            Tables.write(context, Inputs.CELLS, rain(6, 3, random));
        } else {
            nightLights(random).write(context, Inputs.NIGHT_LIGHTS);
        }
    }

    /** The table of the cell regression, in which a cell's rows are each repeated up to so many times. */
    public static Table rain(int cellsInCountry, int mostRepeats, Draws random) {
        List<String> columns = new ArrayList<>(
                List.of("cell", "year", "pm_loc", "rain_loc", "rain_bod", "pop_wt", "time_trend", "country"));
        IntStream.rangeClosed(1, COUNTRIES).forEach(country -> columns.add("ctt" + country));
        ResultTable table = new ResultTable(columns);
        double[] bodele = Climate.normals(YEARS, 2, 0.3, random);
        for (int cell = 0; cell < COUNTRIES * cellsInCountry; cell++) {
            int country = cell % COUNTRIES;
            double usual = Climate.between(20, 60, random);
            double weight = Climate.between(100, 20_000, random);
            int repeats = 1 + random.below(mostRepeats);
            for (int trend = 1; trend <= YEARS; trend++) {
                double local = Climate.between(200, 2000, random);
                double pm = usual + 0.03 * country * trend - 0.0005 * local - 1.3 * bodele[trend - 1] + random.normal();
                List<Object> row = new ArrayList<>(List.of(
                        cell + 1.0,
                        2000.0 + trend,
                        pm,
                        local,
                        bodele[trend - 1],
                        weight,
                        (double) trend,
                        "Synthetic country " + (country + 1)));
                for (int other = 0; other < COUNTRIES; other++) {
                    row.add(other == country ? trend : 0.0);
                }
                for (int copy = 0; copy < repeats; copy++) {
                    table.addRow(row);
                }
            }
        }
        return table.table();
    }

    private static ResultTable nightLights(Draws random) {
        ResultTable table = new ResultTable("cell", "year", "nl", "pm", "pm_dust", "pm_anthro");
        for (int cell = 1; cell <= 400; cell++) {
            double lights = 63 * random.uniform();
            double dust = Climate.between(8, 18, random);
            for (int year = 1998; year <= 2001; year++) {
                double other = 11 + 0.1 * lights + Climate.between(-3, 3, random);
                table.add(cell, year, lights, dust + other, dust, other);
            }
        }
        return table;
    }
}

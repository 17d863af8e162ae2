package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;
import org.replication.stats.Distributions;

/** E17 to E19: mobility by country and religion. */
public final class MobilityTables implements Step {
    private static final String COHORTS =
            " The cohort is that of the 1980s, or of the 1990s in Liberia, Mali, Nigeria and Togo.";

    @Override
    public void run(StepContext context) {
        byReligion(Results.read(context, "table_e17"), true)
                .title("Educational mobility at ages 14 to 18")
                .write(context, Looks.table("e17"));
        byReligion(Results.read(context, "table_e18"), false)
                .title("Educational mobility at ages 14 to 25")
                .write(context, Looks.table("e18"));
        bySex(Results.read(context, "table_e19")).write(context, Looks.table("e19"));
    }

    private static PrintTable byReligion(Rows rows, boolean stars) {
        List<String> columns = new ArrayList<>(List.of("Country"));
        for (int direction = 0; direction < 2; direction++) {
            columns.addAll(List.of("All", "Christian", "Muslim", "Traditional", "Gap"));
            columns.addAll(stars ? List.of("") : List.of());
        }
        int half = columns.size() / 2;
        PrintTable table = new PrintTable(columns)
                .span("Upward", 1, half)
                .span("Downward", half + 1, 2 * half)
                .note(GapBars.NOTE
                        + COHORTS
                        + (stars ? " Stars mark gaps that differ from 0 at the 10%, 5% and 1% levels." : ""));
        GapBars bars = new GapBars(rows, "up_gap", "down_gap");
        for (Row row : rows.sortedBy("-up_gap")) {
            List<Object> cells = Looks.cells(Countries.name(row.text("iso")));
            for (String direction : Looks.DIRECTIONS) {
                cells.addAll(Looks.numbers(row, "X_all X_christian X_muslim X_traditional".replace("X", direction), 3));
                cells.add(bars.of(row.number(direction + "_gap")));
                double p = Distributions.twoSidedP(row.number(direction + "_z"), Double.POSITIVE_INFINITY);
                cells.addAll(stars ? List.of("*".repeat(Looks.stars(p))) : List.of());
            }
            table.row(cells);
        }
        return table;
    }

    private static PrintTable bySex(Rows rows) {
        PrintTable table = new PrintTable(
                        "Country",
                        "All",
                        "Christian",
                        "Muslim",
                        "Gap",
                        "All",
                        "Christian",
                        "Muslim",
                        "Gap",
                        "Girls' less\nboys' gap")
                .title("Educational mobility of girls and boys at ages 14 to 18")
                .span("Girls", 1, 4)
                .span("Boys", 5, 8)
                .note(GapBars.NOTE + COHORTS + " \"All\" includes persons whose religion is not known.");
        GapBars bars = new GapBars(rows, "gap");
        for (String direction : Looks.DIRECTIONS) {
            table.panel(Looks.words(direction));
            Rows own = rows.where("direction", direction);
            for (Row girls : own.where("sex", "girls").sortedBy(direction.equals("up") ? "-gap" : "gap")) {
                for (Row boys : own.where("sex", "boys").where("iso", girls.text("iso"))) {
                    table.row(Looks.cells(
                            Countries.name(girls.text("iso")),
                            Looks.numbers(girls, "all christian muslim", 3),
                            bars.of(girls.number("gap")),
                            Looks.numbers(boys, "all christian muslim", 3),
                            bars.of(boys.number("gap")),
                            bars.of(girls.number("gap") - boys.number("gap"))));
                }
            }
        }
        return table;
    }
}

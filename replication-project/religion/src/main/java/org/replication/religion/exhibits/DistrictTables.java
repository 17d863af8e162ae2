package org.replication.religion.exhibits;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E20 to E22: mobility across districts. */
public final class DistrictTables implements Step {
    private static final Map<String, String> COHORTS = Map.of(
            "pooled", "All cohorts", "reference", "Born in the 1980s (1990s in Liberia, Mali, Nigeria and Togo)");

    @Override
    public void run(StepContext context) {
        gaps(Results.read(context, "table_e20")).write(context, Looks.table("e20"));
        correlations(Results.read(context, "table_e21")).write(context, Looks.table("e21"));
        distributions(Results.read(context, "table_e22")).write(context, Looks.table("e22"));
    }

    private static PrintTable gaps(Rows rows) {
        PrintTable table = new PrintTable(
                        "Country", "Districts", "Median", "Min", "Max", "Mean", "SD", "Christians\ndo better")
                .title("Christian less Muslim mobility across districts")
                .note(COHORTS.get("reference") + ", at ages 14 to 18. The last column is a share of the districts.");
        for (String direction : Looks.DIRECTIONS) {
            table.panel(Looks.words(direction));
            for (Row row : rows.where("direction", direction).sortedBy(direction.equals("up") ? "-median" : "median")) {
                table.row(Looks.cells(
                        Countries.name(row.text("iso")),
                        Looks.numbers(row, "n", 0),
                        Looks.numbers(row, "median min max mean sd share_christian_better", 3)));
            }
        }
        return table;
    }

    private static PrintTable correlations(Rows rows) {
        PrintTable table = new PrintTable("", "Christian", "Muslim", "Traditional", "Christian", "Muslim")
                .title("Correlations of mobility across districts")
                .span("Upward", 1, 3)
                .span("Downward", 4, 5)
                .decimals(3);
        for (String cohort : rows.distinct("cohort")) {
            table.panel(cohort(cohort));
            for (String first : rows.distinct("first")) {
                double[] line =
                        rows.where("cohort", cohort).where("first", first).numbers("correlation");
                table.row(
                        Looks.cells(measure(first), Arrays.stream(line).boxed().toList()));
            }
        }
        return table;
    }

    private static PrintTable distributions(Rows rows) {
        PrintTable table = new PrintTable("", "Districts", "Mean", "Min", "10%", "Median", "90%", "Max")
                .title("Mobility across districts, at ages 14 to 18")
                .note("Where a district has no value for a single decade, that of the next decade is used.");
        for (String cohort : rows.distinct("cohort")) {
            table.panel(cohort(cohort));
            for (Row row : rows.where("cohort", cohort)) {
                table.row(Looks.cells(
                        measure(row.text("measure")),
                        Looks.numbers(row, "n", 0),
                        Looks.numbers(row, "mean min p10 p50 p90 max", 3)));
            }
        }
        return table;
    }

    private static String cohort(String key) {
        return COHORTS.getOrDefault(key, "Born in the " + key + "s");
    }

    /** "Upward, Muslim" for {@code up_muslim}. */
    private static String measure(String key) {
        String[] parts = key.split("_", 2);
        return Looks.words(parts[0]) + ", " + parts[1].substring(0, 1).toUpperCase(Locale.ROOT) + parts[1].substring(1);
    }
}

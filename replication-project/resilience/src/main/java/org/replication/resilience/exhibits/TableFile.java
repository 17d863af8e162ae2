package org.replication.resilience.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.formats.Tables;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;

/** A file of {@code {out}/table-data/}, to be typeset under the same name with itself as the table's CSV. */
record TableFile(StepContext context, String name, List<Row> rows) {
    private static final List<String> STATISTICS = List.of("mean", "std", "min", "p25", "median", "p75", "max");

    static TableFile read(StepContext context, String name) {
        return new TableFile(context, name, Row.read(context, path(name)));
    }

    void write(PrintTable table) {
        table.data(Tables.read(context.input(path(name)))).write(context, "{out}/tables/" + name);
    }

    /** An empty table of summary statistics. */
    static PrintTable summary(String first, String... last) {
        List<String> headings =
                new ArrayList<>(List.of(first, "N", "Mean", "SD", "Min", "25%", "Median", "75%", "Max"));
        headings.addAll(List.of(last));
        return new PrintTable(headings);
    }

    /** A row for such a table. */
    static List<Object> summary(String label, Row row, String... last) {
        List<Object> cells = new ArrayList<>(List.of(label, (int) row.number("count")));
        STATISTICS.forEach(statistic -> cells.add(row.number(statistic)));
        cells.addAll(List.of(last));
        return cells;
    }

    static String group(Row row) {
        return IncomeGroup.coded(row.text("income_group"))
                .map(IncomeGroup::label)
                .orElse("");
    }

    private static String path(String name) {
        return "{out}/table-data/" + name + ".csv";
    }
}

package org.replication.resilience.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import tech.tablesaw.api.Table;

/** A result table whose rows can be read back before it is written. */
public final class Sheet {
    private final ResultTable table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private Sheet(List<String> names) {
        table = new ResultTable(names);
        names.forEach(name -> columns.put(name, columns.size()));
    }

    public static Sheet of(List<String> columns) {
        return new Sheet(columns);
    }

    /** Takes the names with spaces between them. */
    public static Sheet of(String columns) {
        return new Sheet(names(columns));
    }

    /** These columns of some rows. */
    public static Sheet of(String columns, List<Row> rows) {
        List<String> names = names(columns);
        Sheet sheet = new Sheet(names);
        rows.forEach(row -> sheet.add(names.stream().map(row::cell).toArray()));
        return sheet;
    }

    public void add(Object... cells) {
        table.add(cells);
        rows.add(new Row(columns, cells));
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Table table() {
        return table.table();
    }

    public void write(StepContext context, String output) {
        table.write(context, output);
    }

    private static List<String> names(String columns) {
        return List.of(columns.split(" ", -1));
    }
}

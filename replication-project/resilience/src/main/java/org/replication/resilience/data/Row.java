package org.replication.resilience.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.formats.Values;

/** One row of a table. This study's tables are small, and its joins read best row by row. */
public final class Row {
    private final Map<String, Integer> columns;
    private final Object[] cells;

    Row(Map<String, Integer> columns, Object[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    public static List<Row> read(StepContext context, String name) {
        return read(context.input(name), Columns.all());
    }

    public static List<Row> read(DataFile file, Columns wanted) {
        List<Row> rows = new ArrayList<>();
        Tables.batches(file, wanted, batch -> rows.addAll(rows(batch)));
        return rows;
    }

    private static List<Row> rows(Batch batch) {
        Map<String, Integer> columns = new HashMap<>();
        Object[][] cells = new Object[batch.size()][batch.columns().size()];
        for (Values values : batch.columns()) {
            int column = columns.size();
            columns.put(values.name(), column);
            for (int row = 0; row < cells.length; row++) {
                cells[row][column] = values.type() == CellType.TEXT ? values.text(row) : (Object) values.number(row);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Object[] row : cells) {
            rows.add(new Row(columns, row));
        }
        return rows;
    }

    public boolean has(String column) {
        return columns.containsKey(column);
    }

    /** Empty if the cell is. */
    public String text(String column) {
        Object cell = cell(column);
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : number.toString().replaceFirst("\\.0$", "");
        }
        return cell.toString();
    }

    /** NaN if the cell is empty. */
    public double number(String column) {
        Object cell = cell(column);
        return cell.equals("") ? Double.NaN : ((Number) cell).doubleValue();
    }

    Object cell(String column) {
        Integer index = columns.get(column);
        if (index == null) {
            throw new IllegalArgumentException("There is no column " + column + " among " + columns.keySet());
        }
        return cells[index];
    }

    public static String key(String... parts) {
        return String.join("|", parts);
    }

    /** By the {@link #key} of some columns, in the order of the rows. */
    public static Map<String, List<Row>> grouped(List<Row> rows, String... columns) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        String[] parts = new String[columns.length];
        for (Row row : rows) {
            for (int i = 0; i < columns.length; i++) {
                parts[i] = row.text(columns[i]);
            }
            groups.computeIfAbsent(key(parts), key -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    /** By columns that the manifest checks to be a key. */
    public static Map<String, Row> keyed(List<Row> rows, String... columns) {
        Map<String, Row> keyed = new LinkedHashMap<>();
        grouped(rows, columns).forEach((key, group) -> keyed.put(key, group.get(0)));
        return keyed;
    }

    public static List<Row> where(List<Row> rows, String column, String value) {
        return rows.stream().filter(row -> row.text(column).equals(value)).toList();
    }

    public static List<Row> sorted(List<Row> rows, String column) {
        return rows.stream()
                .sorted(Comparator.comparing(row -> row.text(column)))
                .toList();
    }

    public static double[] numbers(List<Row> rows, String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }
}

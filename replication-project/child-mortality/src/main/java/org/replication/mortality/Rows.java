package org.replication.mortality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import org.replication.formats.Tables;
import tech.tablesaw.api.Table;

/** Results whose cells are set by name. The header chooses and orders the columns; cells left unset are empty. */
public final class Rows {
    public static final class Row {
        private final Map<String, Object> cells = new HashMap<>();

        public Row set(String column, String text) {
            cells.put(column, text);
            return this;
        }

        public Row set(String column, double number) {
            if (number == (int) number) {
                cells.put(column, (int) number);
            } else {
                cells.put(column, Double.isFinite(number) ? number : Double.NaN);
            }
            return this;
        }

        public double number(String column) {
            return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
        }
    }

    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();

    /** @param header the column names, separated by commas */
    public Rows(String header) {
        this.header = List.of(header.split(",", -1));
    }

    /** A table of named numbers, to be filled with {@link #quantity}. */
    public static Rows quantities() {
        return new Rows("quantity,value");
    }

    public Rows quantity(String name, double value) {
        add().set("quantity", name).set("value", value);
        return this;
    }

    public Row add() {
        return add(new Row());
    }

    public Row add(Row row) {
        rows.add(row);
        return row;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public Table table() {
        ResultTable table = new ResultTable(header);
        for (Row row : rows) {
            table.addRow(header.stream()
                    .map(name -> row.cells.getOrDefault(name, Double.NaN))
                    .toList());
        }
        return table.table();
    }

    /** Writes {@code {out}/results/NAME.csv}. */
    public void write(StepContext context, String name) {
        Tables.write(context, "{out}/results/" + name + ".csv", table());
    }
}

package org.replication.religion.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.ResultTable;
import org.replication.formats.TableReader;
import org.replication.formats.Tables;
import org.replication.formats.Values;
import tech.tablesaw.api.Table;

/** Reads and writes the tables under {@code {out}/results}, which are named without folder and ending. */
public final class Results {
    private Results() {}

    public static void write(StepContext context, String name, Rows rows) {
        Tables.write(context, path(name), table(rows));
    }

    public static void omit(StepContext context, String name, String reason) {
        context.omit(path(name), reason);
    }

    public static Rows read(StepContext context, String name) {
        return read(context.input(path(name)));
    }

    public static Optional<Rows> optional(StepContext context, String name) {
        return context.optionalInput(path(name)).map(Results::read);
    }

    /** Any small table, whole. */
    public static Rows read(DataFile file) {
        try (TableReader reader = TableReader.open(file, Columns.all())) {
            Batch batch = reader.next();
            Rows rows = new Rows(batch.columns().stream().map(Values::name).toList());
            for (; batch.size() > 0; batch = reader.next()) {
                List<Values> columns = batch.columns();
                for (int row = 0; row < batch.size(); row++) {
                    Object[] cells = new Object[columns.size()];
                    for (int at = 0; at < cells.length; at++) {
                        cells[at] = cell(columns.get(at), row);
                    }
                    rows.add(cells);
                }
            }
            return rows;
        }
    }

    private static Object cell(Values column, int row) {
        if (column.type() == CellType.INTEGER || column.type() == CellType.NUMBER) {
            return column.number(row);
        }
        return column.type() == CellType.BOOLEAN && !column.isMissing(row)
                ? (Object) (column.number(row) != 0)
                : column.text(row);
    }

    /** Counts and codes come out without a decimal point. */
    public static Table table(Rows rows) {
        List<String> columns = rows.columns();
        ResultTable table = new ResultTable(columns);
        for (Row row : rows) {
            Object[] cells = new Object[columns.size()];
            Arrays.setAll(cells, at -> whole(row.cell(columns.get(at))));
            table.add(cells);
        }
        return table.table();
    }

    private static Object whole(Object cell) {
        return cell instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15
                ? (Object) number.longValue()
                : cell;
    }

    private static String path(String name) {
        return "{out}/results/" + name + ".csv";
    }
}

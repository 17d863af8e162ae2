package org.replication.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Takes values out of Tablesaw columns, for the writers. */
final class TableColumns {
    private TableColumns() {}

    static CellType type(Column<?> column) {
        if (column instanceof DoubleColumn || column instanceof FloatColumn) {
            return CellType.NUMBER;
        }
        if (column instanceof LongColumn longs) {
            // As text, a number that a double would round keeps its digits.
            boolean exact = IntStream.range(0, longs.size())
                    .allMatch(row -> longs.isMissing(row) || Numbers.isWhole(longs.getDouble(row)));
            return exact ? CellType.INTEGER : CellType.TEXT;
        }
        if (column instanceof NumericColumn<?>) {
            return CellType.INTEGER;
        }
        if (column instanceof DateTimeColumn || column instanceof InstantColumn) {
            return CellType.DATE_TIME;
        }
        if (column instanceof DateColumn) {
            return CellType.DATE;
        }
        return column instanceof BooleanColumn ? CellType.BOOLEAN : CellType.TEXT;
    }

    static List<CellType> types(Table table) {
        return table.columns().stream().map(TableColumns::type).toList();
    }

    static Values values(Column<?> column) {
        return values(column, type(column), 0, column.size());
    }

    /** Hands over the table a few thousand rows at a time, so that writing needs no second copy of it. */
    static void inBatches(Table table, Writing<List<Values>> writing) throws IOException {
        List<CellType> types = types(table);
        int step = Math.max(1, (1 << 17) / Math.max(1, types.size()));
        for (int from = 0; from < table.rowCount(); from += step) {
            List<Values> batch = new ArrayList<>();
            for (Column<?> column : table.columns()) {
                batch.add(values(column, types.get(batch.size()), from, Math.min(table.rowCount(), from + step)));
            }
            writing.write(batch);
        }
    }

    private static Values values(Column<?> column, CellType type, int from, int to) {
        Values values = Values.blank(column.name(), type, to - from);
        if (type != CellType.TEXT && column instanceof NumericColumn<?> numbers) {
            for (int row = from; row < to; row++) {
                values.numbers[row - from] = numbers.getDouble(row);
            }
            return values;
        }
        for (int row = from; row < to; row++) {
            if (type == CellType.TEXT) {
                values.texts[row - from] = column.isMissing(row) ? "" : Objects.toString(column.get(row), "");
            } else {
                values.numbers[row - from] = column.isMissing(row) ? Double.NaN : number(column, row);
            }
        }
        return values;
    }

    private static double number(Column<?> column, int row) {

        if (column instanceof DateColumn dates) {
            return (double) dates.get(row).toEpochDay();
        }
        if (column instanceof DateTimeColumn times) {
            return Dates.millis(times.get(row));
        }
        if (column instanceof InstantColumn instants) {
            return (double) instants.get(row).toEpochMilli();
        }
        return ((BooleanColumn) column).get(row) ? 1 : 0;
    }
}

package org.replication.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Gathers batches into a Tablesaw table. */
final class TableAssembly {
    private final List<Gathered> columns = new ArrayList<>();

    TableAssembly(List<Values> shape, OptionalLong rows) {
        for (Values column : shape) {
            columns.add(new Gathered(column.name(), column.type()));
        }
    }

    static Table of(String name, List<Values> columns) {
        TableAssembly table = new TableAssembly(columns, OptionalLong.empty());
        table.add(columns);
        return table.finish(name);
    }

    void add(List<Values> batch) {
        for (int i = 0; i < batch.size(); i++) {
            columns.get(i).add(batch.get(i));
        }
    }

    Table finish(String name) {
        Table table = Table.create(name);
        for (Gathered column : columns) {
            table.addColumns(column.column);
        }
        return table;
    }

    private static final class Gathered {
        private Column<?> column;

        Gathered(String name, CellType type) {
            column = switch (type) {
                case INTEGER -> IntColumn.create(name);
                case NUMBER -> DoubleColumn.create(name);
                case TEXT -> StringColumn.create(name);
                case DATE -> DateColumn.create(name);
                case DATE_TIME -> DateTimeColumn.create(name);
                case BOOLEAN -> BooleanColumn.create(name);
            };
        }

        void add(Values values) {
            for (String text : values.texts) {
                ((StringColumn) column).append(text);
            }
            for (double value : values.numbers) {
                if (column instanceof IntColumn ints && Math.abs(value) > Integer.MAX_VALUE) {
                    column = ints.asLongColumn();
                }
                if (Double.isNaN(value)) {
                    column.appendMissing();
                } else if (column instanceof DoubleColumn doubles) {
                    doubles.append(value);
                } else if (column instanceof IntColumn ints) {
                    ints.append((int) value);
                } else if (column instanceof LongColumn longs) {
                    longs.append((long) value);
                } else if (column instanceof DateColumn dates) {
                    dates.append(LocalDate.ofEpochDay((long) value));
                } else if (column instanceof DateTimeColumn times) {
                    times.append(Dates.dateTime(value));
                } else {
                    ((BooleanColumn) column).append(value != 0);
                }
            }
        }
    }
}

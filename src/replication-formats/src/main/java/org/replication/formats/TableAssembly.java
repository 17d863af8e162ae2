package org.replication.formats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Gathers batches into a Tablesaw table. */
final class TableAssembly {
    /** A row count is believed this far before the rows themselves arrive. */
    private static final int TRUSTED_CELLS = 1 << 26;

    private final List<Gathered> columns = new ArrayList<>();
    private final long expected;
    private int capacity;
    private int size;

    TableAssembly(List<Values> shape, OptionalLong rows) {
        expected = rows.orElse(0);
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
        int rows = batch.isEmpty() ? 0 : batch.get(0).size();
        if (rows > capacity - size) {
            long needed = (long) size + rows;
            long wanted = expected >= needed
                    ? Math.min(expected, Math.max(4 * needed, TRUSTED_CELLS / batch.size()))
                    : needed + size;
            capacity = (int) Math.min(wanted, Integer.MAX_VALUE);
        }
        for (int i = 0; i < batch.size(); i++) {
            columns.get(i).add(batch.get(i), size, capacity);
        }
        size += rows;
    }

    Table finish(String name) {
        Table table = Table.create(name);
        for (Gathered column : columns) {
            table.addColumns(column.finish(size));
        }
        return table;
    }

    /** Whole numbers are kept as ints until one is too large; all else but text as doubles. */
    private static final class Gathered {
        private final String name;
        private final CellType type;
        private final TextColumn texts;
        private int[] ints = {};
        private double[] doubles = {};
        private boolean narrow;

        Gathered(String name, CellType type) {
            this.name = name;
            this.type = type;
            this.texts = new TextColumn(name);
            this.narrow = type == CellType.INTEGER;
        }

        void add(Values values, int at, int capacity) {
            if (type == CellType.TEXT) {
                texts.add(values.texts, capacity);
                return;
            }
            if (narrow) {
                ints = ints.length < capacity ? Arrays.copyOf(ints, capacity) : ints;
                if (narrow(values.numbers, ints, at)) {
                    return;
                }
                doubles = Arrays.stream(ints)
                        .mapToDouble(x -> x == Integer.MIN_VALUE ? Double.NaN : x)
                        .toArray();
                ints = new int[0];
                narrow = false;
            }
            doubles = doubles.length < capacity ? Arrays.copyOf(doubles, capacity) : doubles;
            System.arraycopy(values.numbers, 0, doubles, at, values.size());
        }

        /** Tablesaw's missing int is the smallest one. */
        private static boolean narrow(double[] numbers, int[] into, int at) {
            for (int i = 0; i < numbers.length; i++) {
                double value = numbers[i];
                if (value >= -Integer.MAX_VALUE && value <= Integer.MAX_VALUE) {
                    into[at + i] = (int) value;
                } else if (Double.isNaN(value)) {
                    into[at + i] = Integer.MIN_VALUE;
                } else {
                    return false;
                }
            }
            return true;
        }

        Column<?> finish(int size) {
            if (narrow) {
                return new Ints(name, IntArrayList.wrap(ints, size));
            }
            if (type == CellType.NUMBER) {
                return new Doubles(name, DoubleArrayList.wrap(doubles, size));
            }
            Column<?> column = switch (type) {
                case INTEGER -> LongColumn.create(name);
                case DATE -> DateColumn.create(name);
                case DATE_TIME -> DateTimeColumn.create(name);
                case BOOLEAN -> BooleanColumn.create(name);
                default -> texts.finish();
            };
            for (int row = column.size(); row < size; row++) {
                append(column, doubles[row]);
            }
            return column;
        }

        private static void append(Column<?> column, double value) {
            if (Double.isNaN(value)) {
                column.appendMissing();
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

    /** Tablesaw's public factories copy their array, which would double the memory that a table takes to read. */
    private static final class Ints extends IntColumn {
        Ints(String name, IntArrayList values) {
            super(name, values);
        }
    }

    private static final class Doubles extends DoubleColumn {
        Doubles(String name, DoubleArrayList values) {
            super(name, values);
        }
    }
}

package org.replication.formats;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepContext;
import tech.tablesaw.api.Table;

/**
 * Builds a table row by row. A column's type follows from its cells: whole numbers, numbers, dates, booleans, or else
 * text. Null, NaN and an empty {@code Optional} are missing.
 *
 * <pre>{@code
 * ResultTable fit = new ResultTable("term", "estimate", "n");
 * fit.add("schooling", 0.083, 1200);
 * fit.write(context, "{out}/fit.csv");
 * }</pre>
 */
public final class ResultTable {
    private final List<String> names;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    public ResultTable(String... columns) {
        this(List.of(columns));
    }

    public ResultTable(List<String> columns) {
        names = List.copyOf(columns);
        if (!Names.unique(names).equals(names)) {
            throw new IllegalArgumentException("Column names must differ in more than letter case: " + names);
        }
    }

    /** Adds a row with a cell for each column. */
    public ResultTable add(@Nullable Object... cells) {
        return addRow(Arrays.asList(cells));
    }

    public ResultTable addRow(List<? extends @Nullable Object> cells) {
        if (cells.size() != names.size()) {
            throw new IllegalArgumentException("The row " + cells + " does not fit the columns " + names);
        }
        @Nullable Object[] row = new Object[names.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = plain(cells.get(i));
        }
        rows.add(row);
        return this;
    }

    public int rowCount() {
        return rows.size();
    }

    public Table table() {
        List<Values> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(column(name, columns.size()));
        }
        return TableAssembly.of("results", columns);
    }

    /** Short for {@link Tables#write(StepContext, String, Table)}. */
    public void write(StepContext context, String output) {
        Tables.write(context, output, table());
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        if (cell instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        }
        if (cell instanceof OptionalDouble optional) {
            return plain(optional.orElse(Double.NaN));
        }
        if (cell instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (cell instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        }
        return cell instanceof Number number && Double.isNaN(number.doubleValue()) ? null : cell;
    }

    private Values column(String name, int index) {
        CellType type = null;
        boolean emptyText = false;
        for (@Nullable Object[] row : rows) {
            Object cell = row[index];
            if ("".equals(cell)) {
                emptyText = true;
            } else if (cell != null) {
                type = type == null ? typeOf(cell) : common(type, typeOf(cell));
            }
        }
        if (type == null) {
            type = emptyText ? CellType.TEXT : CellType.NUMBER;
        }
        Values values = Values.blank(name, type, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Object cell = rows.get(row)[index];
            if (type == CellType.TEXT) {
                values.texts[row] = cell instanceof Double number ? Numbers.exact(number) : Objects.toString(cell, "");
            } else {
                values.numbers[row] = number(cell);
            }
        }
        return values;
    }

    private static CellType common(CellType one, CellType other) {
        if (one == other) {
            return one;
        }
        return one.numeric() && other.numeric() ? CellType.NUMBER : CellType.TEXT;
    }

    private static CellType typeOf(Object cell) {
        if (cell instanceof Integer || cell instanceof Long || cell instanceof Short || cell instanceof Byte) {
            return Numbers.isWhole(((Number) cell).doubleValue()) ? CellType.INTEGER : CellType.TEXT;
        }
        if (cell instanceof Number) {
            return CellType.NUMBER;
        }
        if (cell instanceof LocalDate) {
            return CellType.DATE;
        }
        if (cell instanceof LocalDateTime) {
            return CellType.DATE_TIME;
        }
        return cell instanceof Boolean ? CellType.BOOLEAN : CellType.TEXT;
    }

    private static double number(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        if (cell instanceof LocalDate date) {
            return (double) date.toEpochDay();
        }
        if (cell instanceof LocalDateTime time) {
            return Dates.millis(time);
        }
        if (cell instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return Double.NaN;
    }
}

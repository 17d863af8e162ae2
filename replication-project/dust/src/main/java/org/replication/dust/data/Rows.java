package org.replication.dust.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table that gives its columns as plain arrays, and names its file when something is wrong with them. */
public final class Rows {
    private final Table table;
    private final String file;

    public Rows(Table table, String file) {
        this.table = table;
        this.file = file;
    }

    public static Rows read(StepContext context, String name) {
        return read(context.input(name), Columns.all());
    }

    public static Rows read(DataFile file, Columns columns) {
        return new Rows(Tables.read(file, columns), String.valueOf(file.path().getFileName()));
    }

    public Table table() {
        return table;
    }

    public String file() {
        return file;
    }

    public int size() {
        return table.rowCount();
    }

    /** Whether a column holds words, as text or as a factor, rather than numbers or logical values. */
    public boolean isText(String name) {
        Column<?> column = table.column(name);
        return !(column instanceof NumericColumn || column instanceof BooleanColumn) && column.countMissing() < size();
    }

    /** NaN where missing. Logical values count as 0 and 1. */
    public double[] numbers(String name) {
        if (isText(name)) {
            throw new StepException(file + ": column " + name + " holds text, where numbers were expected.");
        }
        Column<?> column = table.column(name);
        double[] values = new double[size()];
        if (column instanceof NumericColumn<?> numbers) {
            Arrays.setAll(values, numbers::getDouble);
        } else {
            Arrays.setAll(values, i -> column.isMissing(i) ? Double.NaN : Boolean.TRUE.equals(column.get(i)) ? 1 : 0);
        }
        return values;
    }

    /** Empty where missing. */
    public List<String> texts(String name) {
        Column<?> column = table.column(name);
        return IntStream.range(0, size())
                .mapToObj(i -> column.isMissing(i) ? "" : String.valueOf(column.get(i)))
                .toList();
    }

    /** The value in the first row. */
    public double number(String name) {
        return first().numbers(name)[0];
    }

    /** The value in the first row. */
    public String text(String name) {
        return first().texts(name).get(0);
    }

    public Rows where(String name, String value) {
        List<String> texts = texts(name);
        return where(row -> texts.get(row).equals(value));
    }

    public Rows where(String name, double value) {
        double[] numbers = numbers(name);
        return where(row -> numbers[row] == value);
    }

    public Rows where(IntPredicate test) {
        return select(IntStream.range(0, size()).filter(test).toArray());
    }

    /** Each row as a table of its own. For small tables. */
    public List<Rows> each() {
        return IntStream.range(0, size()).mapToObj(this::select).toList();
    }

    private Rows select(int... rows) {
        return new Rows(rows.length == 0 ? table.emptyCopy() : table.rows(rows), file);
    }

    private Rows first() {
        if (size() == 0) {
            throw new StepException(file + " lacks a row that the study needs.");
        }
        return this;
    }
}

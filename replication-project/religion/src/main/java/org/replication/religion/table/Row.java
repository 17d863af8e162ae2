package org.replication.religion.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.replication.api.StepException;

/** One row of {@link Rows}. */
public final class Row {
    private final Map<String, Integer> columns;
    private final Object[] cells;

    Row(Map<String, Integer> columns, Object[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** A {@code String} or a {@code Double}, which is NaN where the cell is empty. */
    Object cell(String column) {
        Integer at = columns.get(column);
        if (at == null) {
            throw new IllegalArgumentException("No column " + column + " among " + columns.keySet());
        }
        return cells[at];
    }

    /** The cells of the columns named, separated by spaces, to be added to another table. */
    public List<Object> cells(String names) {
        return Arrays.stream(names.split(" ", -1)).map(this::cell).toList();
    }

    public String text(String column) {
        return text(cell(column));
    }

    static String text(Object cell) {
        if (cell instanceof Double number) {
            if (number.isNaN()) {
                return "";
            }
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Long.toString(number.longValue())
                    : number.toString();
        }
        return cell.toString();
    }

    /** NaN for an empty cell. */
    public double number(String column) {
        Object cell = cell(column);
        if (cell instanceof Double number) {
            return number;
        }
        try {
            return cell.equals("") ? Double.NaN : Double.parseDouble(cell.toString());
        } catch (NumberFormatException e) {
            throw new StepException("Column " + column + " should hold numbers, but has \"" + cell + "\".", e);
        }
    }

    /** -1 for an empty cell. */
    public int integer(String column) {
        double number = number(column);
        return Double.isNaN(number) ? -1 : (int) number;
    }

    public boolean has(String column) {
        return cell(column) instanceof Double number
                ? !number.isNaN()
                : !cell(column).equals("");
    }

    /** Whether the cell reads the same as this text, number or yes/no. */
    public boolean is(String column, Object value) {
        Object cell = cell(column);
        Object wanted = Rows.plain(value);
        return cell.getClass() == wanted.getClass()
                ? cell.equals(wanted)
                : text(cell).equals(text(wanted));
    }
}

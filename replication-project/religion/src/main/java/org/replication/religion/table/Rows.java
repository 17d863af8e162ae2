package org.replication.religion.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A small table that is built and searched a row at a time. Columns are named in one string, separated by spaces. */
public final class Rows implements Iterable<Row> {
    private final Map<String, Integer> columns;
    private final List<Row> rows;

    public Rows(String columns) {
        this(List.of(columns.split(" ", -1)));
    }

    Rows(List<String> names) {
        this(new LinkedHashMap<>(), new ArrayList<>());
        names.forEach(name -> columns.put(name, columns.size()));
    }

    private Rows(Map<String, Integer> columns, List<Row> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Adds a row of texts, numbers and booleans, which become yes or no. A list gives a cell for each of its items. */
    public void add(Object... values) {
        List<Object> cells = new ArrayList<>(columns.size());
        flatten(Arrays.asList(values), cells);
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells + " does not fit " + columns.keySet());
        }
        rows.add(new Row(columns, cells.toArray()));
    }

    /** Adds the rows of a table whose columns are in the same order, whatever their names. */
    public void addAll(Rows other) {
        String names = String.join(" ", other.columns());
        other.forEach(row -> add(row.cells(names)));
    }

    private static void flatten(List<?> values, List<Object> cells) {
        for (Object value : values) {
            if (value instanceof List<?> list) {
                flatten(list, cells);
            } else {
                cells.add(plain(value));
            }
        }
    }

    static Object plain(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Number number ? (Object) number.doubleValue() : value.toString();
    }

    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    public int size() {
        return rows.size();
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public Iterator<Row> iterator() {
        return rows.iterator();
    }

    public Stream<Row> stream() {
        return rows.stream();
    }

    public Rows where(Predicate<Row> condition) {
        List<Row> found = new ArrayList<>();
        for (Row row : rows) {
            if (condition.test(row)) {
                found.add(row);
            }
        }
        return new Rows(columns, found);
    }

    public Rows where(String column, Object value) {
        return where(row -> row.is(column, value));
    }

    /** Descending where a name starts with a minus. Empty numbers come last either way. */
    public Rows sortedBy(String names) {
        List<Row> sorted = new ArrayList<>(rows);
        sorted.sort(Arrays.stream(names.split(" ", -1))
                .map(Rows::order)
                .reduce(Comparator::thenComparing)
                .orElseThrow());
        return new Rows(columns, sorted);
    }

    private static Comparator<Row> order(String name) {
        int sign = name.startsWith("-") ? -1 : 1;
        String column = sign < 0 ? name.substring(1) : name;
        return (first, second) -> first.cell(column) instanceof Double x && second.cell(column) instanceof Double y
                ? Double.compare(sign * x, sign * y)
                : sign * first.text(column).compareTo(second.text(column));
    }

    /** The rows that agree in these columns, in order of first appearance. */
    public Map<List<Object>, Rows> groupedBy(String names) {
        Map<List<Object>, Rows> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            groups.computeIfAbsent(row.cells(names), key -> new Rows(columns, new ArrayList<>()))
                    .rows
                    .add(row);
        }
        return groups;
    }

    public List<String> distinct(String column) {
        return stream().map(row -> row.text(column)).distinct().toList();
    }

    public double[] numbers(String column) {
        return stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** The number in the first row, or NaN if there is none. */
    public double number(String column) {
        return rows.isEmpty() ? Double.NaN : rows.get(0).number(column);
    }

    /** The sum of the cells that are not empty. */
    public double sum(String column) {
        return Arrays.stream(numbers(column))
                .filter(value -> !Double.isNaN(value))
                .sum();
    }
}

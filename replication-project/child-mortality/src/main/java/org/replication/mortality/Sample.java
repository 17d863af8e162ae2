package org.replication.mortality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.ShortColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Women or births with numeric variables, NaN where missing. Subsamples and derived variables are views that copy no
 * data, so that the many samples of three million births fit in memory side by side.
 */
public final class Sample {
    private final int rows;
    private final Map<String, IntToDoubleFunction> variables;

    private Sample(int rows, Map<String, IntToDoubleFunction> variables) {
        this.rows = rows;
        this.variables = variables;
    }

    public static Sample of(int rows) {
        return new Sample(rows, Map.of());
    }

    /** A view of the table's numeric columns. */
    public static Sample of(Table table) {
        Map<String, IntToDoubleFunction> variables = new LinkedHashMap<>();
        for (NumericColumn<?> column : table.numericColumns()) {
            variables.put(column.name(), column::getDouble);
        }
        return new Sample(table.rowCount(), variables);
    }

    /** One under the other. All must have the variables of the first. */
    public static Sample stack(List<Sample> parts) {
        int[] start = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            start[part + 1] = start[part] + parts.get(part).rows;
        }
        int[] partOf = new int[start[parts.size()]];
        for (int part = 0; part < parts.size(); part++) {
            Arrays.fill(partOf, start[part], start[part + 1], part);
        }
        Sample stacked = of(partOf.length);
        for (String name : parts.get(0).variables.keySet()) {
            IntToDoubleFunction[] pieces =
                    parts.stream().map(part -> part.get(name)).toArray(IntToDoubleFunction[]::new);
            stacked = stacked.with(name, row -> pieces[partOf[row]].applyAsDouble(row - start[partOf[row]]));
        }
        return stacked;
    }

    public int rows() {
        return rows;
    }

    public double[] values(String name) {
        double[] values = new double[rows];
        Arrays.setAll(values, get(name));
        return values;
    }

    /** The unweighted total of what is not missing. */
    public double sum(String name) {
        return Arrays.stream(values(name)).filter(Sample::present).sum();
    }

    public int distinct(String name) {
        double[] sorted = values(name);
        Arrays.sort(sorted);
        return (int) IntStream.range(0, rows)
                .filter(row -> present(sorted[row]) && (row == 0 || sorted[row] != sorted[row - 1]))
                .count();
    }

    /** Adds or replaces a variable. The function is called whenever the variable is used. */
    public Sample with(String name, IntToDoubleFunction ofRow) {
        Map<String, IntToDoubleFunction> more = new LinkedHashMap<>(variables);
        more.put(name, ofRow);
        return new Sample(rows, more);
    }

    public Sample with(String name, double[] values) {
        return with(name, row -> values[row]);
    }

    public Sample withFlag(String name, IntPredicate ofRow) {
        return with(name, row -> ofRow.test(row) ? 1 : 0);
    }

    /** Adds a variable that is a function of another. */
    public Sample derive(String name, String from, DoubleUnaryOperator rule) {
        IntToDoubleFunction source = get(from);
        return with(name, row -> rule.applyAsDouble(source.applyAsDouble(row)));
    }

    /** Adds the variables of another sample with the same rows. */
    public Sample beside(Sample other) {
        Map<String, IntToDoubleFunction> both = new LinkedHashMap<>(variables);
        both.putAll(other.variables);
        return new Sample(rows, both);
    }

    public Sample where(String name, DoublePredicate keep) {
        IntToDoubleFunction variable = get(name);
        return where(row -> keep.test(variable.applyAsDouble(row)));
    }

    public Sample where(IntPredicate keep) {
        return pick(IntStream.range(0, rows).filter(keep).toArray());
    }

    /** These rows, counted from 0, in this order; a row may come more than once. */
    public Sample pick(int[] picked) {
        Map<String, IntToDoubleFunction> views = new LinkedHashMap<>();
        variables.forEach((name, variable) -> views.put(name, row -> variable.applyAsDouble(picked[row])));
        return new Sample(picked.length, views);
    }

    /** A subsample for each value of a whole-numbered variable. Rows where it is missing are in none. */
    public SortedMap<Integer, Sample> split(String name) {
        Map<Integer, IntStream.Builder> members = new HashMap<>();
        double[] values = values(name);
        for (int row = 0; row < rows; row++) {
            if (present(values[row])) {
                members.computeIfAbsent((int) values[row], value -> IntStream.builder())
                        .add(row);
            }
        }
        SortedMap<Integer, Sample> parts = new TreeMap<>();
        members.forEach((value, picked) -> parts.put(value, pick(picked.build().toArray())));
        return parts;
    }

    public Table table() {
        return table(List.copyOf(variables.keySet()));
    }

    /** A copy of these variables, each in the smallest column type that holds it exactly. */
    public Table table(List<String> names) {
        List<Column<?>> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(compact(name, values(name)));
        }
        return Table.create("sample", columns);
    }

    public static boolean present(double value) {
        return !Double.isNaN(value);
    }

    private static Column<?> compact(String name, double[] values) {
        double largest = 0;
        for (double value : values) {
            if (present(value)) {
                largest = Math.max(largest, value == Math.rint(value) ? Math.abs(value) : Double.POSITIVE_INFINITY);
            }
        }
        if (largest <= 32_000) {
            short[] small = new short[values.length];
            for (int row = 0; row < small.length; row++) {
                small[row] = present(values[row]) ? (short) values[row] : Short.MIN_VALUE;
            }
            return ShortColumn.create(name, small);
        }
        if (largest <= 2e9) {
            int[] whole = new int[values.length];
            Arrays.setAll(whole, row -> present(values[row]) ? (int) values[row] : Integer.MIN_VALUE);
            return IntColumn.create(name, whole);
        }
        return DoubleColumn.create(name, values);
    }

    private IntToDoubleFunction get(String name) {
        IntToDoubleFunction variable = variables.get(name);
        if (variable == null) {
            throw new IllegalArgumentException("No variable " + name + " among " + variables.keySet());
        }
        return variable;
    }
}

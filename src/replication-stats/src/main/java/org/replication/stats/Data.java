package org.replication.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;
import tech.tablesaw.api.Table;

/**
 * Named columns of equal length, from a Tablesaw table or from arrays.
 *
 * <p>Immutable and thread-safe. Arrays are not copied, so leave them unchanged while this object or a fit of it is in
 * use. Categories are coded once: give the same {@code Data} to every model of a table. Missing values are NaN, {@code
 * Integer.MIN_VALUE}, and null or empty text.
 */
public final class Data {
    private final int size;
    private final Map<String, Variable> variables;
    private final Map<List<String>, Factor> combinations = new ConcurrentHashMap<>();

    private Data(int size, Map<String, Variable> variables) {
        this.size = size;
        this.variables = variables;
    }

    /** No columns yet; add them by {@code with}. */
    public static Data empty() {
        return new Data(0, Map.of());
    }

    public static Data of(Table table) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        table.columns().forEach(column -> variables.put(column.name(), Variable.of(column)));
        return new Data(table.rowCount(), variables);
    }

    /** These data with one column added or replaced. */
    public Data with(String name, double[] values) {
        return with(name, values.length, Variable.of(values));
    }

    public Data with(String name, int[] values) {
        return with(name, values.length, Variable.of(values));
    }

    public Data with(String name, boolean[] values) {
        return with(
                name,
                IntStream.range(0, values.length).map(i -> values[i] ? 1 : 0).toArray());
    }

    public Data with(String name, @Nullable String[] values) {
        return with(name, values.length, Variable.text(values.length, i -> values[i]));
    }

    Data with(String name, int length, Variable variable) {
        if (!variables.isEmpty()) {
            Vectors.requireLength("Column \"" + name + "\"", length, size);
        }
        Map<String, Variable> changed = new LinkedHashMap<>(variables);
        changed.put(name, variable);
        Data data = new Data(length, changed);
        data.combinations.putAll(combinations);
        data.combinations.keySet().removeIf(names -> names.contains(name));
        return data;
    }

    /** The rows whose number, from 0, passes the test. */
    public Data where(IntPredicate test) {
        return rows(IntStream.range(0, size).filter(test).toArray());
    }

    /** The given rows, numbered from 0, in the given order; a row may come several times. */
    public Data rows(int[] rows) {
        for (int row : rows) {
            Objects.checkIndex(row, size);
        }
        Map<String, Variable> selected = new LinkedHashMap<>();
        variables.forEach((name, variable) -> selected.put(name, variable.select(rows)));
        return new Data(rows.length, selected);
    }

    public int size() {
        return size;
    }

    /** A column as numbers. The array may be the one that was given: do not change it. */
    public double[] numbers(String name) {
        return variable(name).numbers(name);
    }

    Factor factor(List<String> names) {
        if (names.size() == 1) {
            return variable(names.get(0)).factor();
        }
        return combinations.computeIfAbsent(
                names,
                unused -> names.stream()
                        .map(name -> variable(name).factor())
                        .reduce(Factor::and)
                        .orElseThrow());
    }

    Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new StepException("There is no column \"" + name + "\". The columns are: "
                    + variables.keySet().stream().limit(50).collect(Collectors.joining(", "))
                    + (variables.size() > 50 ? " and " + (variables.size() - 50) + " more." : "."));
        }
        return variable;
    }
}

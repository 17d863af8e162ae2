package org.replication.exhibits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The numbers under one layer of a figure, in named columns of equal length, copied from the caller's arrays. */
final class Values {
    final Map<String, double[]> columns = new LinkedHashMap<>();
    List<String> labels = List.of();

    static Values of(String name, double... column) {
        return new Values().and(name, column);
    }

    static Values xy(double[] x, double[] y) {
        return of("x", x).and("y", y);
    }

    Values and(String name, double... column) {
        columns.forEach((other, values) -> Require.sameLength(other, values.length, name, column.length));
        columns.put(name, column.clone());
        return this;
    }

    Values labelled(List<String> names) {
        columns.forEach((other, values) -> Require.sameLength(other, values.length, "labels", names.size()));
        labels = List.copyOf(names);
        return this;
    }

    double[] get(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    double first(String name) {
        return get(name)[0];
    }

    int size() {
        return columns.isEmpty() ? labels.size() : columns.values().iterator().next().length;
    }
}

package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.replication.api.StepException;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The variables read from one DHS file, as stored codes with NaN for every kind of missing value. */
public final class DhsFile {
    private static final String REMEDY =
            " Use the Stata file as the DHS Program issues it, and check its row in surveys.csv.";

    private final String name;
    private final Table table;

    public DhsFile(String name, Table table) {
        this.name = name;
        this.table = table;
    }

    int rows() {
        return table.rowCount();
    }

    boolean has(String variable) {
        return table.containsColumn(variable);
    }

    double[] numbers(String variable) {
        if (!(column(variable) instanceof NumericColumn<?> numbers)) {
            throw new StepException(
                    name + " holds text in " + variable + ", where numeric codes are expected." + REMEDY);
        }
        double[] values = new double[rows()];
        Arrays.setAll(values, numbers::getDouble);
        return values;
    }

    /** All missing if the file lacks the variable. */
    double[] numbersIfPresent(String variable) {
        if (has(variable)) {
            return numbers(variable);
        }
        double[] missing = new double[rows()];
        Arrays.fill(missing, Double.NaN);
        return missing;
    }

    List<String> texts(String variable, boolean trim) {
        Column<?> column = column(variable);
        return IntStream.range(0, rows())
                .mapToObj(row -> trim ? column.getString(row).strip() : column.getString(row))
                .toList();
    }

    /** Each row's values of these variables, for matching rows between files. */
    List<List<Double>> keys(List<String> variables) {
        List<double[]> parts = variables.stream().map(this::numbers).toList();
        List<List<Double>> keys = new ArrayList<>(rows());
        for (int row = 0; row < rows(); row++) {
            List<Double> key = new ArrayList<>(parts.size());
            for (double[] part : parts) {
                key.add(part[row]);
            }
            keys.add(key);
        }
        return keys;
    }

    void require(String variable, String expected, IntPredicate holds) {
        IntStream.range(0, rows()).filter(holds.negate()).findFirst().ifPresent(row -> {
            throw new StepException(name + ", row " + (row + 1) + ": " + variable + " must be " + expected
                    + "; found \"" + column(variable).getString(row) + "\"." + REMEDY);
        });
    }

    private Column<?> column(String variable) {
        if (!has(variable)) {
            throw new StepException(name + " has no variable " + variable + "." + REMEDY);
        }
        return table.column(variable);
    }
}

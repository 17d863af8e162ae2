package org.replication.mortality.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.api.StepContext;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import tech.tablesaw.api.Table;

/** Some rows of a file of results. */
final class Results {
    private final Table table;
    private final int[] rows;

    private Results(Table table, int[] rows) {
        this.table = table;
        this.rows = rows;
    }

    static Results read(StepContext context, String name) {
        Table table = Tables.read(
                context.input("{out}/results/" + name + ".csv"), Columns.all().allAs(CellType.TEXT));
        return new Results(table, IntStream.range(0, table.rowCount()).toArray());
    }

    Results where(String column, Object value) {
        return new Results(
                table,
                Arrays.stream(rows)
                        .filter(row -> table.getString(row, column).equals(value.toString()))
                        .toArray());
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    List<Results> each() {
        return Arrays.stream(rows)
                .mapToObj(row -> new Results(table, new int[] {row}))
                .toList();
    }

    List<String> distinct(String column) {
        return texts(column).distinct().toList();
    }

    String text(String column) {
        return texts(column).findFirst().orElse("");
    }

    double[] numbers(String column) {
        return texts(column).mapToDouble(Results::parse).toArray();
    }

    /** That of the first row; NaN if there is none. */
    double number(String column) {
        return parse(text(column));
    }

    /** An end of the interval that the paper draws in several figures: the estimate, 1.96 standard errors either way. */
    double[] bound(String estimate, String error, int side) {
        return each().stream()
                .mapToDouble(row -> row.number(estimate) + side * 1.96 * row.number(error))
                .toArray();
    }

    private Stream<String> texts(String column) {
        return Arrays.stream(rows).mapToObj(row -> table.getString(row, column));
    }

    private static double parse(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
}

package org.replication.formats;

import java.util.List;

/** Some consecutive rows of a table, column by column. */
public final class Batch {
    private final String file;
    private final Names names;
    private final List<Values> columns;
    private final Source.Rows rows;

    Batch(String file, Names names, List<Values> columns, Source.Rows rows) {
        this.file = file;
        this.names = names;
        this.columns = List.copyOf(columns);
        this.rows = rows;
    }

    public int size() {
        return rows.size();
    }

    /** Where a row of this batch stands in the file, counted as in {@link BadCell#line()}. */
    public long line(int row) {
        return rows.line(row);
    }

    public List<Values> columns() {
        return columns;
    }

    public boolean has(String column) {
        return names.find(column) >= 0;
    }

    public Values column(String name) {
        return columns.get(names.require(file, name));
    }

    /** A column's numbers, NaN where missing. */
    public double[] doubles(String column) {
        return column(column).doubles();
    }

    /** A column's cells as text, empty where missing. */
    public String[] texts(String column) {
        return column(column).texts();
    }
}

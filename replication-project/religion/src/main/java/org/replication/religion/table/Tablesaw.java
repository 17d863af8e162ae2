package org.replication.religion.table;

import java.util.Objects;
import tech.tablesaw.api.ColumnType;

/**
 * Tablesaw's column types initialise each other, so two steps that first use different ones at the same moment wait for
 * each other for ever. Whatever makes a column calls {@link #load} first.
 */
public final class Tablesaw {
    private Tablesaw() {}

    public static synchronized void load() {
        Objects.requireNonNull(ColumnType.STRING);
    }
}

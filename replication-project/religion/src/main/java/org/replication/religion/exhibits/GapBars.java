package org.replication.religion.exhibits;

import java.util.Arrays;
import org.replication.exhibits.Cell;
import org.replication.religion.table.Rows;

/** Cells that draw gaps to one scale, on which the largest in a table fills its cell. */
final class GapBars {
    static final String NOTE =
            "A gap is the Christian value less the Muslim one: green where positive, red where negative.";

    private final double limit;

    GapBars(Rows rows, String... columns) {
        limit = Arrays.stream(columns)
                .flatMapToDouble(column -> Arrays.stream(rows.numbers(column)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1e-9, Math::max);
    }

    Cell of(double gap) {
        return Double.isNaN(gap) ? Cell.EMPTY : Cell.bar(gap, limit);
    }
}

package org.replication.anscombe;

import org.replication.api.StepException;
import org.replication.stats.Line;
import tech.tablesaw.api.Table;

/** One of the four data sets. */
final class DataSet {
    private final Table points;

    DataSet(Table quartet, int set) {
        points = quartet.where(quartet.numberColumn("set").isEqualTo(set));
        if (points.isEmpty()) {
            throw new StepException("quartet.csv has no row of set " + set + ". It needs the sets 1 to 4.");
        }
    }

    double[] x() {
        return points.numberColumn("x").asDoubleArray();
    }

    double[] y() {
        return points.numberColumn("y").asDoubleArray();
    }

    Line line() {
        return Line.fit(x(), y());
    }
}

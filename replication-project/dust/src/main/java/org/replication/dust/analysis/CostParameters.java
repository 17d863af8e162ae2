package org.replication.dust.analysis;

import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Cells;

/** The authors' sheet of cost assumptions, in which a row is found by its name. */
final class CostParameters {
    private final Cells cells;
    private final String file;

    CostParameters(DataFile file) {
        this.cells = Cells.read(file);
        this.file = String.valueOf(file.path().getFileName());
    }

    double value(String parameter, String column) {
        int row = row(parameter);
        return cells.number(row, column).orElseThrow(() -> fault(parameter, column, "a number"));
    }

    /** The estimate, of a parameter that makes no sense at 0 or below. */
    double positive(String parameter) {
        double value = value(parameter, "est");
        if (value <= 0) {
            throw fault(parameter, "est", "a number above 0");
        }
        return value;
    }

    double lowerBound(String parameter) {
        double value = value(parameter, "lb");
        if (value <= 0 || value > value(parameter, "ub")) {
            throw fault(parameter, "lb", "a number above 0 that does not exceed ub");
        }
        return value;
    }

    private int row(String parameter) {
        int[] rows = IntStream.range(0, cells.rowCount())
                .filter(row -> cells.text(row, "parameter").strip().equals(parameter))
                .toArray();
        if (rows.length != 1) {
            throw new StepException(file + " has " + rows.length + " rows for the parameter \"" + parameter
                    + "\". The cost model needs exactly one.");
        }
        return rows[0];
    }

    private StepException fault(String parameter, String column, String expected) {
        int row = row(parameter);
        return new StepException(file + ", line " + cells.line(row) + ": " + column + " of \"" + parameter + "\" is \""
                + cells.text(row, column) + "\". Give " + expected + ".");
    }
}

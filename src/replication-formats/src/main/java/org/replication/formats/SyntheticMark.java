package org.replication.formats;

import java.util.List;
import org.replication.api.Mark;
import org.replication.api.StepContext;

/** How each format carries the mark of synthetic data. */
final class SyntheticMark {
    /** Fills the last column of a CSV file, and starts a Stata data label. */
    static final String CELL = "SYNTHETIC DATA";

    /** The name of that column, and of an R attribute. */
    static final String NAME = "synthetic";

    private SyntheticMark() {}

    static boolean isDue(StepContext context) {
        return context.mark().filter(Mark::synthetic).isPresent();
    }

    static String label(boolean synthetic) {
        return synthetic ? Mark.SYNTHETIC.text() : "";
    }

    /** A table may have a column of that name already, as a synthetic control does. */
    static String column(List<String> taken) {
        return taken.stream().anyMatch(NAME::equalsIgnoreCase) ? NAME + "_mark" : NAME;
    }

    static boolean isColumn(String name) {
        return name.equals(NAME) || name.equals(NAME + "_mark");
    }
}

package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;

/** Descriptive statistics. */
public final class Table1 implements Step {
    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "table1");
        PrintTable table = new PrintTable("", "Mean", "Standard deviation").title("Descriptive statistics");
        for (Results row : results.each()) {
            table.row(Labels.of(row.text("variable")), row.number("mean"), row.number("sd"));
        }
        table.rule()
                .row("Women", Cell.number(results.number("n"), 0))
                .note("Women aged 20 to 49 with at least one sibling. Each survey weighs as much as it has women.")
                .write(context, "{out}/tables/sumstat");
    }
}

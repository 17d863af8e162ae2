package org.replication.religion.analysis;

import java.io.IOException;
import java.util.function.Predicate;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** Puts the counts of each census side by side, leaving empty those that need files which are absent. */
public final class CensusSummary implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        Rows movers = Results.optional(context, "census_movers").orElse(new Rows("iso year nexposure"));
        Rows districts = Results.optional(context, "census_districts").orElse(new Rows("iso year ndist"));
        Rows groups = Results.read(context, "census_ethnic_groups");
        Rows rows = new Rows("iso year n nim18 nim25 nexposure ndist neth");
        for (Row census : Results.read(context, "sample_funnel")) {
            Predicate<Row> same = row -> row.is("iso", census.text("iso")) && row.is("year", census.text("year"));
            rows.add(
                    census.cells("iso year edu_14plus old_14_18 old_14_25"),
                    movers.where(same).number("nexposure"),
                    districts.where(same).number("ndist"),
                    groups.where(same).number("neth"));
        }
        Results.write(context, "census_summary", rows);
    }
}

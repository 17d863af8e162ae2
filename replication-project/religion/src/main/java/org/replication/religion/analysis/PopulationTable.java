package org.replication.religion.analysis;

import java.io.IOException;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The populations of 1980, in a step of their own so that they rest on no census. */
public final class PopulationTable implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        Populations populations = Populations.read(context);
        Rows rows = new Rows("iso pop");
        Countries.all().forEach(iso -> rows.add(iso, populations.in1980(iso)));
        rows.add("Total", rows.sum("pop"));
        Results.write(context, "population_1980", rows);
    }
}

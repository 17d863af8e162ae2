package org.replication.anscombe;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import org.replication.formats.Tables;
import org.replication.stats.Line;
import org.replication.stats.Moments;

/** The statistics of one data set, which the paper says are the same for all four. */
public final class FitSet implements Step {
    @Override
    public void run(StepContext context) {
        int set = Integer.parseInt(context.item("set"));
        DataSet data = new DataSet(Tables.read(context.input("{data}/quartet.csv")), set);
        Line line = data.line();
        new ResultTable("set", "mean_x", "mean_y", "intercept", "slope", "r2")
                .add(
                        set,
                        Moments.of(data.x()).mean(),
                        Moments.of(data.y()).mean(),
                        line.intercept().value(),
                        line.slope().value(),
                        line.r2())
                .write(context, "{out}/results/set{set}.csv");
    }
}

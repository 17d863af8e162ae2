package org.replication.dust.analysis;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.Stored;
import org.replication.dust.data.Storm;
import org.replication.formats.ResultTable;
import org.replication.stats.Moments;

/** Figure ED2a in numbers: dust optical depth on each day, over Africa and at its peak over the Bodélé. */
public final class DescribeStorm implements Step {
    @Override
    public void run(StepContext context) {
        Storm storm = Storm.read(context);
        List<Integer> bodele = storm.bodeleCells(Stored.read(context.input(Inputs.LAGGED_CORRELATIONS)));
        ResultTable table =
                new ResultTable("layer", "date", "cell1", "cell2", "valid_cells", "mean", "min", "max", "bodele_max");
        for (int day = 0; day < storm.days().size(); day++) {
            Layer stored = storm.days().get(day);
            Moments all = Moments.of(storm.depth(day).values());
            Moments source = Moments.of(bodele.stream().mapToDouble(stored::get).toArray());
            table.add(
                    day + 1,
                    Storm.date(day),
                    stored.get(0),
                    stored.get(1),
                    all.count(),
                    all.mean(),
                    all.min(),
                    all.max(),
                    source.max());
        }
        table.write(context, "{out}/results/ed2a_layers.csv");
    }
}

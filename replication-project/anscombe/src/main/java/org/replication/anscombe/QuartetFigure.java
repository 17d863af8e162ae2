package org.replication.anscombe;

import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.formats.Tables;
import org.replication.stats.Line;
import tech.tablesaw.api.Table;

/** The four sets with their common line: what the statistics do not show. */
public final class QuartetFigure implements Step {
    private static final double[] ENDS = {0, 20};

    @Override
    public void run(StepContext context) {
        Table quartet = Tables.read(context.input("{data}/quartet.csv"));
        List<Chart> panels = IntStream.rangeClosed(1, 4)
                .mapToObj(set -> panel(new DataSet(quartet, set)).title("Data set " + set))
                .toList();
        Figure.grid(2, panels).sharedAxes().write(context, "{out}/figures/quartet");
    }

    private static Chart panel(DataSet data) {
        Line line = data.line();
        double[] fitted = {line.at(ENDS[0]).value(), line.at(ENDS[1]).value()};
        return new Chart(Axis.titled("x"), Axis.titled("y").including(0))
                .line(ENDS, fitted)
                .points(data.x(), data.y());
    }
}

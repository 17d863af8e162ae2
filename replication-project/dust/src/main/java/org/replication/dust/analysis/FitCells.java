package org.replication.dust.analysis;

import java.util.Arrays;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import org.replication.stats.LinearFit;

/** The cell regression behind Figure 4, and how its coefficient depends on the table's repeats and weights. */
public final class FitCells implements Step {
    @Override
    public void run(StepContext context) {
        CellTable cells = CellTable.read(context);
        LinearFit fit = cells.fit();
        double df = cells.residualDf(fit);
        ResultTable regression = new ResultTable("term", "coefficient", "se_iid", "n", "df_residual");
        for (String term : List.of("rain_loc", "rain_bod")) {
            double se = fit.standardError(term) * Math.sqrt(fit.residualDf() / df);
            regression.add(term, fit.coefficient(term), se, cells.total(), (long) df);
        }
        regression.write(context, "{out}/results/fig4_cell_regression.csv");

        CellBootstrap reweighted = new CellBootstrap(cells);
        double[] repeats = Arrays.stream(cells.repeats).asDoubleStream().toArray();
        new ResultTable("weighting", "rows", "coefficient")
                .add("as_authors", cells.total(), fit.coefficient("rain_bod"))
                .add("distinct_rows_once", cells.size(), reweighted.coefficient(cells.weight))
                .add("no_weights", cells.total(), reweighted.coefficient(repeats))
                .write(context, "{out}/results/fig4_cell_weighting.csv");
    }
}

package org.replication.anscombe;

import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.formats.Tables;
import tech.tablesaw.api.Table;

/** The four sets' statistics side by side. */
public final class StatisticsTable implements Step {
    @Override
    public void run(StepContext context) {
        PrintTable table = new PrintTable("Data set", "Mean of x", "Mean of y", "Intercept", "Slope", "R²")
                .title("Four data sets with the same statistics")
                .decimals(2);
        for (DataFile file : context.inputs("{out}/results/set*.csv")) {
            Table fit = Tables.read(file);
            table.row(
                    fit.getString(0, "set"),
                    fit.numberColumn("mean_x").getDouble(0),
                    fit.numberColumn("mean_y").getDouble(0),
                    fit.numberColumn("intercept").getDouble(0),
                    fit.numberColumn("slope").getDouble(0),
                    fit.numberColumn("r2").getDouble(0));
        }
        table.write(context, "{out}/tables/statistics");
    }
}

package org.replication.resilience.exhibits;

import java.util.Comparator;
import java.util.List;
import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.exhibits.PrintTable;
import org.replication.formats.Columns;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** World totals under every scenario, those that a user adds included. */
public final class ScenarioTable implements Step {
    @Override
    public void run(StepContext context) {
        for (String misnamed : List.of("scenarios/*.yml", "scenarios/*.yaml.txt")) {
            List<DataFile> files = context.inputs(misnamed);
            if (!files.isEmpty()) {
                throw new StepException("scenarios/" + files.get(0).path().getFileName()
                        + " was not solved, because its name must end in .yaml. Rename it.");
            }
        }
        double baseline =
                Row.read(context, "{out}/details/baseline/world.csv").get(0).number("wellbeing_loss");
        List<Row> scenarios = context.inputs("{out}/details/*/world.csv").stream()
                .map(file -> Row.read(file, Columns.all()).get(0))
                .sorted(Comparator.comparing(row -> !row.text("scenario").equals("baseline")))
                .toList();
        PrintTable table = new PrintTable(
                        "Scenario",
                        "File",
                        "Asset\nloss",
                        "Well-being\nloss",
                        "Paid\nout",
                        "Resilience\n(%)",
                        "Well-being loss\navoided (%)")
                .title("World losses by scenario")
                .span("Billion PPP$ a year", 2, 4)
                .decimals(1);
        for (Row row : scenarios) {
            table.row(
                    row.text("title"),
                    row.text("scenario"),
                    row.number("asset_loss"),
                    row.number("wellbeing_loss"),
                    row.number("aid_cost"),
                    100 * row.number("resilience"),
                    100 * (1 - row.number("wellbeing_loss") / baseline));
        }
        table.data(Sheet.of("scenario title countries asset_loss wellbeing_loss aid_cost resilience", scenarios)
                        .table())
                .write(context, "{out}/tables/scenarios");
    }
}

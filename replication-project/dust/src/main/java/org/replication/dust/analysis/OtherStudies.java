package org.replication.dust.analysis;

import java.util.Comparator;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Figure 3b: the percent rise in infant mortality per 10 µg/m³ in this and other studies. */
public final class OtherStudies implements Step {
    @Override
    public void run(StepContext context) {
        ResultTable bars =
                new ResultTable("position_from_bottom", "citation", "location", "estimate", "lowerbound", "upperbound");
        // Typed into the authors' script, as in their abstract. The figure says so.
        bars.add(1, "This Study", "Sub-Saharan Africa", 24.0, 10.0, 35.0);
        Rows.read(context, Inputs.OTHER_STUDIES).each().stream()
                .sorted(Comparator.comparingDouble(study -> -study.number("estimate")))
                .forEachOrdered(study -> bars.add(
                        bars.rowCount() + 1,
                        study.text("citation").strip(),
                        study.text("location").strip(),
                        study.number("estimate"),
                        study.number("lowerbound"),
                        study.number("upperbound")));
        bars.write(context, "{out}/results/fig3b.csv");
    }
}

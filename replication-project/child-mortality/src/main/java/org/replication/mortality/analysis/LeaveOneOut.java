package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.11: the slope of persistence on under-five mortality, without each country in turn. */
public final class LeaveOneOut extends Analysis {
    public LeaveOneOut() {
        super("figure_a11");
    }

    @Override
    Rows compute(StepContext context) {
        CellFile.Panel panel = CellFile.Panel.read(context);
        Sample cells = panel.forFigures(Correction.chosen(context));
        if (cells.distinct("country") < 3) {
            throw tooLittle("it needs surveys from at least three countries");
        }
        Rows rows = new Rows("outcome,left_out,coef,se,n,k,clusters");
        for (String outcome : List.of("marg", "or")) {
            for (int country : cells.split("country").keySet()) {
                CountryRegression.inPanel(cells.where("country", other -> other != country), outcome, List.of("q5"))
                        .describe(rows.add().set("left_out", panel.countries().get(country)), "q5");
            }
        }
        return rows;
    }
}

package org.replication.mortality.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.mortality.Weights;
import org.replication.stats.Correlation;

/** Table A.2: the correlation of sibling and child deaths within surveys, among women near the end of childbearing. */
public final class PartialCorrelations extends Analysis {
    public PartialCorrelations() {
        super("table_a2");
    }

    @Override
    Rows compute(StepContext context) {
        Sample women = Weights.rescale(
                women(context, "smpwt age anykid anysib ev_u5 u5_sibs").where("age", age -> age >= 45));
        if (women.rows() < 3) {
            throw tooLittle("there are fewer than three women aged 45 to 49");
        }
        Rows rows = new Rows("column,partial_correlation,n");
        add(rows.add().set("column", 1), women, "anykid", "anysib");
        add(rows.add().set("column", 2), women, "ev_u5", "u5_sibs");
        return rows;
    }

    private static void add(Rows.Row row, Sample women, String children, String siblings) {
        Correlation correlation =
                Correlation.of(withinSurveys(women, children), withinSurveys(women, siblings), women.values("w"));
        row.set("partial_correlation", correlation.r()).set("n", correlation.observations());
    }

    private static double[] withinSurveys(Sample women, String variable) {
        double[] values = women.values(variable);
        double[] survey = women.values("survey");
        Map<Integer, Double> means = new HashMap<>();
        women.split("survey").forEach((number, part) -> means.put(number, Weighted.mean(part, variable, "w")));
        Arrays.setAll(values, row -> values[row] - means.getOrDefault((int) survey[row], Double.NaN));
        return values;
    }
}

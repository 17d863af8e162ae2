package org.replication.dust.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;
import org.replication.stats.Quantiles;

/** The median cost with one input held at each of its ends, in the order of the authors' two columns. */
record Sensitivity(CostInput input, double first, double second) {
    static ResultTable simulate(CostModel model, int draws, StepContext context) {
        List<CostInput> inputs = List.of(CostInput.values());
        ResultTable table = new ResultTable("input", "median_column1", "median_column2");
        Chance.resampling(context, inputs.size(), 1)
                .run(random -> {
                    CostInput input = inputs.get(random.round());
                    return of(
                            input,
                            model.costsHolding(input, true, draws, random),
                            model.costsHolding(input, false, draws, random));
                })
                .forEach(bar -> table.add(bar.input.column(), bar.first, bar.second));
        return table;
    }

    static Sensitivity of(CostInput input, double[] firstCosts, double[] secondCosts) {
        return new Sensitivity(
                input,
                Quantiles.linear(firstCosts).median(),
                Quantiles.linear(secondCosts).median());
    }

    /** From a table that {@link #simulate} made. */
    static Sensitivity read(CostInput input, Rows table) {
        Rows row = table.where("input", input.column());
        return new Sensitivity(input, row.number("median_column1"), row.number("median_column2"));
    }

    double low() {
        return Math.min(first, second);
    }

    double high() {
        return Math.max(first, second);
    }

    double width() {
        return high() - low();
    }
}

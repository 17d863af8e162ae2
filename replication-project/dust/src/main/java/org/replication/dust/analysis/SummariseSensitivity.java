package org.replication.dust.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Stored;
import org.replication.formats.ResultTable;

/** Figure 5b: a bar for each input of the cost model, under its own name and under the one that the paper gives it. */
public final class SummariseSensitivity implements Step {
    private static final List<CostInput> INPUTS = List.of(CostInput.values());

    @Override
    public void run(StepContext context) {
        List<Sensitivity> bars = Chance.freshDraws(context, "{out}/derived/fresh_sensitivity.csv")
                .map(fresh -> INPUTS.stream()
                        .map(input -> Sensitivity.read(input, fresh))
                        .toList())
                .orElseGet(() -> stored(Stored.read(context.input(Inputs.SENSITIVITY_DRAWS))));
        List<Sensitivity> widestFirst = bars.stream()
                .sorted(Comparator.comparingDouble(Sensitivity::width).reversed())
                .toList();
        Rows large = Rows.read(context, "{out}/derived/large_sensitivity.csv");
        ResultTable table = new ResultTable(
                "element",
                "parameter_varied",
                "label_as_authors",
                "median_column1",
                "median_column2",
                "low",
                "high",
                "rank_from_top",
                "large_sample_low",
                "large_sample_high");
        for (Sensitivity bar : bars) {
            Sensitivity exact = Sensitivity.read(bar.input(), large);
            table.add(
                    table.rowCount() + 1,
                    bar.input().parameter(),
                    bar.input().publishedLabel(),
                    bar.first(),
                    bar.second(),
                    bar.low(),
                    bar.high(),
                    widestFirst.indexOf(bar) + 1,
                    exact.low(),
                    exact.high());
        }
        table.write(context, "{out}/results/fig5b_ranges.csv");
    }

    private static List<Sensitivity> stored(Stored file) {
        List<Stored> matrices = file.items();
        if (matrices.size() != INPUTS.size()) {
            throw file.unexpected("a list of ten matrices, one for each input of the cost model");
        }
        return IntStream.range(0, INPUTS.size())
                .mapToObj(i -> {
                    Stored matrix = matrices.get(i);
                    return Sensitivity.of(INPUTS.get(i), matrix.column(0), matrix.column(1));
                })
                .toList();
    }
}

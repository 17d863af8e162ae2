package org.replication.resilience.analysis;

import java.util.List;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;

/** How much worse low-income countries fare than high-income ones, as the abstract puts it. */
final class IncomeGap {
    private IncomeGap() {}

    static void put(Numbers numbers, Outcome outcome, Groups groups) {
        List<Row> countries = outcome.countries();
        List<Row> durations = outcome.nationalDurations();
        for (IncomeGroup group : IncomeGroup.values()) {
            numbers.put("resilience_median_" + group.code(), 100 * median(groups.in(group, countries), "resilience"));
            numbers.put("recovery_median_" + group.code(), median(groups.in(group, durations), "t_reco_avg"));
        }
        double loss = median(groups.in(IncomeGroup.HIGH, countries), "resilience")
                / median(groups.in(IncomeGroup.LOW, countries), "resilience");
        double recovery = median(groups.in(IncomeGroup.LOW, durations), "t_reco_avg")
                / median(groups.in(IncomeGroup.HIGH, durations), "t_reco_avg");
        numbers.put("lic_loss_excess", 100 * (loss - 1));
        numbers.put("lic_recovery_excess", 100 * (recovery - 1));
    }

    private static double median(List<Row> rows, String column) {
        return new Summary(Row.numbers(rows, column)).median();
    }
}

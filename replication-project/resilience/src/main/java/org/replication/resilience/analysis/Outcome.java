package org.replication.resilience.analysis;

import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.resilience.data.Row;

/** A scenario's results as {@link SolveScenario} wrote them. */
record Outcome(List<Row> countries, List<Row> recovery, Map<String, Row> durations) {

    static Outcome read(StepContext context, String scenario) {
        return of(
                Row.read(context, "{out}/results/" + scenario + ".csv"),
                Row.read(context, "{out}/details/" + scenario + "/recovery.csv"));
    }

    static Outcome of(List<Row> countries, List<Row> recovery) {
        List<Row> national = Row.where(Row.where(recovery, "hazard", "all"), "income_cat", "all");
        return new Outcome(countries, recovery, Row.keyed(national, "iso3"));
    }

    double duration(String iso3) {
        Row row = durations.get(iso3);
        return row == null ? Double.NaN : row.number("t_reco_avg");
    }

    List<Row> nationalDurations() {
        return List.copyOf(durations.values());
    }

    List<Row> quintileDurations() {
        return recovery.stream()
                .filter(row -> !row.text("income_cat").equals("all"))
                .toList();
    }
}

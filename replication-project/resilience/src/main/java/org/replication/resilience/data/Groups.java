package org.replication.resilience.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.api.StepContext;

/** Each country's name, income group and Gini index. A country that the World Bank does not list has none. */
public final class Groups {
    public static final String FILE = "{out}/groups.csv";

    private final Map<String, Row> rows;

    private Groups(Map<String, Row> rows) {
        this.rows = rows;
    }

    public static Groups read(StepContext context) {
        return new Groups(Row.keyed(Row.read(context, FILE), "iso3"));
    }

    public String name(String iso3) {
        return row(iso3).map(row -> row.text("name")).orElse(iso3);
    }

    public String code(String iso3) {
        return row(iso3).map(row -> row.text("income_group")).orElse("");
    }

    public double gini(String iso3) {
        return row(iso3).map(row -> row.number("gini_index")).orElse(Double.NaN);
    }

    /** The rows whose {@code iso3} is in a group. */
    public List<Row> in(IncomeGroup group, List<Row> candidates) {
        return candidates.stream()
                .filter(row -> code(row.text("iso3")).equals(group.code()))
                .toList();
    }

    private Optional<Row> row(String iso3) {
        return Optional.ofNullable(rows.get(iso3));
    }
}

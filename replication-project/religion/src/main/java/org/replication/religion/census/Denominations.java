package org.replication.religion.census;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** The authors' concordance from the detailed IPUMS codes of religion to the five major religions. */
public final class Denominations {
    public static final String FILE = "{data}/concordances/religion_harmonization_concordance_v1_2.csv";

    private final Map<String, Map<Integer, Row>> byCountry = new HashMap<>();

    public Denominations(Rows rows) {
        for (Row row : rows) {
            byCountry.computeIfAbsent(row.text("iso"), iso -> new HashMap<>()).put(row.integer("religiond"), row);
        }
    }

    public static Denominations read(StepContext context) throws IOException {
        return new Denominations(Results.read(context.input(FILE)));
    }

    /** By code. The code {@link Codes#MISSING} is there if one of the country's censuses did not ask. */
    public Map<Integer, Religion> religions(String iso) {
        Map<Integer, Religion> religions = new HashMap<>();
        byCountry
                .getOrDefault(iso, Map.of())
                .forEach(
                        (code, row) -> religions.put(
                                code,
                                Religion.labelled(row.text("major_religion"))
                                        .orElseThrow(
                                                () -> new StepException(
                                                        "The concordance of religions gives \""
                                                                + row.text("major_religion")
                                                                + "\" for code " + code + " of " + iso
                                                                + ". Write Christian, Muslim, Traditional, Other or No Religion, or leave it empty."))));
        return religions;
    }

    public String label(String iso, int code) {
        Row row = byCountry.getOrDefault(iso, Map.of()).get(code);
        return row == null ? String.valueOf(code) : row.text("religiond_str");
    }
}

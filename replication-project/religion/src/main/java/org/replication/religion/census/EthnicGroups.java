package org.replication.religion.census;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.StepContext;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** The authors' concordance from each census's question on ethnicity or language to groups that are alike over time. */
public final class EthnicGroups {
    public static final String FILE = "{data}/concordances/all_iso_eth_correspondence.csv";

    /** The IPUMS variable that a census uses, and the group of each of its codes. */
    public record Question(String variable, Map<Integer, Integer> groups) {}

    private final Rows rows;

    public EthnicGroups(Rows rows) {
        this.rows = rows;
    }

    public static EthnicGroups read(StepContext context) throws IOException {
        return new EthnicGroups(Results.read(context.input(FILE)));
    }

    /** By census year. */
    public Map<Integer, Question> questions(String iso) {
        Map<Integer, Question> questions = new TreeMap<>();
        for (Row row : rows.where("iso", iso)) {
            questions
                    .computeIfAbsent(
                            row.integer("year"), year -> new Question(row.text("ethlow_varname"), new HashMap<>()))
                    .groups()
                    .put(row.integer("eth_low"), row.integer("eth_hrm"));
        }
        return questions;
    }

    public String name(int group) {
        return rows.where("eth_hrm", group).stream()
                .findFirst()
                .map(row -> row.text("eth_hrm_name"))
                .orElse("");
    }
}

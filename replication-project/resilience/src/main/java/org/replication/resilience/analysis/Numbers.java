package org.replication.resilience.analysis;

import org.replication.api.StepContext;
import org.replication.resilience.data.Sheet;

/** Named numbers that the paper's text quotes, for the claims to read. One that a run cannot give is left empty. */
final class Numbers {
    private final Sheet sheet = Sheet.of("name value");

    void put(String name, double value) {
        sheet.add(name, value);
    }

    void write(StepContext context, String topic) {
        sheet.write(context, "{out}/numbers/" + topic + ".csv");
    }
}

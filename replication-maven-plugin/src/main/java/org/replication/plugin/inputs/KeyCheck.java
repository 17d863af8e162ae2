package org.replication.plugin.inputs;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.replication.formats.Batch;
import org.replication.formats.Values;
import org.replication.plugin.manifest.TableRules;

/** The checks that keys are unique, and that they exist in another input. */
final class KeyCheck {
    private KeyCheck() {}

    static Consumer<Batch> unique(List<String> key, Findings findings) {
        KeySet seen = new KeySet();
        Findings.Fault repeated = findings.about(key, "repeated");
        List<Findings.Fault> empty = key.stream()
                .map(column -> findings.about(List.of(column), "empty"))
                .toList();
        return batch -> {
            List<Values> parts = key.stream().map(batch::column).toList();
            for (int i = 0; i < batch.size(); i++) {
                int row = i;
                if (KeySet.isWhole(parts, row)) {
                    long first = seen.add(parts, row, batch.line(row));
                    if (first > 0) {
                        repeated.add(
                                batch.line(row),
                                () -> show(parts, row) + ", as on " + findings.lineWord() + " " + first,
                                () -> "the key " + show(parts, row) + " is already on " + findings.lineWord() + " "
                                        + first + ". Each key may occur only once.");
                    }
                    continue;
                }
                for (int part = 0; part < parts.size(); part++) {
                    if (parts.get(part).isMissing(row) && !parts.get(part).isBad(row)) {
                        empty.get(part)
                                .add(batch.line(row), () -> "", () -> "the cell is empty, but is part of the key.");
                    }
                }
            }
        };
    }

    /** A row with an empty part refers to nothing, and passes. */
    static Consumer<Batch> known(TableRules.ForeignKey rule, KeySet known, Findings findings) {
        Findings.Fault unknown = findings.about(rule.columns(), "unknown in " + rule.input() + rule.key());
        return batch -> {
            List<Values> parts = rule.columns().stream().map(batch::column).toList();
            for (int i = 0; i < batch.size(); i++) {
                int row = i;
                if (KeySet.isWhole(parts, row) && !known.contains(parts, row)) {
                    unknown.add(
                            batch.line(row),
                            () -> show(parts, row),
                            () -> show(parts, row) + " is not in input \"" + rule.input() + "\", under "
                                    + String.join(", ", rule.key()) + ".");
                }
            }
        };
    }

    private static String show(List<Values> parts, int row) {
        return parts.stream().map(part -> Findings.quote(part.text(row))).collect(Collectors.joining(", "));
    }
}

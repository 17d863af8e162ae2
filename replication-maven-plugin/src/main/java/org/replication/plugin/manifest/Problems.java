package org.replication.plugin.manifest;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Words;

/** Gathers everything that is wrong, so that the person hears it all at once. */
public final class Problems {
    private static final int SHOWN = 100;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public void error(Place place, String message) {
        error(place + ": " + message);
    }

    public synchronized void error(String message) {
        errors.add(message);
    }

    public void warn(Place place, String message) {
        warn(place + ": " + message);
    }

    public synchronized void warn(String message) {
        warnings.add(message);
    }

    public synchronized List<String> errors() {
        return List.copyOf(errors);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized void failIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder(Words.count(errors.size(), "problem") + " to mend:");
        errors.stream().limit(SHOWN).forEach(error -> text.append("\n  ").append(error.replace("\n", "\n    ")));
        if (errors.size() > SHOWN) {
            text.append("\n  and ").append(errors.size() - SHOWN).append(" more, listed in summary.json.");
        }
        throw new ReplicationFailure(text.toString());
    }
}

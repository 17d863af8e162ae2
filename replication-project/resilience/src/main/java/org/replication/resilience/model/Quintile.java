package org.replication.resilience.model;

import java.util.List;
import java.util.Optional;

/** A fifth of a country's people, from the poorest to the richest. */
public record Quintile(int index) {
    public static final List<Quintile> ALL =
            List.of(new Quintile(0), new Quintile(1), new Quintile(2), new Quintile(3), new Quintile(4));
    public static final int COUNT = 5;
    public static final double SHARE = 0.2;

    /** Its name in the data files, {@code q1} to {@code q5}. */
    public String label() {
        return "q" + (index + 1);
    }

    public static Optional<Quintile> named(String name) {
        return ALL.stream().filter(q -> q.label().equalsIgnoreCase(name)).findFirst();
    }
}

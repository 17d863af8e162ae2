package org.replication.plugin.build;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.plan.Output;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.setup.Words;

/**
 * What this build did about a task.
 *
 * @param reason why it ran, was skipped or failed; empty if it was up to date
 * @param seconds spent on it in this build
 * @param record its last real run, if it has a result
 * @param files the content of what it made, by the names under which other steps need them
 * @param read the files that it needed, by their names
 */
public record Outcome(
        Task task,
        Status status,
        String reason,
        double seconds,
        Optional<StepRecord> record,
        NavigableMap<String, String> files,
        NavigableMap<String, NeededFile> read,
        Set<Caveat> caveats) {
    public enum Status {
        RAN,
        UP_TO_DATE,
        RESTORED,
        /** For want of an input, or by its own choice. */
        SKIPPED,
        /** Skipped because of a {@code when}. */
        SWITCHED_OFF,
        /** Skipped because a step before it failed. */
        BLOCKED,
        FAILED,
        /** These two are only foretold, by {@code status}. */
        WOULD_RUN,
        MAY_RUN;

        /** As {@code summary.json} spells it. */
        public String label() {
            return Words.label(this == SWITCHED_OFF || this == BLOCKED ? SKIPPED : this);
        }
    }

    static Outcome without(Task task, Status status, String reason, Set<Caveat> caveats) {
        return new Outcome(
                task,
                status,
                reason,
                0,
                Optional.empty(),
                Collections.emptyNavigableMap(),
                Collections.emptyNavigableMap(),
                caveats);
    }

    static Outcome with(
            Task task,
            Status status,
            String reason,
            double seconds,
            StepRecord record,
            Gathered needs,
            Set<Caveat> given) {
        NavigableMap<String, String> files = new TreeMap<>();
        if (task.kind() == Task.Kind.STAND_IN) {
            for (Output output : task.makes()) {
                String base = output.glob().base();
                String place = task.location(base);
                record.made().forEach((location, content) -> {
                    if (Layout.within(location, place)) {
                        files.put(base + location.substring(place.length()), content);
                    }
                });
            }
        } else {
            files.putAll(record.made());
        }
        Set<Caveat> caveats = given;
        if (!record.caveats().isEmpty()) {
            caveats = new LinkedHashSet<>(given);
            for (String text : record.caveats()) {
                caveats.add(new Caveat(Caveat.Kind.STEP, task.spec().name(), text));
            }
        }
        boolean none = files.isEmpty() && !record.omitted().isEmpty();
        return new Outcome(
                task,
                none ? Status.SKIPPED : status,
                none ? Collections.min(record.omitted().values()) : reason,
                seconds,
                Optional.of(record),
                files,
                needs.files(),
                caveats);
    }

    public boolean hasResult() {
        return status == Status.RAN || status == Status.UP_TO_DATE || status == Status.RESTORED;
    }

    /** The name of its log, which exists if it has ever run here. */
    public String log() {
        return Jobs.log(task);
    }
}

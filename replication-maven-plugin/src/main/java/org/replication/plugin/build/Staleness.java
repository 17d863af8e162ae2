package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.files.Layout;

/** Compares a task with the record of its last run. Every cause of a rerun is found here. */
final class Staleness {
    private final Layout layout;
    private final List<RerunReason> reasons = new ArrayList<>();

    private Staleness(Layout layout) {
        this.layout = layout;
    }

    /** None if it is up to date. */
    static List<RerunReason> of(
            StepRecord last, Map<String, String> fingerprint, Supplier<Map<String, String>> outputs, Layout layout) {
        if (last.state() == StepRecord.State.STARTED) {
            return List.of(RerunReason.Plain.UNFINISHED);
        }
        if (last.state() == StepRecord.State.FAILED) {
            return List.of(RerunReason.Plain.FAILED);
        }
        Staleness staleness = new Staleness(layout);
        staleness.compare(last.fingerprint(), fingerprint);
        if (last.state() == StepRecord.State.DISTURBED) {
            staleness.reasons.add(RerunReason.Plain.DISTURBED);
        }
        if (staleness.reasons.isEmpty()) {
            staleness.compareOutputs(last.made(), outputs.get());
        }
        return staleness.reasons;
    }

    static List<RerunReason> between(Map<String, String> then, Map<String, String> now, Layout layout) {
        Staleness staleness = new Staleness(layout);
        staleness.compare(then, now);
        return staleness.reasons;
    }

    private void compare(Map<String, String> then, Map<String, String> now) {
        if (then.equals(now)) {
            return;
        }
        for (String key : keys(then, now)) {
            String before = then.get(key);
            String after = now.get(key);
            if (!Objects.equals(before, after)) {
                explain(key, before, after);
            }
        }
        // A changed file is the likeliest cause of the other changes, so it is named first.
        reasons.sort(Comparator.comparing(reason -> !(reason instanceof RerunReason.Needed)));
        if (reasons.size() > 1) {
            reasons.remove(RerunReason.Plain.MARK);
        }
    }

    private void explain(String key, @Nullable String before, @Nullable String after) {
        String kind = key.substring(0, key.indexOf(':') + 1);
        String name = key.substring(kind.length());
        String from = Objects.requireNonNullElse(before, "");
        String to = Objects.requireNonNullElse(after, "");
        switch (kind.isEmpty() ? key : kind) {
            case Fingerprints.NEED ->
                reasons.add(new RerunReason.Needed(
                        layout.show(name), before == null ? "was added" : after == null ? "was removed" : "changed"));
            case Fingerprints.READ ->
                reasons.add(new RerunReason.Setting("how " + layout.show(name) + " is read", "", ""));
            case Fingerprints.PARAM -> reasons.add(new RerunReason.Setting("parameter " + name, from, to));
            case Fingerprints.ITEM -> reasons.add(new RerunReason.Setting("its " + name, from, to));
            case Fingerprints.ENV -> reasons.add(new RerunReason.Setting("environment variable " + name, "", ""));
            case Fingerprints.TOOL -> reasons.add(new RerunReason.Setting("the version of " + name, from, to));
            case Fingerprints.COMMAND -> reasons.add(RerunReason.Plain.COMMAND);
            case Fingerprints.CODE -> reasons.add(RerunReason.Plain.CODE);
            case Fingerprints.SEED -> reasons.add(RerunReason.Plain.SEED);
            case Fingerprints.MAKES -> compareDeclared(List.of(from.split("\0", -1)), List.of(to.split("\0", -1)));
            case Fingerprints.MARK -> {
                // No mark is recorded for a Java step that never asked for it.
                if (before != null) {
                    reasons.add(RerunReason.Plain.MARK);
                }
            }
            default -> reasons.add(new RerunReason.Setting(key, "", ""));
        }
    }

    private void compareDeclared(List<String> then, List<String> now) {
        now.stream()
                .filter(name -> !then.contains(name))
                .forEach(name -> reasons.add(new RerunReason.Made(layout.show(name), "is newly declared")));
        then.stream()
                .filter(name -> !now.contains(name))
                .forEach(name -> reasons.add(new RerunReason.Made(layout.show(name), "is no longer declared")));
    }

    private void compareOutputs(Map<String, String> then, Map<String, String> now) {
        if (then.equals(now)) {
            return;
        }
        for (String name : keys(then, now)) {
            if (!Objects.equals(then.get(name), now.get(name))) {
                reasons.add(new RerunReason.Made(
                        layout.show(name),
                        !now.containsKey(name)
                                ? "is missing"
                                : then.containsKey(name) ? "was edited" : "was added by something else"));
            }
        }
    }

    private static Set<String> keys(Map<String, String> one, Map<String, String> other) {
        Set<String> keys = new TreeSet<>(one.keySet());
        keys.addAll(other.keySet());
        return keys;
    }
}

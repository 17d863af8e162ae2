package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What is remembered of a task's last run.
 *
 * @param fingerprint all that decided the result; see {@link Fingerprints}
 * @param made the content of each file that it made, by the name of its location
 * @param packages the versions of the R and Python packages that it loaded
 * @param seconds how long the run took, also when its result has since been restored
 * @param ended when, as an ISO instant
 */
public record StepRecord(
        State state,
        Map<String, String> fingerprint,
        Map<String, String> made,
        Map<String, String> omitted,
        Map<String, String> packages,
        List<String> caveats,
        double seconds,
        String ended) {
    public enum State {
        FINISHED,
        STARTED,
        FAILED,
        /** It ended well, but something that it needs was edited meanwhile. */
        DISTURBED
    }

    static final StepRecord FAILURE =
            new StepRecord(State.FAILED, Map.of(), Map.of(), Map.of(), Map.of(), List.of(), 0, "");

    /** {@code attempt} is a digest of what was started, by which a later build may know it. */
    static StepRecord started(String attempt) {
        return new StepRecord(
                State.STARTED, Map.of("attempt", attempt), Map.of(), Map.of(), Map.of(), List.of(), 0, "");
    }

    /** The versions of the programs that it ran with, by their names. */
    public Map<String, String> tools() {
        return part(Fingerprints.TOOL);
    }

    public Map<String, String> params() {
        return part(Fingerprints.PARAM);
    }

    private Map<String, String> part(String kind) {
        Map<String, String> part = new TreeMap<>();
        fingerprint.forEach((key, value) -> {
            if (key.startsWith(kind)) {
                part.put(key.substring(kind.length()), value);
            }
        });
        return part;
    }

    /** State, seconds and time, then pairs whose key starts with a letter for its kind. */
    List<String> encode() {
        List<String> fields = new ArrayList<>(List.of(state.name(), Double.toString(seconds), ended));
        fingerprint.forEach((key, value) -> Collections.addAll(fields, "f" + key, value));
        made.forEach((key, value) -> Collections.addAll(fields, "m" + key, value));
        omitted.forEach((key, value) -> Collections.addAll(fields, "o" + key, value));
        packages.forEach((key, value) -> Collections.addAll(fields, "p" + key, value));
        caveats.forEach(caveat -> Collections.addAll(fields, "c", caveat));
        return fields;
    }

    static Optional<StepRecord> decode(List<String> fields) {
        if (fields.size() < 3 || fields.size() % 2 == 0) {
            return Optional.empty();
        }
        Map<String, String> fingerprint = new HashMap<>();
        Map<String, String> made = new HashMap<>();
        Map<String, String> omitted = new HashMap<>();
        Map<String, String> packages = new HashMap<>();
        List<String> caveats = new ArrayList<>();
        try {
            for (int i = 3; i < fields.size(); i += 2) {
                String key = fields.get(i).substring(1);
                switch (fields.get(i).charAt(0)) {
                    case 'f' -> fingerprint.put(key, fields.get(i + 1));
                    case 'm' -> made.put(key, fields.get(i + 1));
                    case 'o' -> omitted.put(key, fields.get(i + 1));
                    case 'p' -> packages.put(key, fields.get(i + 1));
                    case 'c' -> caveats.add(fields.get(i + 1));
                    default -> {}
                }
            }
            return Optional.of(new StepRecord(
                    State.valueOf(fields.get(0)),
                    fingerprint,
                    made,
                    omitted,
                    packages,
                    caveats,
                    Double.parseDouble(fields.get(1)),
                    fields.get(2)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }
}

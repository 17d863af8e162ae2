package org.replication.plugin.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Task;

/** The steps as they stood at the last report, from which a value's move is traced to its first causes. */
public final class Baseline {
    private final Layout layout;
    private final Journal steps;
    private final Plan plan;
    private final Map<String, Outcome> outcomes = new HashMap<>();

    public Baseline(Layout layout, Plan plan, List<Outcome> settled) {
        this.layout = layout;
        this.steps = new Journal(file(layout), false);
        this.plan = plan;
        settled.forEach(step -> outcomes.put(step.task().id(), step));
    }

    public static void take(Layout layout) {
        Path now = layout.state().resolve("steps");
        if (Files.isRegularFile(now)) {
            SafeFiles.write(file(layout), out -> Files.copy(now, out));
        }
    }

    /** The changes that reached this step, earliest first. One whose own step gave the same files as before did not. */
    public List<String> causes(Outcome step) {
        Set<Task> reached = new HashSet<>(Set.of(step.task()));
        Deque<List<String>> changes = new ArrayDeque<>();
        for (int i = plan.tasks().size() - 1; i >= 0; i--) {
            Task task = plan.tasks().get(i);
            Outcome outcome = outcomes.get(task.id());
            if (outcome != null && reached.contains(task)) {
                changes.addFirst(changes(outcome, reached));
            }
        }
        return changes.stream().flatMap(List::stream).distinct().toList();
    }

    /** What has changed for this step itself. The steps whose files have changed for it are added to those reached. */
    private List<String> changes(Outcome step, Set<Task> reached) {
        Map<String, String> now =
                new HashMap<>(step.record().map(StepRecord::fingerprint).orElse(Map.of()));
        Optional<StepRecord> before = StepRecord.decode(steps.get(step.task().id()))
                .filter(record -> !record.fingerprint().isEmpty());
        Map<String, String> then =
                new HashMap<>(before.map(StepRecord::fingerprint).orElse(now));
        if (before.isEmpty() && !step.task().items().isEmpty()) {
            then.keySet()
                    .removeIf(key -> key.startsWith(Fingerprints.NEED)
                            && step.task().items().values().stream()
                                    .anyMatch(item -> !item.isEmpty() && key.contains(item)));
        }
        if (before.isEmpty() != step.record().isEmpty()) {
            reached.addAll(plan.upstream(step.task()));
        }
        Set<String> keys = new HashSet<>(now.keySet());
        keys.addAll(then.keySet());
        for (String key : keys) {
            List<Task> makers = makers(key);
            if (key.equals(Fingerprints.MARK) || !makers.isEmpty()) {
                if (!Objects.equals(now.remove(key), then.remove(key))) {
                    reached.addAll(makers);
                }
            }
        }
        List<String> changes = new ArrayList<>();
        for (RerunReason reason : Staleness.between(then, now, layout)) {
            changes.add(
                    reason.describe().startsWith("its ")
                            ? "step " + step.task().spec().name() + ": " + reason.describe()
                            : reason.describe());
        }
        return changes;
    }

    private List<Task> makers(String key) {
        return key.startsWith(Fingerprints.NEED)
                ? plan.outputs().covering(key.substring(Fingerprints.NEED.length())).stream()
                        .map(GlobIndex.Entry::value)
                        .filter(maker -> maker.kind() == Task.Kind.STEP)
                        .toList()
                : List.of();
    }

    private static Path file(Layout layout) {
        return layout.state().resolve("steps-at-last-report");
    }
}

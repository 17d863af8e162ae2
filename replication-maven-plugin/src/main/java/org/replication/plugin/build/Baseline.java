package org.replication.plugin.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Task;

/** The steps as they stood at the last report, from which a value's move is traced to its first causes. */
public final class Baseline {
    private final Layout layout;
    private final Journal steps;

    public Baseline(Layout layout) {
        this.layout = layout;
        this.steps = new Journal(file(layout), false);
    }

    public static void take(Layout layout) {
        Path now = layout.state().resolve("steps");
        if (Files.isRegularFile(now)) {
            SafeFiles.write(file(layout), out -> Files.copy(now, out));
        }
    }

    /** What has changed for this step, apart from the files that other steps make. */
    public List<String> changes(Outcome step, Plan plan) {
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
        Predicate<String> handedOn = key -> key.equals(Fingerprints.MARK)
                || (key.startsWith(Fingerprints.NEED)
                        && plan.outputs().covering(key.substring(Fingerprints.NEED.length())).stream()
                                .anyMatch(maker -> maker.value().kind() == Task.Kind.STEP));
        now.keySet().removeIf(handedOn);
        then.keySet().removeIf(handedOn);
        List<String> changes = new ArrayList<>();
        for (RerunReason reason : Staleness.between(then, now, layout)) {
            changes.add(
                    reason.describe().startsWith("its ")
                            ? "step " + step.task().spec().name() + ": " + reason.describe()
                            : reason.describe());
        }
        return changes;
    }

    private static Path file(Layout layout) {
        return layout.state().resolve("steps-at-last-report");
    }
}

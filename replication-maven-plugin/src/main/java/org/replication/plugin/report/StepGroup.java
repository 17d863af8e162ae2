package org.replication.plugin.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.build.StepRecord;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Task;

/** All the items of one step, as a reader thinks of it. */
public record StepGroup(String name, List<Outcome> items) {
    public static List<StepGroup> of(List<Outcome> steps) {
        Map<String, List<Outcome>> byName = new LinkedHashMap<>();
        for (Outcome step : steps) {
            byName.computeIfAbsent(name(step.task()), name -> new ArrayList<>()).add(step);
        }
        return byName.entrySet().stream()
                .map(group -> new StepGroup(group.getKey(), group.getValue()))
                .toList();
    }

    static String name(Task task) {
        return task.kind() == Task.Kind.STAND_IN ? task.id() : task.spec().name();
    }

    public StepSpec spec() {
        return items.get(0).task().spec();
    }

    /** From each item's last real run, so that an incremental build does not shorten it. */
    public double seconds() {
        return items.stream()
                .mapToDouble(item -> item.record().map(StepRecord::seconds).orElse(item.seconds()))
                .sum();
    }

    /** The status that most needs the reader's attention. */
    public String status() {
        Set<String> all = items.stream().map(item -> item.status().label()).collect(Collectors.toSet());
        return Stream.of("failed", "ran", "restored", "up-to-date")
                .filter(all::contains)
                .findFirst()
                .orElse("skipped");
    }

    /** Its script if it names one, or else its command or class. */
    public String program() {
        if (spec().action() instanceof Action.Command command) {
            return command.arguments().stream()
                    .filter(NamedFiles::isScript)
                    .findFirst()
                    .orElse(command.arguments().get(0));
        }
        return ((Action.Java) spec().action()).className();
    }
}

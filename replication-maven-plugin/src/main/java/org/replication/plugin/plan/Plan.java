package org.replication.plugin.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.inputs.Inputs;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.StepSpec;

/** The graph of a study's tasks. */
public final class Plan {
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<Task, Set<Task>> upstream = new HashMap<>();
    private final IdentityHashMap<Need, List<Task>> producers = new IdentityHashMap<>();
    private final GlobIndex<Task> outputs;
    private final GlobIndex<StepSpec> possible;
    private final List<Task> order = new ArrayList<>();

    Plan(List<Task> all, GlobIndex<Task> outputs, GlobIndex<StepSpec> possible, Problems problems) {
        this.outputs = outputs;
        this.possible = possible;
        Map<String, List<Task>> byGlob = new HashMap<>();
        for (Task task : all) {
            if (tasks.put(task.id(), task) != null) {
                problems.error(
                        task.spec().place(), "two items of this step have the id " + task.id() + ". Make them differ.");
            }
            Set<Task> before = new LinkedHashSet<>();
            for (Need need : task.needs()) {
                List<Task> makers = byGlob.computeIfAbsent(need.glob().text(), text -> producers(need.glob()));
                // A glob may well match the task's own output; a file that it both needs and makes is refused
                // elsewhere.
                if (makers.contains(task)) {
                    makers =
                            makers.stream().filter(maker -> !maker.equals(task)).toList();
                }
                producers.put(need, makers);
                before.addAll(makers);
            }
            upstream.put(task, before);
        }
        sort(all, problems);
    }

    /** Every task, after those that it needs, and otherwise in the manifest's order. */
    public List<Task> tasks() {
        return order;
    }

    public Optional<Task> task(String id) {
        return Optional.ofNullable(tasks.get(id));
    }

    public Set<Task> upstream(Task task) {
        return upstream.getOrDefault(task, Set.of());
    }

    /** The tasks that make, or may make, a file that the glob covers. */
    public List<Task> producers(Glob glob) {
        List<GlobIndex.Entry<Task>> entries = outputs.overlapping(glob);
        if (entries.isEmpty()) {
            return List.of();
        }
        Set<Task> makers = new LinkedHashSet<>();
        for (GlobIndex.Entry<Task> entry : entries) {
            makers.add(entry.value());
        }
        return List.copyOf(makers);
    }

    public List<Task> producers(Need need) {
        List<Task> known = producers.get(need);
        return known == null ? producers(need.glob()) : known;
    }

    public GlobIndex<Task> outputs() {
        return outputs;
    }

    /** The {@code foreach} step that would make this if it had an item for it. */
    public Optional<StepSpec> wouldMake(Glob glob) {
        List<GlobIndex.Entry<StepSpec>> steps = possible.overlapping(glob);
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(0).value());
    }

    /** Whether a file is neither a step's output nor an input, so that nothing tells what it rests on. */
    public boolean isUnexplained(Glob glob, Inputs inputs) {
        return outputs.overlapping(glob).isEmpty()
                && wouldMake(glob).isEmpty()
                && inputs.declared().overlapping(glob).isEmpty();
    }

    /** The chosen tasks with all that they rest on, in order. */
    public List<Task> withUpstream(Predicate<Task> chosen) {
        Set<Task> wanted = new HashSet<>();
        List<Task> found = new ArrayList<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            Task task = order.get(i);
            if (wanted.contains(task) || chosen.test(task)) {
                wanted.addAll(upstream(task));
                found.add(task);
            }
        }
        Collections.reverse(found);
        return found;
    }

    /** Depth first, with a stack of its own because a chain may be thousands long. */
    private void sort(List<Task> all, Problems problems) {
        Map<Task, Boolean> finished = new HashMap<>();
        List<Task> path = new ArrayList<>();
        Deque<Iterator<Task>> pending = new ArrayDeque<>(List.of(all.iterator()));
        while (!pending.isEmpty()) {
            if (!pending.getLast().hasNext()) {
                pending.removeLast();
                if (!path.isEmpty()) {
                    Task task = path.remove(path.size() - 1);
                    finished.put(task, true);
                    order.add(task);
                }
                continue;
            }
            Task next = pending.getLast().next();
            Boolean seen = finished.putIfAbsent(next, false);
            if (seen == null) {
                path.add(next);
                pending.addLast(upstream(next).iterator());
            } else if (!seen) {
                String cycle = path.subList(path.indexOf(next), path.size()).stream()
                        .map(Task::id)
                        .collect(Collectors.joining(" -> "));
                problems.error(
                        next.spec().place(),
                        "these steps form a cycle, each needing what the next makes: " + cycle + " -> " + next.id()
                                + ". Change what one of them needs or makes.");
            }
        }
    }
}

package org.replication.plugin.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Inputs;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.plan.Need;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Planner;
import org.replication.plugin.plan.Surroundings;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.Logs;
import org.replication.plugin.setup.ReplicationFailure;

/** One build of a study: its plan, and what has become of each task so far. */
public final class Build {
    private static final int QUOTED_LINES = 15;
    private static final int QUOTED_FAILURES = 3;
    private static final int MANY_TASKS = 20;

    private final Workshop workshop;
    private final Manifest manifest;
    private final Surroundings around;
    private final Outputs outputs;
    private final Examiner examiner;
    private final boolean foretell;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<String, Outcome> earlier = new HashMap<>();
    private final List<Outcome> failed = new ArrayList<>();
    private Plan plan;
    private boolean pruned;

    /** Plans the build, adding what is wrong to the problems. One that only foretells runs and changes nothing. */
    public Build(Workshop workshop, Manifest manifest, Inputs inputs, Problems problems, boolean foretell) {
        this.workshop = workshop;
        this.manifest = manifest;
        this.foretell = foretell;
        BuildState state = workshop.state();
        Map<String, Outcome> settled = outcomes;
        this.around = new Surroundings(
                workshop.layout(),
                state.disk(),
                inputs,
                workshop.parameters(),
                id -> Optional.ofNullable(settled.get(id))
                        .map(outcome -> outcome.files().keySet()),
                state::maker);
        state.noteChecked(inputs);
        this.outputs = new Outputs(workshop);
        this.examiner = new Examiner(workshop, manifest, outputs, foretell);
        this.plan = Planner.plan(manifest, around, problems);
        new StepChecks(workshop, plan, around, problems).check(manifest);
    }

    /** Carries over what an earlier part of the same Maven run did, before another build took its turn. */
    public void continueFrom(Build before) {
        earlier.putAll(before.earlier);
        before.outcomes.values().stream()
                .filter(outcome ->
                        outcome.status() == Outcome.Status.RAN || outcome.status() == Outcome.Status.RESTORED)
                .forEach(outcome -> earlier.put(outcome.task().id(), outcome));
    }

    public Plan plan() {
        return plan;
    }

    public Inputs inputs() {
        return around.inputs();
    }

    /** Those of the tasks settled so far, in the plan's order. */
    public List<Outcome> outcomes() {
        List<Outcome> settled = new ArrayList<>();
        for (Task task : outcomes.isEmpty() ? List.<Task>of() : plan.tasks()) {
            Outcome outcome = outcomes.get(task.id());
            if (outcome != null) {
                settled.add(outcome);
            }
        }
        return settled;
    }

    public Optional<Outcome> outcome(Task task) {
        return Optional.ofNullable(outcomes.get(task.id()));
    }

    /** The name of a path that a claim or exhibit gives. */
    public Glob name(Written file) {
        return new Glob(workshop.layout().name(workshop.parameters().fill(file.text(), Map.of(), "")));
    }

    /** Where the file of a claim or exhibit is and what it rests on, or why it is not there. */
    public Gathered gather(Written file) {
        return gather(List.of(new Need(name(file), false, file.place())));
    }

    /** Whether the file of a claim or exhibit is neither a step's output nor an input. */
    public boolean isUnexplained(Written file) {
        return plan.isUnexplained(name(file), around.inputs());
    }

    private Gathered gather(List<Need> needs) {
        return Gatherer.gather(needs, plan, around, workshop.state(), outcomes);
    }

    /** Brings the chosen tasks, and all that they rest on, up to date. */
    public void run(Function<Plan, Predicate<Task>> chosen, Supplier<Executor> executors) {
        BuildLog log = new BuildLog(workshop.console());
        workshop.state().forget();
        try (Executor executor = executors.get()) {
            while (true) {
                if (!pruned && !foretell) {
                    outputs.prune(plan, around.inputs());
                    pruned = true;
                }
                List<Task> open = new ArrayList<>(plan.withUpstream(chosen.apply(plan)));
                open.removeIf(task -> outcomes.containsKey(task.id()));
                List<Task> known = withoutDeferred(open);
                if (!foretell) {
                    workshop.code().require(known);
                }
                if (known.size() > MANY_TASKS) {
                    workshop.state().lookAhead(known);
                }
                new Scheduler(new Host(), executor, log).run(known, plan);
                if (known.size() == open.size() || !replan()) {
                    open.removeIf(task -> outcomes.containsKey(task.id()));
                    new Scheduler(new Host(), executor, log).run(open, plan);
                    break;
                }
            }
        } finally {
            log.close();
        }
        failIfAnyFailed();
    }

    private List<Task> withoutDeferred(List<Task> tasks) {
        Set<Task> held = new HashSet<>();
        List<Task> known = new ArrayList<>();
        for (Task task : tasks) {
            if (task.kind() == Task.Kind.DEFERRED
                    || (!held.isEmpty() && !Collections.disjoint(held, plan.upstream(task)))) {
                held.add(task);
            } else {
                known.add(task);
            }
        }
        return known;
    }

    /** Expands the steps whose items have now been made; false if there are none. */
    private boolean replan() {
        Predicate<Task> usable = task -> outcome(task)
                .filter(outcome -> outcome.hasResult()
                        || outcome.status() == Outcome.Status.SKIPPED
                        || outcome.status() == Outcome.Status.SWITCHED_OFF)
                .isPresent();
        List<Task> deferred = plan.tasks().stream()
                .filter(task -> task.kind() == Task.Kind.DEFERRED)
                .toList();
        if (deferred.stream().noneMatch(task -> plan.upstream(task).stream().allMatch(usable))) {
            return false;
        }
        Problems problems = new Problems();
        Plan next = Planner.plan(manifest, around, problems);
        problems.failIfAny();
        if (next.tasks().stream()
                        .filter(task -> task.kind() == Task.Kind.DEFERRED)
                        .count()
                == deferred.size()) {
            return false;
        }
        plan = next;
        pruned = false;
        return true;
    }

    private void failIfAnyFailed() {
        if (failed.isEmpty()) {
            return;
        }
        failed.sort(Comparator.comparing(outcome -> outcome.task().id()));
        StringBuilder text = new StringBuilder();
        for (Outcome outcome : failed.subList(0, Math.min(QUOTED_FAILURES, failed.size()))) {
            text.append(failure(
                            outcome.task(), outcome.reason(), workshop.layout().path(outcome.log()), workshop.layout()))
                    .append('\n');
        }
        if (failed.size() > QUOTED_FAILURES) {
            text.append("In all ").append(failed.size()).append(" steps failed; summary.json lists them.\n");
        }
        throw new ReplicationFailure(text + "Mend it and build again; the steps that finished are kept.");
    }

    static String failure(Task task, String reason, Path log, Layout layout) {
        String head = "Step " + task.id() + " (" + task.spec().place() + ") failed: " + reason
                + (reason.endsWith(".") ? "" : ".");
        List<String> tail = Logs.tail(log, QUOTED_LINES);
        return tail.isEmpty()
                ? head
                : head + "\n  The end of its log, " + layout.locate(log) + ":\n    " + String.join("\n    ", tail);
    }

    /** Runs each settled step again in scratch space, and fails at the first that gives something else. */
    public void audit(Supplier<Executor> executors, Predicate<Task> chosen) {
        new Audit(workshop, examiner)
                .run(
                        outcomes().stream()
                                .filter(outcome -> outcome.record().isPresent() && chosen.test(outcome.task()))
                                .toList(),
                        executors);
    }

    private final class Host implements Scheduler.Host {
        @Override
        public Examiner.Decision examine(Task task) {
            return examiner.examine(task, gather(task.needs()), !earlier.containsKey(task.id()));
        }

        @Override
        public void starting(Attempt attempt) {
            outputs.sweep(attempt.task(), plan);
            attempt.prepare(examiner.isForced(attempt.task()));
        }

        @Override
        public Outcome ended(Attempt attempt, Ending ending, double seconds) {
            workshop.state().forget();
            Outcome outcome = attempt.judge(ending, seconds);
            outcome.record().ifPresent(record -> examiner.keep(attempt.job().key(), record, true));
            return outcome;
        }

        @Override
        public void settled(Outcome outcome) {
            if (outcome.status() == Outcome.Status.FAILED) {
                failed.add(outcome);
            }
            Outcome before = outcome.status() == Outcome.Status.UP_TO_DATE
                    ? earlier.get(outcome.task().id())
                    : null;
            outcomes.put(
                    outcome.task().id(),
                    before == null
                            ? outcome
                            : new Outcome(
                                    outcome.task(),
                                    before.status(),
                                    before.reason(),
                                    before.seconds(),
                                    outcome.record(),
                                    outcome.files(),
                                    outcome.read(),
                                    outcome.caveats()));
        }
    }
}

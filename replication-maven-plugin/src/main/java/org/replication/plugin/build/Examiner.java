package org.replication.plugin.build;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.api.Mark;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.NeededFile;

/** Decides, for a task whose upstream is settled, whether it is skipped, up to date, restored or must run. */
final class Examiner {
    sealed interface Decision {
        record Settled(Outcome outcome) implements Decision {}

        record Run(Attempt attempt) implements Decision {}
    }

    private final Workshop workshop;
    private final BuildState state;
    private final Outputs outputs;
    private final Fingerprints fingerprints;
    private final Optional<StepCache> cache;
    private final Set<String> exhibits = new HashSet<>();
    private final boolean foretell;
    private final boolean dataIsElsewhere;

    /** One that only foretells changes nothing, and settles every task. */
    Examiner(Workshop workshop, Manifest manifest, Outputs outputs, boolean foretell) {
        this.workshop = workshop;
        this.state = workshop.state();
        this.outputs = outputs;
        this.fingerprints = new Fingerprints(workshop);
        this.cache = workshop.settings()
                .cache()
                .map(folder -> new StepCache(folder, workshop.layout(), state, workshop.console()));
        this.foretell = foretell;
        this.dataIsElsewhere =
                workshop.layout().name("data").equals("data") && state.disk().isFolder("data");
        manifest.exhibits()
                .forEach(exhibit -> exhibit.files()
                        .forEach(file -> exhibits.add(workshop.layout().name(file.text()))));
    }

    Decision examine(Task task, Gathered needs, boolean mayForce) {
        Set<Caveat> caveats = caveats(task, needs);
        Optional<Gathered.Obstacle> obstacle = obstacle(task, needs);
        if (obstacle.isPresent() && obstacle.get().status() != Outcome.Status.MAY_RUN) {
            Outcome.Status status = obstacle.get().status();
            if (!foretell
                    && !task.isPlaceholder()
                    && (status == Outcome.Status.SKIPPED || status == Outcome.Status.SWITCHED_OFF)) {
                outputs.withdraw(task);
            }
            if (workshop.parameters().switchesOff(task.spec())) {
                caveats.removeIf(caveat -> !caveat.subject().equals(task.spec().when()));
            }
            return new Decision.Settled(
                    Outcome.without(task, status, obstacle.get().reason(), caveats));
        }
        if (task.kind() == Task.Kind.DEFERRED) {
            return new Decision.Settled(Outcome.without(
                    task, Outcome.Status.MAY_RUN, "the items of " + task.id() + " are not made yet", caveats));
        }
        Optional<Mark> mark = mark(task, caveats);
        Map<String, String> fingerprint = fingerprints.of(task, needs, mark);
        Optional<StepRecord> last = state.record(task.id());
        if (obstacle.isPresent() && last.isPresent()) {
            // What a step before it would make is not known, so only its other causes can be told.
            last.get().fingerprint().forEach((key, value) -> {
                if (key.equals(Fingerprints.MARK)
                        || ((key.startsWith(Fingerprints.NEED) || key.startsWith(Fingerprints.READ))
                                && !fingerprint.containsKey(key))) {
                    fingerprint.put(key, value);
                }
            });
        }
        boolean forced = mayForce && isForced(task);
        List<RerunReason> reasons;
        if (forced || last.isEmpty()) {
            reasons = List.of(
                    forced
                            ? RerunReason.Plain.FORCED
                            : state.damaged() ? RerunReason.Plain.UNREADABLE_STATE : RerunReason.Plain.NEVER_RUN);
        } else {
            reasons = Staleness.of(last.get(), fingerprint, () -> outputs.lastSeen(task), workshop.layout());
        }
        if (reasons.isEmpty()) {
            if (obstacle.isPresent()) {
                return new Decision.Settled(Outcome.without(
                        task, Outcome.Status.MAY_RUN, obstacle.get().reason(), caveats));
            }
            if (cache.isPresent() && !foretell) {
                keep(Jobs.key(task, fingerprint), last.orElseThrow(), false);
            }
            return new Decision.Settled(
                    Outcome.with(task, Outcome.Status.UP_TO_DATE, "", 0, last.orElseThrow(), needs, caveats));
        }
        String reason = RerunReason.describe(reasons);
        String key = Jobs.key(task, fingerprint);
        boolean cached = !forced && cache.isPresent() && cache.get().has(key);
        if (foretell) {
            return new Decision.Settled(Outcome.without(
                    task, Outcome.Status.WOULD_RUN, reason + (cached ? " (the cache has its result)" : ""), caveats));
        }
        if (cached) {
            outputs.prepare(task, "");
            Optional<StepRecord> restored = cache.orElseThrow().restore(task, key);
            state.forget();
            if (restored.isPresent()) {
                state.finished(task, restored.get());
                return new Decision.Settled(
                        Outcome.with(task, Outcome.Status.RESTORED, reason, 0, restored.get(), needs, caveats));
            }
        }
        Job job = new Jobs(workshop, workshop.layout()).job(task, needs.files(), fingerprint, mark);
        return new Decision.Run(new Attempt(workshop, outputs, task, job, needs, caveats, fingerprint, reason));
    }

    /** Puts a result into the cache, if there is one. */
    void keep(String key, StepRecord record, boolean fresh) {
        if (cache.isPresent()
                && record.state() == StepRecord.State.FINISHED
                && (fresh || !cache.get().has(key))) {
            cache.get().store(key, record);
        }
    }

    boolean isForced(Task task) {
        List<String> force = workshop.settings().force();
        return !force.isEmpty()
                && (force.contains("true")
                        || force.contains(task.id())
                        || force.contains(task.spec().name()));
    }

    /** A synthetic mark goes on everything. Other caveats go on exhibits only, so that they cause no long rerun. */
    Optional<Mark> mark(Task task, Set<Caveat> caveats) {
        if (caveats.isEmpty()) {
            return Optional.empty();
        }
        boolean exhibit = task.stage() == Stage.EXHIBIT
                || task.makes().stream().anyMatch(output -> exhibits.contains(output.name()));
        return exhibit || Caveat.isSynthetic(caveats) ? Caveat.mark(caveats) : Optional.empty();
    }

    private Set<Caveat> caveats(Task task, Gathered needs) {
        Set<Caveat> caveats = needs.caveats();
        for (String param : task.spec().params()) {
            workshop.parameters().caveat(param).ifPresent(caveats::add);
        }
        if (!task.spec().when().isEmpty()) {
            workshop.parameters().caveat(task.spec().when()).ifPresent(caveats::add);
        }
        if (!task.command().isEmpty() && dataIsElsewhere) {
            shadowed(task, needs)
                    .ifPresent(file -> caveats.add(new Caveat(
                            Caveat.Kind.MODIFIED,
                            task.id(),
                            "the script of step " + task.id() + " names " + file
                                    + ", which is not the file that was checked")));
        }
        if (task.kind() == Task.Kind.STAND_IN) {
            caveats.add(Caveat.standIn(task.items().getOrDefault("input", "")));
        }
        return caveats;
    }

    /** A path written into a script still leads to the study's own data folder when {@code {data}} is another. */
    private Optional<String> shadowed(Task task, Gathered needs) {
        for (Map.Entry<String, NeededFile> file :
                new Glob(Layout.DATA).select(needs.files()).entrySet()) {
            String own = "data" + file.getKey().substring(Layout.DATA.length());
            if (state.source(own)
                            .filter(digest ->
                                    !digest.content().equals(file.getValue().content()))
                            .isPresent()
                    && ScriptLoads.mentions(task, workshop.layout(), state.disk()).stream()
                            .anyMatch(named -> named.file().equals(own))) {
                return Optional.of(own);
            }
        }
        return Optional.empty();
    }

    private Optional<Gathered.Obstacle> obstacle(Task task, Gathered needs) {
        if (workshop.parameters().switchesOff(task.spec())) {
            String when = task.spec().when();
            return Optional.of(new Gathered.Obstacle(Outcome.Status.SWITCHED_OFF, "parameter " + when + " is off"));
        }
        if (task.kind() == Task.Kind.EMPTY && needs.obstacle().isEmpty()) {
            return Optional.of(new Gathered.Obstacle(
                    Outcome.Status.SKIPPED, "the foreach of step " + task.id() + " has no items"));
        }
        return needs.obstacle();
    }
}

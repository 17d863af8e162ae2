package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFile;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.plan.Need;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Surroundings;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.setup.Words;

/** Finds the files that needs come to, once the tasks that make them are settled. */
final class Gatherer {
    private final Plan plan;
    private final Surroundings around;
    private final BuildState state;
    private final Map<String, Outcome> outcomes;
    private final NavigableMap<String, NeededFile> files = new TreeMap<>();
    private final Set<Caveat> caveats = new LinkedHashSet<>();
    private Optional<Gathered.Obstacle> obstacle = Optional.empty();

    private Gatherer(Plan plan, Surroundings around, BuildState state, Map<String, Outcome> outcomes) {
        this.plan = plan;
        this.around = around;
        this.state = state;
        this.outcomes = outcomes;
    }

    static Gathered gather(
            List<Need> needs, Plan plan, Surroundings around, BuildState state, Map<String, Outcome> outcomes) {
        Gatherer gatherer = new Gatherer(plan, around, state, outcomes);
        for (Need need : needs) {
            gatherer.add(need);
        }
        return new Gathered(gatherer.files, gatherer.caveats, gatherer.obstacle);
    }

    /** Something that would have been among a need's files. */
    private record Gap(Outcome.Status status, String reason, Collection<Caveat> caveats) {}

    private void add(Need need) {
        List<Gap> gaps = new ArrayList<>();
        Glob glob = need.glob();
        List<Task> producers = plan.producers(need);
        int found = 0;
        for (Task producer : producers) {
            found += addMade(glob, producer, gaps);
        }
        if (found == 0 || !files.containsKey(glob.text())) {
            found += addInputs(glob, gaps);
        }
        if (found == 0 || !files.containsKey(glob.text())) {
            found += addSources(glob);
        }
        for (Gap gap : gaps) {
            // What is left out only because of an override changes the result as the override itself would.
            if (gap.status() == Outcome.Status.SWITCHED_OFF) {
                gap.caveats().stream()
                        .filter(caveat -> caveat.kind() == Caveat.Kind.OVERRIDDEN)
                        .forEach(caveats::add);
            }
        }
        if (need.optional() || (found > 0 && gaps.isEmpty())) {
            return;
        }
        if (found > 0) {
            List<String> reasons = gaps.stream()
                    .filter(gap -> gap.status() == Outcome.Status.SKIPPED)
                    .map(Gap::reason)
                    .distinct()
                    .toList();
            if (!reasons.isEmpty()) {
                String name = around.layout().show(glob.text());
                caveats.add(new Caveat(
                        Caveat.Kind.PARTIAL, name, "part of " + name + " is lacking: " + Words.some(reasons, 1)));
            }
        } else if (!gaps.isEmpty()) {
            gaps.forEach(gap -> caveats.addAll(gap.caveats()));
            obstruct(gaps.get(0).status(), gaps.get(0).reason());
        } else if (producers.stream().noneMatch(this::mayStillRun)) {
            addNothing(glob, producers);
        }
    }

    /** In a build that only foretells, what such a task would make is not absent. */
    private boolean mayStillRun(Task producer) {
        Outcome outcome = outcomes.get(producer.id());
        return outcome != null
                && (outcome.status() == Outcome.Status.WOULD_RUN || outcome.status() == Outcome.Status.MAY_RUN);
    }

    private int addMade(Glob glob, Task producer, List<Gap> gaps) {
        Outcome outcome = outcomes.get(producer.id());
        if (outcome == null) {
            obstruct(Outcome.Status.BLOCKED, "step " + producer.id() + " has not run");
            return 0;
        }
        switch (outcome.status()) {
            case FAILED -> obstruct(Outcome.Status.BLOCKED, "step " + producer.id() + " failed");
            case BLOCKED, MAY_RUN -> obstruct(outcome.status(), outcome.reason());
            case WOULD_RUN -> obstruct(Outcome.Status.MAY_RUN, "if " + producer.id() + " makes something new");
            case SKIPPED, SWITCHED_OFF -> gaps.add(new Gap(outcome.status(), outcome.reason(), outcome.caveats()));
            default -> {}
        }
        if (!outcome.hasResult()) {
            return 0;
        }
        Map<String, String> made = glob.select(outcome.files());
        for (Map.Entry<String, String> file : made.entrySet()) {
            String location = producer.location(file.getKey());
            files.put(
                    file.getKey(),
                    producer.kind() == Task.Kind.STAND_IN
                            ? inputFile(
                                    around.inputs().get(producer.items().getOrDefault("input", "")),
                                    location,
                                    file.getValue())
                            : new NeededFile(location, file.getValue(), Map.of(), Map.of()));
        }
        if (!made.isEmpty()) {
            caveats.addAll(outcome.caveats());
        }
        for (Map.Entry<String, String> omitted :
                outcome.record().orElseThrow().omitted().entrySet()) {
            if (glob.overlaps(new Glob(omitted.getKey()))) {
                gaps.add(new Gap(Outcome.Status.SKIPPED, omitted.getValue(), outcome.caveats()));
            }
        }
        return made.size();
    }

    private int addInputs(Glob glob, List<Gap> gaps) {
        int found = 0;
        Set<String> seen = new HashSet<>();
        for (GlobIndex.Entry<Input> entry : around.inputs().declared().overlapping(glob)) {
            Input input = entry.value();
            if (input.status() == Input.Status.ABSENT && seen.add(input.id())) {
                gaps.add(new Gap(Outcome.Status.SKIPPED, input.detail(), input.caveats()));
            }
        }
        for (InputFile file : around.inputs().files(glob)) {
            for (GlobIndex.Entry<Input> entry : around.inputs().declared().covering(file.name())) {
                Input input = entry.value();
                Optional<Digest> digest = state.source(file.found());
                if (input.status() != Input.Status.ABSENT && digest.isPresent()) {
                    files.put(
                            file.name(),
                            inputFile(input, file.found(), digest.get().content()));
                    caveats.addAll(input.caveats(file));
                    if (!state.isAsChecked(file, digest.get())) {
                        caveats.add(new Caveat(
                                Caveat.Kind.MODIFIED,
                                input.id(),
                                "input " + input.id() + " is modified: "
                                        + around.layout().show(file.found()) + " changed during this build"));
                    }
                    found++;
                }
            }
        }
        return found;
    }

    /** The study's own files: scripts, settings, and data that no input declares. */
    private int addSources(Glob glob) {
        if (Layout.within(glob.text(), Layout.OUT)) {
            return 0;
        }
        int found = 0;
        for (String name : around.disk().files(glob)) {
            if (around.inputs().declared().covering(name).isEmpty()
                    && around.isSource(name)
                    && plan.outputs().covering(name).isEmpty()) {
                Optional<Digest> digest = state.source(name);
                if (digest.isPresent()) {
                    files.put(name, new NeededFile(name, digest.get().content(), Map.of(), Map.of()));
                    found++;
                }
            }
        }
        return found;
    }

    /** An empty folder or glob of the study's own is a need that is met; a file that is not there is not. */
    private void addNothing(Glob glob, List<Task> producers) {
        String name = around.layout().show(glob.text());
        List<GlobIndex.Entry<Input>> inputs = around.inputs().declared().overlapping(glob);
        Optional<StepSpec> step = plan.wouldMake(glob);
        if (!inputs.isEmpty()) {
            caveats.addAll(inputs.get(0).value().caveats());
            obstruct(
                    Outcome.Status.SKIPPED,
                    name + " of input " + inputs.get(0).value().id() + " is absent");
        } else if (producers.isEmpty() && step.isPresent()) {
            for (Outcome other : outcomes.values()) {
                if (other.task().spec().name().equals(step.get().name())) {
                    caveats.addAll(other.caveats());
                }
            }
            obstruct(Outcome.Status.SKIPPED, "step " + step.get().name() + " has no item that makes " + name);
        } else if (!glob.isWild() && !around.disk().isFolder(glob.text())) {
            obstruct(
                    Outcome.Status.FAILED,
                    name + " does not exist"
                            + (producers.isEmpty()
                                    ? ""
                                    : ": step " + producers.get(0).id() + " did not make it"));
        }
    }

    private static NeededFile inputFile(Input input, String location, String content) {
        Map<String, String> read = input.spec().read();
        return new NeededFile(
                location,
                content,
                read.isEmpty() ? Map.of() : new TreeMap<>(read),
                input.spec().rules().types());
    }

    /** A failure upstream outweighs a doubt, and either outweighs a skip. */
    private void obstruct(Outcome.Status status, String reason) {
        if (obstacle.isEmpty() || weight(status) > weight(obstacle.get().status())) {
            obstacle = Optional.of(new Gathered.Obstacle(status, reason));
        }
    }

    private static int weight(Outcome.Status status) {
        return switch (status) {
            case BLOCKED -> 3;
            case SKIPPED, SWITCHED_OFF -> 2;
            case MAY_RUN -> 1;
            default -> 0;
        };
    }
}

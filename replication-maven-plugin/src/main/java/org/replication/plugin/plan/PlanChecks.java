package org.replication.plugin.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Place;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.setup.Words;

/** Refuses a plan that would destroy a file, or that refers to one that nothing provides. */
final class PlanChecks {
    private final Plan plan;
    private final Surroundings around;
    private final Layout layout;
    private final Problems problems;
    private final OutputChecks outputs;
    private final Manifest manifest;
    private final Set<String> provided = new HashSet<>();
    private final Set<String> results = new HashSet<>();
    private final Set<String> reported = new HashSet<>();

    PlanChecks(Manifest manifest, Plan plan, Surroundings around, Problems problems) {
        this.plan = plan;
        this.around = around;
        this.layout = around.layout();
        this.problems = problems;
        this.outputs = new OutputChecks(plan, around);
        this.manifest = manifest;
    }

    void check() {
        for (Task task : plan.tasks()) {
            if (task.kind() == Task.Kind.STEP) {
                for (Output output : task.makes()) {
                    checkOutput(task, output);
                }
            }
            for (Need need : task.needs()) {
                if (!need.optional() && !provided.contains(need.glob().text())) {
                    checkProvided("step \"" + task.id() + "\" needs", need.glob(), need.place());
                }
            }
            for (Task before : plan.upstream(task)) {
                if (before.stage().compareTo(task.stage()) > 0) {
                    once(
                            task.spec().place(),
                            "stage",
                            "step \"" + task.id() + "\" of stage " + Words.label(task.stage()) + " needs what \""
                                    + before.id() + "\" makes in the later stage " + Words.label(before.stage())
                                    + ". Change the stage of one.");
                }
            }
        }
        for (Claim claim : manifest.claims()) {
            claim.from().ifPresent(from -> checkProvided("claim \"" + claim.id() + "\" reads", from.file()));
        }
        for (Exhibit exhibit : manifest.exhibits()) {
            exhibit.files().forEach(file -> checkProvided("exhibit \"" + exhibit.id() + "\" is", file));
        }
    }

    private void checkOutput(Task task, Output output) {
        String fault = outputs.fault(task, output.glob());
        if (output.name().startsWith("../") || Layout.isAbsolute(output.name())) {
            problems.warn(
                    output.place(),
                    "step \"" + task.spec().name()
                            + "\" writes outside the study's folder, which will not work on another machine.");
        }
        if (!fault.isEmpty()) {
            once(
                    output.place(),
                    fault.substring(0, 12),
                    "step \"" + task.id() + "\" makes " + layout.show(output.name()) + ", " + fault);
        }
    }

    private void checkProvided(String who, Written file) {
        if (results.add(file.text())) {
            Glob glob = new Glob(layout.name(around.parameters().fill(file.text(), Map.of(), "")));
            checkProvided(who, glob, file.place());
            if (provided.contains(glob.text()) && plan.isUnexplained(glob, around.inputs())) {
                problems.warn(
                        file.place(),
                        who + " " + layout.show(glob.text())
                                + ", which no step makes, so it proves nothing. Add it to the \"makes\" of the step that writes it.");
            }
        }
    }

    private void checkProvided(String who, Glob glob, Place place) {
        String name = glob.text();
        if (provided.contains(name) || isProvided(glob)) {
            provided.add(name);
            return;
        }
        String start = who + " " + layout.show(name) + ", ";
        if (!reported.add(place + (who.contains("[") ? who.substring(0, who.indexOf('[')) : name))) {
            return;
        }
        Optional<String> former = around.formerMaker().apply(name);
        if (former.isPresent()) {
            problems.error(
                    place,
                    start + "which step \"" + former.get()
                            + "\" once made but no step makes now. Add it to a step's \"makes\" or, to keep it as it is, declare it under \"inputs\".");
        } else if (glob.isWild()
                && !Layout.within(name, Layout.OUT)
                && around.disk().isFolder(glob.base())) {
            problems.warn(place, start + "which matches no file.");
        } else {
            boolean built = Layout.within(name, Layout.OUT) || glob.isWild();
            problems.error(
                    place,
                    start
                            + (built ? "which no step makes." : "which does not exist and which no step makes.")
                            + suggest(name));
        }
    }

    private boolean isProvided(Glob glob) {
        if (!around.inputs().files(glob).isEmpty()
                || !plan.outputs().overlapping(glob).isEmpty()
                || plan.wouldMake(glob).isPresent()) {
            return true;
        }
        for (GlobIndex.Entry<Input> input : around.inputs().declared().overlapping(glob)) {
            if (input.value().status() != Input.Status.REAL
                    || input.glob().text().equals(glob.text())) {
                return true;
            }
        }
        return glob.isWild()
                ? around.disk().files(glob).stream().anyMatch(around::isSource)
                : around.disk().exists(glob.text()) && around.isSource(glob.text());
    }

    private String suggest(String name) {
        StepSpec step = manifest.steps().get(name);
        InputSpec input = manifest.inputs().get(name);
        if (step != null || input != null) {
            List<String> files = step != null
                    ? step.makes().stream().map(Written::text).toList()
                    : Objects.requireNonNull(input).files().stream()
                            .map(InputSpec.DeclaredFile::path)
                            .toList();
            return " It is the name of " + (step != null ? "a step" : "an input") + "; list its files instead: "
                    + Words.some(files, 3) + ".";
        }
        List<String> candidates = new ArrayList<>(plan.outputs().names());
        candidates.addAll(around.inputs().declared().names());
        String[] parts = name.split("/", -1);
        around.disk().nearest(name).ifPresent(candidates::add);
        String suggestion = Words.suggest(name, candidates);
        if (suggestion.isEmpty()) {
            String file = "/" + parts[parts.length - 1];
            return candidates.stream()
                    .filter(other -> ("/" + other).endsWith(file))
                    .findFirst()
                    .map(other -> " Did you mean \"" + other + "\"?")
                    .orElse(" Correct the path, or add it to the \"makes\" of the step that writes it.");
        }
        return suggestion;
    }

    /** A mistake in a step with thousands of items is still one mistake. */
    private void once(Place place, String kind, String message) {
        if (reported.add(place + kind)) {
            problems.error(place, message);
        }
    }
}

package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Template;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Need;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.plan.Surroundings;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.StataLog;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;
import org.replication.plugin.slurm.Cluster;

/** What can be known at {@code validate} of whether the steps will run: their programs, scripts and settings. */
final class StepChecks {
    private final Workshop workshop;
    private final Plan plan;
    private final Surroundings around;
    private final Problems problems;

    StepChecks(Workshop workshop, Plan plan, Surroundings around, Problems problems) {
        this.workshop = workshop;
        this.plan = plan;
        this.around = around;
        this.problems = problems;
    }

    void check(Manifest manifest) {
        checkSettings(manifest);
        workshop.settings().slurm().ifPresent(options -> Cluster.check(workshop.tools(), problems));
        Set<Task> skipped = new HashSet<>();
        Set<String> checked = new HashSet<>();
        for (Task task : plan.tasks()) {
            if (isSkipped(task, skipped)) {
                skipped.add(task);
            } else if (checked.add(task.spec().place() + identity(task))) {
                checkPrograms(task);
                checkScripts(task);
            }
        }
    }

    /** The items of one step are checked once, unless their program or script differs. */
    private static String identity(Task task) {
        StringBuilder identity = new StringBuilder();
        for (String argument : task.command()) {
            if (identity.isEmpty() || NamedFiles.isScript(argument)) {
                identity.append('\0').append(argument);
            }
        }
        return identity.toString();
    }

    private void checkSettings(Manifest manifest) {
        Settings settings = workshop.settings();
        for (String name : settings.force()) {
            String step = name.replaceFirst("\\[.*", "");
            boolean later = plan.task(step).filter(Task::isPlaceholder).isPresent();
            if (!name.equals("true")
                    && !name.equals("stand-in")
                    && !manifest.steps().containsKey(name)
                    && plan.task(name).isEmpty()
                    && !later) {
                Set<String> known = new LinkedHashSet<>(manifest.steps().keySet());
                plan.tasks().forEach(task -> known.add(task.id()));
                String message = "replication.force names \"" + name + "\", which is not a step of " + settings.name()
                        + "." + Words.suggest(name, known);
                report(message, settings.isKnownElsewhere(step));
            }
        }
        for (String name : settings.params().keySet()) {
            if (!manifest.params().containsKey(name)) {
                report(
                        "replication.param." + name + " is not a parameter of " + settings.name() + "."
                                + Words.suggest(name, manifest.params().keySet()),
                        settings.isKnownElsewhere(name));
            }
        }
        for (StepSpec step : manifest.steps().values()) {
            String value = workshop.parameters().value(step.when());
            if (manifest.params().containsKey(step.when())
                    && Quantities.flag(value).isEmpty()) {
                problems.error(
                        step.place(),
                        "step \"" + step.name() + "\" runs when " + step.when() + " is true, but that is \"" + value
                                + "\". Give true or false.");
            }
        }
        settings.memory()
                .filter(memory -> Quantities.megabytes(memory).isEmpty())
                .ifPresent(memory -> problems.error(
                        "replication.memory is \"" + memory + "\". Give a size with its unit, such as 16g."));
    }

    private void report(String message, boolean meantForAnotherStudy) {
        if (!meantForAnotherStudy) {
            problems.error(message);
        }
    }

    /** A step that is sure to be skipped needs no program. */
    private boolean isSkipped(Task task, Set<Task> skipped) {
        if (task.kind() == Task.Kind.EMPTY || workshop.parameters().switchesOff(task.spec())) {
            return true;
        }
        for (Need need : task.needs()) {
            List<Task> makers = plan.producers(need);
            List<GlobIndex.Entry<Input>> inputs = makers.isEmpty()
                    ? around.inputs().declared().covering(need.glob().text())
                    : List.of();
            boolean absent = !inputs.isEmpty()
                    && inputs.get(0).value().status() == Input.Status.ABSENT
                    && inputs.get(0).value().spec().optional();
            if (!need.optional()
                    && (absent || (!makers.isEmpty() && !skipped.isEmpty() && skipped.containsAll(makers)))) {
                return true;
            }
        }
        return false;
    }

    private void checkPrograms(Task task) {
        Set<String> programs = new LinkedHashSet<>();
        task.spec().tools().forEach(tool -> programs.add(tool.get(0)));
        if (task.spec().action() instanceof Action.Command command) {
            programs.add(
                    task.isPlaceholder()
                            ? command.arguments().get(0)
                            : task.command().get(0));
        }
        for (String program : programs) {
            String name = around.layout().name(program);
            boolean own = program.contains("/") && !Layout.isAbsolute(program);
            // A file of the study's that is not there is reported as a need.
            boolean excused = !Template.names(program).isEmpty()
                    || (own
                            && !program.contains(" ")
                            && (!plan.outputs().covering(name).isEmpty()
                                    || !around.disk().exists(name)));
            if (!excused && workshop.tools().find(program).isEmpty()) {
                problems.error(
                        task.spec().place(),
                        "step \"" + task.spec().name() + "\" runs " + program + (own ? ". " : ", which was not found. ")
                                + workshop.tools().remedy(program));
            }
        }
    }

    /** One script may serve several steps, each with its own files. */
    private boolean isDeclaredWithSameScript(Task task, String file) {
        return plan.tasks().stream()
                .anyMatch(other -> (other.makes(file)
                                || other.needs().stream()
                                        .anyMatch(need -> need.glob().covers(file)))
                        && identity(other).equals(identity(task)));
    }

    private void checkScripts(Task task) {
        Layout layout = around.layout();
        Predicate<String> declared = name -> task.makes(name)
                || task.needs().stream().anyMatch(need -> need.glob().covers(name));
        Set<String> warned = new HashSet<>();
        for (ScriptLoads.Load load : ScriptLoads.of(task, layout, around.disk())) {
            if (!declared.test(load.file()) && warned.add(load.file())) {
                problems.warn(
                        load.place(),
                        "this loads " + layout.show(load.file()) + ", which step \""
                                + task.spec().name()
                                + "\" does not declare, so editing it reruns nothing. Add it to the step's \"needs\".");
            }
        }
        for (ScriptLoads.Load named : ScriptLoads.mentions(task, layout, around.disk())) {
            String file = named.file();
            boolean known = !around.inputs().declared().covering(file).isEmpty()
                    || plan.outputs().covering(file).stream()
                            .anyMatch(made -> made.glob().text().equals(file));
            if (known && !declared.test(file) && !isDeclaredWithSameScript(task, file) && warned.add(file)) {
                problems.warn(
                        named.place(),
                        "this names " + layout.show(file) + ", which step \""
                                + task.spec().name()
                                + "\" does not declare. If it reads it, add it to the step's \"needs\".");
            }
        }
        if (StataLog.isUnjudged(task.command())) {
            problems.warn(
                    task.spec().place(),
                    "step \"" + task.spec().name()
                            + "\" runs Stata in a way whose errors cannot be seen. Write it as [stata, -b, do, FILE].");
        }
        List<String> paths = new ArrayList<>();
        task.command().stream().skip(1).forEach(argument -> {
            paths.add(NamedFiles.pathIn(argument));
            paths.addAll(argument.contains(" ") ? NamedFiles.pathsIn(argument) : List.of());
        });
        for (String path : paths) {
            String name = path.isEmpty() || path.length() > 1000 ? "." : layout.name(path);
            if (declared.test(name)
                    || around.disk().isFolder(name)
                    || Layout.isAbsolute(name)
                    || Layout.within(name, Layout.OUT)
                    || warned.contains(name)) {
                continue;
            }
            if (around.disk().exists(name)) {
                problems.warn(
                        task.spec().place(),
                        "step \"" + task.spec().name() + "\" is given " + layout.show(name)
                                + " but does not declare it. Add it to its \"needs\" or \"makes\".");
            } else if (NamedFiles.isScript(name)
                    && path.matches("[\\w./-]+")
                    && task.command().stream().noneMatch(word -> word.matches("-[cem]"))) {
                problems.error(
                        task.spec().place(),
                        "step \"" + task.spec().name() + "\" runs " + name + ", which does not exist."
                                + Words.suggest(
                                        name,
                                        around.disk().nearest(name).stream().toList()));
            }
        }
    }
}

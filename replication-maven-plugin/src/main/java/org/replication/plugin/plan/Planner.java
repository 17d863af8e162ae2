package org.replication.plugin.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Template;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.Foreach;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.manifest.Written;

/** Expands a manifest's steps and stand-ins into tasks. */
public final class Planner {
    private final Manifest manifest;
    private final Surroundings around;
    private final Layout layout;
    private final Problems problems;
    private final Map<String, List<Task>> expanded = new HashMap<>();
    private final GlobIndex<Task> outputs = new GlobIndex<>();
    private final GlobIndex<StepSpec> templates = new GlobIndex<>();
    private final GlobIndex<StepSpec> possible = new GlobIndex<>();

    private Planner(Manifest manifest, Surroundings around, Problems problems) {
        this.manifest = manifest;
        this.around = around;
        this.layout = around.layout();
        this.problems = problems;
    }

    /** The plan may be used only if no error was added to the problems. */
    public static Plan plan(Manifest manifest, Surroundings around, Problems problems) {
        Plan plan = new Planner(manifest, around, problems).plan();
        new PlanChecks(manifest, plan, around, problems).check();
        return plan;
    }

    private Plan plan() {
        List<Task> tasks = new ArrayList<>();
        for (Input input : around.inputs().all()) {
            if (input.status() == Input.Status.STAND_IN) {
                tasks.add(register(standIn(input.spec())));
            }
        }
        for (StepSpec step : manifest.steps().values()) {
            for (Written made : step.makes()) {
                Glob glob = new Glob(layout.name(Template.wildcards(made.text())));
                templates.add(glob, step);
                if (!(step.foreach() instanceof Foreach.Values)) {
                    possible.add(glob, step);
                }
            }
        }
        manifest.steps().values().forEach(step -> tasks.addAll(expand(step)));
        NamedFiles named = new NamedFiles(outputs, around);
        tasks.forEach(named::addTo);
        return new Plan(tasks, outputs, possible, problems);
    }

    private List<Task> expand(StepSpec step) {
        List<Task> known = expanded.putIfAbsent(step.name(), List.of());
        if (known != null) {
            return known;
        }
        List<Task> tasks;
        if (step.foreach() instanceof Foreach.Matches matches) {
            tasks = forMatches(step, matches.pattern());
        } else if (step.foreach() instanceof Foreach.Members members) {
            tasks = forMembers(step, around.inputs().get(members.input()));
        } else {
            tasks = forValues(step, ((Foreach.Values) step.foreach()).variables());
        }
        tasks.forEach(this::register);
        expanded.put(step.name(), tasks);
        return tasks;
    }

    private Task register(Task task) {
        task.makes().forEach(output -> outputs.add(output.glob(), task));
        return task;
    }

    private List<Task> forValues(StepSpec step, Map<String, List<String>> variables) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> variable : variables.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> items : combinations) {
                for (String value : variable.getValue()) {
                    Map<String, String> more = new LinkedHashMap<>(items);
                    more.put(variable.getKey(), value);
                    longer.add(more);
                }
            }
            combinations = longer;
        }
        List<Task> tasks = new ArrayList<>();
        for (Map<String, String> items : combinations) {
            tasks.add(task(step, String.join(",", items.values()), items, Map.of(), List.of()));
        }
        return tasks.isEmpty() ? List.of(placeholder(step, Task.Kind.EMPTY, List.of())) : tasks;
    }

    private List<Task> forMatches(StepSpec step, Written written) {
        FilePattern pattern = new FilePattern(layout.name(written.text()));
        templates.overlapping(pattern.glob()).forEach(entry -> expand(entry.value()));
        List<Need> whole = List.of(new Need(pattern.glob(), false, written.place()));
        SortedSet<String> names = new TreeSet<>();
        for (GlobIndex.Entry<Task> entry : outputs.overlapping(pattern.glob())) {
            if (entry.value().kind() == Task.Kind.STEP
                    && !entry.glob().isWild()
                    && pattern.glob().covers(entry.glob().text())) {
                names.add(entry.glob().text());
                continue;
            }
            Optional<Set<String>> made = around.made().apply(entry.value().id());
            if (made.isEmpty()) {
                return List.of(placeholder(step, Task.Kind.DEFERRED, whole));
            }
            names.addAll(made.get());
        }
        around.inputs().files(pattern.glob()).forEach(file -> names.add(file.name()));
        for (String name : around.disk().files(pattern.glob())) {
            if (around.isSource(name) && outputs.covering(name).isEmpty()) {
                names.add(name);
            }
        }
        Map<Map<String, String>, Set<String>> items = new LinkedHashMap<>();
        for (String name : names) {
            pattern.match(name)
                    .ifPresent(match -> items.computeIfAbsent(match.items(), key -> new LinkedHashSet<>())
                            .add(match.name()));
        }
        List<Task> tasks = new ArrayList<>();
        items.forEach((values, files) -> {
            List<Need> needs = new ArrayList<>();
            files.forEach(file -> needs.add(new Need(new Glob(file), false, written.place())));
            tasks.add(task(step, String.join(",", values.values()), values, Map.of(), needs));
        });
        return tasks.isEmpty() ? List.of(placeholder(step, Task.Kind.EMPTY, whole)) : tasks;
    }

    private List<Task> forMembers(StepSpec step, Input input) {
        List<Need> any = input.spec().files().stream()
                .limit(1)
                .map(file -> need(file, false, step))
                .toList();
        List<InputSpec.Member> members = input.members();
        if (input.status() == Input.Status.STAND_IN) {
            Optional<Set<String>> made = around.made().apply(standInId(input.spec()));
            if (made.isEmpty()) {
                return List.of(placeholder(step, Task.Kind.DEFERRED, any));
            }
            members = input.spec().members().stream()
                    .filter(member -> isMade(member, made.get()))
                    .toList();
        }
        List<Task> tasks = new ArrayList<>();
        for (InputSpec.Member member : members) {
            Map<String, String> roles = new TreeMap<>();
            member.files().forEach(file -> roles.put(file.role(), layout.name(file.path())));
            List<Need> needs = member.files().stream()
                    .map(file -> need(file, file.optional(), step))
                    .toList();
            tasks.add(task(step, member.id(), member.row(), roles, needs));
        }
        return tasks.isEmpty() ? List.of(placeholder(step, Task.Kind.EMPTY, any)) : tasks;
    }

    private boolean isMade(InputSpec.Member member, Set<String> made) {
        Predicate<InputSpec.DeclaredFile> there =
                file -> made.stream().anyMatch(new Glob(layout.name(file.path()))::covers);
        return member.files().stream().anyMatch(there)
                && member.files().stream().allMatch(there.or(InputSpec.DeclaredFile::optional));
    }

    private Need need(InputSpec.DeclaredFile file, boolean optional, StepSpec step) {
        return new Need(new Glob(layout.name(file.path())), optional, step.place());
    }

    private Task task(
            StepSpec step, String item, Map<String, String> items, Map<String, String> members, List<Need> given) {
        String id = items.isEmpty() ? step.name() : step.name() + "[" + item + "]";
        UnaryOperator<String> fill = text -> around.parameters().fill(text, items, id);
        return new Task(
                id,
                Task.Kind.STEP,
                step,
                items,
                members,
                command(step, fill),
                needs(step, fill, given),
                makes(step, fill));
    }

    private Task placeholder(StepSpec step, Task.Kind kind, List<Need> given) {
        List<Need> needs = new ArrayList<>(given);
        for (Written need : step.needs()) {
            if (Template.names(need.text()).isEmpty()) {
                needs.add(new Need(new Glob(layout.name(need.text())), false, need.place()));
            }
        }
        return new Task(
                step.name(), kind, step, Map.of(), Map.of(), List.of(), needs, makes(step, Template::wildcards));
    }

    private Task standIn(InputSpec input) {
        StepSpec step = input.standIn().orElseThrow().step();
        Map<String, Output> makes = new LinkedHashMap<>();
        for (InputSpec.DeclaredFile file : input.files()) {
            Glob glob = new Glob(layout.name(file.path()));
            makes.put(
                    glob.text(),
                    new Output(glob, file.path().endsWith("/"), input.listed() || file.optional(), input.place()));
        }
        String id = standInId(input);
        Map<String, String> items = Map.of("input", input.id());
        String place =
                makes.size() == 1 ? makes.values().iterator().next().glob().base() : Layout.DATA;
        Map<String, String> values = Map.of("input", input.id(), "file", Layout.standIn(place));
        UnaryOperator<String> fill = text -> around.parameters().fill(text, values, id);
        return new Task(
                id,
                Task.Kind.STAND_IN,
                step,
                items,
                Map.of(),
                command(step, fill),
                needs(step, fill, List.of()),
                List.copyOf(makes.values()));
    }

    private static String standInId(InputSpec input) {
        return "stand-in[" + input.id() + "]";
    }

    private static List<String> command(StepSpec step, UnaryOperator<String> fill) {
        List<String> arguments = new ArrayList<>();
        if (step.action() instanceof Action.Command command) {
            for (String argument : command.arguments()) {
                arguments.add(fill.apply(argument));
            }
        }
        return arguments;
    }

    private List<Need> needs(StepSpec step, UnaryOperator<String> fill, List<Need> given) {
        List<Need> needs = new ArrayList<>(given);
        for (Written need : step.needs()) {
            needs.add(new Need(new Glob(layout.name(fill.apply(need.text()))), false, need.place()));
        }
        for (Written need : step.optionalNeeds()) {
            needs.add(new Need(new Glob(layout.name(fill.apply(need.text()))), true, need.place()));
        }
        return needs;
    }

    private List<Output> makes(StepSpec step, UnaryOperator<String> fill) {
        List<Output> makes = new ArrayList<>();
        for (Written made : step.makes()) {
            makes.add(new Output(
                    new Glob(layout.name(fill.apply(made.text()))), made.text().endsWith("/"), false, made.place()));
        }
        return makes;
    }
}

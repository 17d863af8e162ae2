package org.replication.plugin.report;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Template;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFile;
import org.replication.plugin.manifest.Source;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.NeededFile;

/** Which step made each file, what each result rests on, and what must not be published because of it. */
public final class Lineage {
    private final Results results;
    private final Layout layout;
    private final Map<String, Outcome> makers = new HashMap<>();
    private final Map<String, Input> inputs = new HashMap<>();
    private final Map<List<String>, Boolean> naming = new HashMap<>();
    private final Set<String> restrictedFiles = new HashSet<>();
    private final Set<String> restrictedSteps = new HashSet<>();

    public Lineage(Results results) {
        this(results, location -> false);
    }

    /** {@code isCopy} knows copies of restricted inputs that are not the same to the byte. */
    public Lineage(Results results, Predicate<String> isCopy) {
        this.results = results;
        this.layout = results.layout();
        Set<String> restrictedContent = new HashSet<>();
        for (Input input : results.inputs()) {
            for (InputFile file : input.files()) {
                inputs.put(file.found(), input);
                if (input.spec().restricted()) {
                    restrictedFiles.add(file.found());
                    results.digests()
                            .of(file.found())
                            .filter(digest -> layout.path(file.found()).toFile().length() > 0)
                            .ifPresent(digest -> restrictedContent.add(digest.content()));
                }
            }
        }
        for (Outcome step : results.steps()) {
            boolean restricted = false;
            for (NeededFile file : step.read().values()) {
                if (restrictedContent.contains(file.content())
                        || (!makers.containsKey(file.location()) && isCopy.test(file.location()))) {
                    restrictedFiles.add(file.location());
                }
                restricted |= restrictedFiles.contains(file.location());
            }
            add(step, restricted || namesRestrictedInput(step.task()), restrictedContent);
        }
    }

    /** A script that spells out a restricted file's name may read it, though its step forgot to say so. */
    private boolean namesRestrictedInput(Task task) {
        if (restrictedFiles.isEmpty() || task.command().isEmpty()) {
            return false;
        }
        return naming.computeIfAbsent(
                task.command().stream()
                        .filter(word -> NamedFiles.isScript(word) || word.contains(" "))
                        .toList(),
                scripts -> ScriptLoads.mentions(task, layout, new Disk(layout)).stream()
                        .anyMatch(named -> restrictedFiles.stream()
                                .anyMatch(file -> file.equals(named.file())
                                        || (inputs.containsKey(file)
                                                && file.endsWith(named.file()
                                                        .substring(Math.max(
                                                                0, named.file().lastIndexOf('/')))
                                                        .replaceFirst("^/?", "/"))))));
    }

    private void add(Outcome step, boolean restricted, Set<String> restrictedContent) {
        if (restricted) {
            restrictedSteps.add(step.task().id());
        }
        step.record()
                .ifPresent(record -> record.made().forEach((name, content) -> {
                    makers.put(name, step);
                    if (restricted && (!isPublishable(step.task(), name) || restrictedContent.contains(content))) {
                        restrictedFiles.add(name);
                    }
                }));
    }

    private boolean isPublishable(Task task, String name) {
        return task.spec().publishable().stream()
                .map(written -> Template.wildcards(Template.fill(
                        written.text(),
                        key -> Template.isFolder(key) ? null : task.items().get(key))))
                .anyMatch(glob -> new Glob(layout.name(glob)).covers(name));
    }

    public Optional<Outcome> maker(String location) {
        return Optional.ofNullable(makers.get(location));
    }

    /** The step that makes, or would have made, the file of a claim or exhibit. */
    public Optional<Outcome> maker(Written file) {
        String name = layout.name(file.text());
        return maker(name)
                .or(() -> results.plan()
                        .flatMap(plan -> plan.producers(new Glob(Template.wildcards(name))).stream()
                                .findFirst())
                        .flatMap(this::outcome));
    }

    public Optional<Outcome> outcome(Task task) {
        return results.steps().stream()
                .filter(step -> step.task().id().equals(task.id()))
                .findFirst();
    }

    public Optional<Input> input(String location) {
        return Optional.ofNullable(inputs.get(location));
    }

    /** Whether a file is a restricted input, a copy of one, or derived from one and not marked as publishable. */
    public boolean isRestricted(String location) {
        return restrictedFiles.contains(location);
    }

    /** Whether a step read such a file, so that its log may show it. */
    public boolean isRestricted(Outcome step) {
        return restrictedSteps.contains(step.task().id());
    }

    public Set<String> restrictedFiles() {
        return Collections.unmodifiableSet(restrictedFiles);
    }

    /** Whether a file that a step made goes into a deposit: it must be the paper's own result, and free to publish. */
    public boolean isDeposited(String location) {
        return !isRestricted(location)
                && maker(location).filter(step -> step.caveats().isEmpty()).isPresent();
    }

    public static boolean isDeposited(Input input) {
        return !input.files().isEmpty() && mayBeShared(input);
    }

    public static boolean mayBeShared(Input input) {
        return !input.spec().restricted()
                && input.spec().source().map(Source::redistribute).orElse(true);
    }

    /** The step and all that it rests on, in the order in which they run. */
    public List<Outcome> upstream(Outcome step) {
        Set<String> ids = results
                .plan()
                .orElseThrow()
                .withUpstream(task -> task.id().equals(step.task().id()))
                .stream()
                .map(Task::id)
                .collect(Collectors.toSet());
        return results.steps().stream()
                .filter(other -> ids.contains(other.task().id()))
                .toList();
    }
}

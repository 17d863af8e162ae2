package org.replication.plugin.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Inputs;
import org.replication.plugin.plan.Need;
import org.replication.plugin.plan.Output;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Task;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Words;
import org.replication.plugin.slurm.Cluster;

/** Looks after the files that tasks make. What is not exactly as a step left it is set aside, never deleted. */
final class Outputs {
    private final Layout layout;
    private final BuildState state;
    private final Console console;
    private final Cluster cluster;
    private final Runnable beforeChange;

    Outputs(Workshop workshop) {
        this.layout = workshop.layout();
        this.state = workshop.state();
        this.console = workshop.console();
        this.cluster = workshop.cluster();
        this.beforeChange = workshop.beforeChange();
    }

    /** The content of each of the task's files that is there now, by location. */
    Map<String, String> present(Task task) {
        return present(task, state.digests()::of);
    }

    /** The same as of the last time that a job ended, which will do to tell whether a task is up to date. */
    Map<String, String> lastSeen(Task task) {
        return present(task, state::source);
    }

    private Map<String, String> present(Task task, Function<String, Optional<Digest>> digests) {
        Map<String, String> present = new HashMap<>();
        for (Output output : task.makes()) {
            String location = task.location(output.name());
            Optional<Digest> file = output.glob().isWild() ? Optional.empty() : digests.apply(location);
            if (file.isPresent()) {
                present.put(location, file.get().content());
                continue;
            }
            for (String name : state.disk().files(new Glob(location))) {
                // A note that explains a folder of results is not one of them.
                if (Layout.within(name, Layout.OUT)
                        || !name.substring(name.lastIndexOf('/') + 1)
                                .toLowerCase(Locale.ROOT)
                                .startsWith("readme")) {
                    digests.apply(name).ifPresent(digest -> present.put(name, digest.content()));
                }
            }
        }
        return present;
    }

    /** The declared outputs of which nothing was made. */
    List<String> lacking(Task task, Map<String, String> made, Set<String> omitted) {
        NavigableMap<String, String> sorted = new TreeMap<>(made);
        List<String> lacking = new ArrayList<>();
        for (Output output : task.makes()) {
            String location = task.location(output.name());
            if (!omitted.contains(output.name())
                    && (!output.optional() || made.isEmpty())
                    && new Glob(location).select(sorted).isEmpty()) {
                lacking.add(layout.show(location));
            }
        }
        return lacking;
    }

    /** Clears the way, so that an old file cannot pass for one that the task failed to write. */
    void prepare(Task task, String attempt) {
        beforeChange.run();
        cluster.stop(task.id());
        Optional<StepRecord> last = state.record(task.id());
        Map<String, String> made = last.map(StepRecord::made).orElse(Map.of());
        boolean unfinished = last.filter(record ->
                        record.state() == StepRecord.State.STARTED || record.state() == StepRecord.State.FAILED)
                .isPresent();
        Map<String, String> present = present(task);
        List<String> kept = new ArrayList<>();
        present.forEach((name, content) -> {
            boolean inOut = Layout.within(name, Layout.OUT);
            if (content.equals(made.get(name))
                    || (inOut && unfinished)
                    || state.digests()
                            .of(name)
                            .filter(digest -> state.isAsMade(name, digest))
                            .isPresent()) {
                SafeFiles.delete(layout.path(name));
            } else {
                Path place = setAside(name);
                if (!unfinished && (!inOut || made.containsKey(name))) {
                    kept.add(layout.locate(place));
                }
            }
            state.disown(name);
        });
        if (!kept.isEmpty()) {
            console.warn("  " + task.id() + " replaces what it had not made itself, which is kept as "
                    + Words.some(kept, 3));
        }
        state.started(task, attempt);
        createFolders(task, layout);
    }

    static void createFolders(Task task, Layout layout) {
        try {
            for (Output output : task.makes()) {
                Path path = layout.path(task.location(output.glob().base()));
                if (output.folder() || output.glob().isWild()) {
                    Files.createDirectories(path);
                } else {
                    SafeFiles.createParent(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A task that is skipped leaves no result of other days for a script to gather or a reader to trust. */
    void withdraw(Task task) {
        cluster.stop(task.id());
        state.record(task.id()).ifPresent(record -> {
            present(task).keySet().forEach(this::setAside);
            state.drop(task.id());
        });
    }

    /** Sets aside what no task of the plan makes any more. */
    void prune(Plan plan, Inputs inputs) {
        Set<String> orphans = new TreeSet<>();
        List<String> undecided = new ArrayList<>();
        for (Task task : plan.tasks()) {
            if (task.kind() == Task.Kind.DEFERRED) {
                undecided.add(task.id() + "[");
            }
        }
        for (String id : state.recorded()) {
            if (plan.task(id).isEmpty() && undecided.stream().noneMatch(id::startsWith)) {
                cluster.stop(id);
                state.record(id)
                        .ifPresent(record -> orphans.addAll(record.made().keySet()));
                state.drop(id);
            }
        }
        for (String name : state.madeOutside()) {
            if (plan.outputs().covering(name).isEmpty()) {
                orphans.addAll(state.disk().files(new Glob(name)));
                state.disown(name);
            }
        }
        orphans.removeIf(name -> !plan.outputs().covering(name).isEmpty()
                || !inputs.declared().covering(name).isEmpty()
                || !state.disk().exists(name));
        // Two inputs may share a folder of stand-ins.
        orphans.removeIf(name -> Layout.isReserved(name)
                && plan.tasks().stream()
                        .anyMatch(task -> task.kind() == Task.Kind.STAND_IN
                                && task.makes().stream()
                                        .anyMatch(output -> new Glob(task.location(output.name())).covers(name))));
        // Stand-ins can be made again at will.
        orphans.stream().filter(Layout::isReserved).map(layout::path).forEach(SafeFiles::delete);
        orphans.removeIf(Layout::isReserved);
        report(orphans, "no step makes any more");
    }

    /** Before a task gathers from {@code {out}}: a script lists the folder itself, so it must hold only what is due. */
    void sweep(Task task, Plan plan) {
        Set<String> strays = new TreeSet<>();
        for (Need need : task.needs()) {
            if (Layout.within(need.glob().text(), Layout.OUT)
                    && (need.glob().isWild()
                            || state.disk().isFolder(need.glob().text()))) {
                state.disk().files(need.glob()).stream()
                        .filter(name -> plan.outputs().covering(name).isEmpty())
                        .forEach(strays::add);
            }
        }
        report(strays, "no step declares under \"makes\", so that " + task.id() + " does not gather it");
    }

    private void report(Set<String> names, String why) {
        List<String> places =
                names.stream().map(this::setAside).map(layout::locate).toList();
        if (!places.isEmpty()) {
            console.warn("  Set aside what " + why + ": " + Words.some(places, 2));
            state.forget();
        }
    }

    /** No file replaces another. Those from outside {@code {out}} go where {@code mvn clean} does not reach. */
    Path setAside(String name) {
        boolean inOut = Layout.within(name, Layout.OUT);
        Path wanted = inOut
                ? layout.out().resolve("set-aside").resolve(name.substring(Layout.OUT.length() + 1))
                : layout.lastingState().resolve("set-aside").resolve(Layout.contained(name));
        Path place = wanted;
        try {
            SafeFiles.createParent(wanted);
            for (int copy = 2; Files.exists(place) && Files.mismatch(place, layout.path(name)) >= 0; copy++) {
                place = wanted.resolveSibling(wanted.getFileName() + "." + copy);
            }
            Files.move(layout.path(name), place, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // An item's own folder must go with its files, or a script that lists folders would still find the item.
        String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        String[] left = layout.path(folder).toFile().list();
        if (left != null
                && left.length == 0
                && folder.chars().filter(c -> c == '/').count() > (inOut ? 1 : 0)
                && !layout.isData(name)) {
            SafeFiles.delete(layout.path(folder));
        }
        return place;
    }
}

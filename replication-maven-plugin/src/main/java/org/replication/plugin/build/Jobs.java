package org.replication.plugin.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.replication.api.Mark;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.files.Template;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.Resources;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Output;
import org.replication.plugin.plan.Parameters;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.run.PackageWatch;
import org.replication.plugin.run.StepBrief;

/** Turns a task into the job that runs it in a given layout: the study's own, or an audit's copy. */
final class Jobs {
    static final String MARK = "REPLICATION_MARK";

    private final Workshop workshop;
    private final Layout layout;

    Jobs(Workshop workshop, Layout layout) {
        this.workshop = workshop;
        this.layout = layout;
    }

    static String log(Task task) {
        return Layout.OUT + "/logs/" + SafeFiles.fileName(task.id()) + ".log";
    }

    static String key(Task task, Map<String, String> fingerprint) {
        return Sha256.of(task.id() + "\0" + Sha256.of(fingerprint));
    }

    /** The folder of a task's memos, each in a folder named after the code and parameters that it is good for. */
    static String memos(Task task) {
        return Layout.OUT + "/state/memo/" + SafeFiles.fileName(task.id());
    }

    Job job(Task task, NavigableMap<String, NeededFile> files, Map<String, String> fingerprint, Optional<Mark> mark) {
        StepSpec step = task.spec();
        Parameters parameters = workshop.parameters();
        Map<String, String> params = new TreeMap<>();
        step.params().forEach(name -> params.put(name, parameters.value(name)));
        Map<String, String> settled = new HashMap<>(fingerprint);
        settled.keySet()
                .removeIf(key -> key.startsWith(Fingerprints.NEED)
                        || key.startsWith(Fingerprints.READ)
                        || key.equals(Fingerprints.MARK));
        StepBrief brief = new StepBrief(
                task.id(),
                step.action() instanceof Action.Java java ? java.className() : "",
                layout,
                task.items(),
                params,
                task.needs().stream().map(need -> need.glob().text()).toList(),
                files,
                task.members(),
                task.makes().stream().map(Output::name).toList(),
                task.kind() == Task.Kind.STAND_IN,
                parameters.seed(task.id()),
                parameters.studySeed(),
                cpus(step),
                mark.map(Mark::text).orElse(""),
                mark.filter(Mark::synthetic).isPresent(),
                memos(task) + "/" + Sha256.of(settled).substring(0, 16),
                workshop.settings().download() && !workshop.settings().offline());
        List<String> command = new ArrayList<>();
        task.command().forEach(argument -> command.add(argument(argument, task, files)));
        if (!command.isEmpty()) {
            String program = task.command().get(0);
            boolean own = program.contains("/") && !Layout.isAbsolute(program);
            command.set(
                    0,
                    own
                            ? layout.location(layout.name(program))
                            : workshop.tools().find(program).map(Path::toString).orElse(program));
        }
        Path folder = layout.state().resolve("jobs").resolve(SafeFiles.fileName(task.id()));
        return new Job(
                task.id(),
                step.name(),
                key(task, fingerprint),
                command,
                brief,
                workshop.code().classPath(),
                environment(task, brief),
                step.resources(),
                step.local() || workshop.settings().slurm().isEmpty(),
                layout.path(log(task)),
                folder);
    }

    /** A cluster's nodes may well be larger than this machine. */
    private int cpus(StepSpec step) {
        int wanted = step.resources().cpus();
        boolean onCluster = workshop.settings().slurm().isPresent() && !step.local();
        return onCluster && wanted != Resources.ALL
                ? wanted
                : Math.min(wanted, workshop.settings().threads());
    }

    /** Fills in the folders, and leads a path to the stand-in, or to the file found under another name. */
    private String argument(String argument, Task task, NavigableMap<String, NeededFile> files) {
        String path = NamedFiles.pathIn(argument);
        String name = path.isEmpty() ? "" : layout.name(path);
        String location = name.isEmpty() ? "" : locate(name, task, files);
        if (!location.equals(name)) {
            return argument.substring(0, argument.length() - path.length())
                    + layout.argument(location)
                    + (path.endsWith("/") ? "/" : "");
        }
        String led = argument;
        if (led.contains(Layout.DATA + "/")) {
            for (Map.Entry<String, NeededFile> file : files.entrySet()) {
                led = file.getKey().startsWith(Layout.DATA)
                        ? led.replace(file.getKey(), file.getValue().location())
                        : led;
            }
        }
        return Template.fill(led, folder -> Template.isFolder(folder) ? layout.argument("{" + folder + "}") : null);
    }

    private static String locate(String name, Task task, NavigableMap<String, NeededFile> files) {
        if (task.kind() == Task.Kind.STAND_IN && (task.makes(name) || name.equals(Layout.DATA))) {
            return task.location(name);
        }
        return name.equals(".") || task.makes(name) ? name : NeededFile.locate(name, files);
    }

    private Map<String, String> environment(Task task, StepBrief brief) {
        Map<String, String> environment = new TreeMap<>();
        if (!task.command().isEmpty()) {
            environment.put("REPLICATION_STEP", task.id());
            environment.put("REPLICATION_SEED", Long.toString(brief.seed()));
            environment.put("REPLICATION_DATA", layout.location(locate(Layout.DATA, task, brief.files())));
            environment.put("REPLICATION_OUT", layout.location(Layout.OUT));
            environment.put("REPLICATION_CPUS", Integer.toString(brief.cpus()));
            environment.put("REPLICATION_SYNTHETIC", Boolean.toString(brief.synthetic()));
            environment.put(MARK, brief.mark());
            task.spec()
                    .resources()
                    .megabytes()
                    .ifPresent(megabytes -> environment.put("REPLICATION_MEMORY_MB", megabytes.toString()));
            brief.params().forEach((name, value) -> environment.put("REPLICATION_PARAM_" + variable(name), value));
            brief.items().forEach((name, value) -> environment.put("REPLICATION_ITEM_" + variable(name), value));
            // Python trusts its compiled copy of a module by time stamp and size, so it could run the old code.
            environment.put("PYTHONDONTWRITEBYTECODE", "1");
            environment.put("PYTHONUNBUFFERED", "1");
        }
        task.spec()
                .env()
                .forEach((name, set) -> set.ifPresent(value -> environment.put(
                        name,
                        argument(workshop.parameters().fill(value, task.items(), task.id()), task, brief.files()))));
        if (!task.command().isEmpty()) {
            // The study's own layout even in an audit, since that is where the hooks are.
            environment.putAll(PackageWatch.variables(
                    workshop.layout(),
                    task.id(),
                    environment.containsKey("PYTHONPATH")
                            ? environment
                            : workshop.settings().environment()));
        }
        return environment;
    }

    private static String variable(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }
}

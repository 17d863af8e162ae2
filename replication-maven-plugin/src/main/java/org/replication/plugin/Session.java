package org.replication.plugin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.build.Build;
import org.replication.plugin.build.BuildState;
import org.replication.plugin.build.Workshop;
import org.replication.plugin.claims.JUnitXml;
import org.replication.plugin.claims.Judge;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.code.StudyCode;
import org.replication.plugin.fetch.Fetcher;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFinder;
import org.replication.plugin.inputs.Inputs;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.ManifestReader;
import org.replication.plugin.manifest.ManifestsAhead;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.plan.Parameters;
import org.replication.plugin.plan.Task;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Report;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.Summary;
import org.replication.plugin.report.SyntheticNotice;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.LocalExecutor;
import org.replication.plugin.run.Tools;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.slurm.Cluster;
import org.replication.plugin.slurm.SlurmExecutor;

/** A study as one Maven run has opened it. It is opened anew if another build has had a turn in between. */
final class Session implements AutoCloseable {
    private final Settings settings;
    private final Console console;
    private final Layout layout;
    private final boolean foretell;
    private final BuildState state;
    private final StudyCode code;
    private final Cluster cluster;
    private final Problems problems = new Problems();
    private Optional<Manifest> manifest = Optional.empty();
    private Optional<Build> build = Optional.empty();
    private List<Input> inputs = List.of();
    private List<Integer> summarised = List.of();
    private boolean unfinished;
    private List<Verdict> verdicts = List.of();
    private List<ExhibitResult> exhibits = List.of();

    Session(Settings settings, Console console, Layout layout, boolean foretell) {
        this.settings = settings;
        this.console = console;
        this.layout = layout;
        this.foretell = foretell;
        this.state = new BuildState(layout, !foretell);
        this.cluster = new Cluster(settings, layout, console);
        this.code = new StudyCode(layout, state.digests(), !foretell);
    }

    /** Reads the manifest, checks the inputs and plans the steps, once, and reports all that is wrong together. */
    Build open() {
        if (build.isEmpty()) {
            Optional<Manifest> early = ManifestsAhead.take(layout.study());
            manifest = early.isPresent() ? early : ManifestReader.read(layout.study(), problems);
            Optional<Build> planned = manifest.map(this::plan);
            problems.warnings().forEach(warning -> warning.lines().forEach(console::warn));
            problems.failIfAny();
            build = planned;
        }
        return build.orElseThrow();
    }

    private Build plan(Manifest read) {
        if (settings.download() && !foretell && problems.errors().isEmpty()) {
            new Fetcher(settings, layout, console).fetch(read, problems, false);
        }
        Inputs found = new InputFinder(layout, state.disk(), state.digests(), problems)
                .find(read, !foretell, state::isStandInCopy);
        inputs = List.copyOf(found.all());
        Workshop workshop = new Workshop(
                settings,
                console,
                layout,
                new Parameters(read, settings.params()),
                state,
                new Tools(layout, settings.environment()),
                code,
                cluster,
                this::markUnfinished);
        return new Build(workshop, read, found, problems, foretell);
    }

    /** If the build is killed from here on, nothing that an earlier one wrote says that all is well. */
    private void markUnfinished() {
        if (!unfinished) {
            unfinished = true;
            Report.withdraw(layout);
            if (verdicts.isEmpty()) {
                SafeFiles.delete(JUnitXml.folder(layout));
            }
            Summary.write(results("The build did not finish."));
        }
    }

    /** Writes {@code summary.json}, unless it already says all that this build knows. */
    void summarise(String failure) {
        Results results = results(failure);
        List<Integer> extent = List.of(
                results.steps().size(),
                results.claims().size(),
                results.exhibits().size(),
                failure.length());
        if (unfinished || !extent.equals(summarised)) {
            Summary.write(results);
            SyntheticNotice.write(results);
            summarised = extent;
            unfinished = false;
        }
    }

    void continueFrom(Session before) {
        verdicts = before.verdicts;
        before.build.ifPresent(earlier -> open().continueFrom(earlier));
    }

    StudyCode code() {
        return code;
    }

    Executor executor() {
        Executor local = new LocalExecutor(settings, code::loader);
        return settings.slurm().isEmpty() && !cluster.hasJobs()
                ? local
                : new SlurmExecutor(cluster, settings.slurm(), local, console);
    }

    void run(Stage stage) {
        open().run(plan -> task -> task.stage().compareTo(stage) <= 0, this::executor);
    }

    /** A claim may read what an exhibit step makes, which then runs early. */
    List<Verdict> judge() {
        Build opened = open();
        List<Claim> claims = manifest.orElseThrow().claims();
        Map<String, Written> files = new HashMap<>();
        claims.forEach(
                claim -> claim.from().ifPresent(from -> files.put(from.file().text(), from.file())));
        opened.run(
                plan -> {
                    Set<Task> makers = new HashSet<>();
                    files.values().forEach(file -> makers.addAll(plan.producers(opened.name(file))));
                    return task -> task.stage() != Stage.EXHIBIT || makers.contains(task);
                },
                this::executor);
        Judge judge = new Judge(opened, layout);
        verdicts = claims.stream().map(judge::judge).toList();
        return verdicts;
    }

    List<ExhibitResult> listExhibits() {
        Build opened = open();
        exhibits = manifest.orElseThrow().exhibits().stream()
                .map(exhibit -> ExhibitResult.of(exhibit, opened, layout))
                .toList();
        return exhibits;
    }

    Results results(String failure) {
        return new Results(
                settings,
                layout,
                manifest,
                build.map(Build::plan),
                inputs,
                build.map(Build::outcomes).orElse(List.of()),
                verdicts,
                exhibits,
                problems.errors(),
                problems.warnings(),
                failure,
                state.digests(),
                code.classPath());
    }

    /** Lets go of the state's files, for the next build's turn. */
    void pause() {
        cluster.close();
        state.close();
    }

    @Override
    public void close() {
        try (code) {
            pause();
        }
    }
}

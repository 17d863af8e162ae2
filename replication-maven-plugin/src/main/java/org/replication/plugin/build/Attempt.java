package org.replication.plugin.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.run.PackageWatch;
import org.replication.plugin.run.StataLog;
import org.replication.plugin.setup.Words;

/** One run of a task, from clearing its outputs to judging what it did. */
final class Attempt {
    private static final long FULL_DISK = 64 << 10;

    private final Workshop workshop;
    private final Outputs outputs;
    private final Task task;
    private final Job job;
    private final Gathered needs;
    private final Set<Caveat> caveats;
    private final Map<String, String> fingerprint;
    private final String reason;
    private final Map<String, Optional<Digests.Stamp>> stamps = new HashMap<>();
    private final List<String> disturbed = new ArrayList<>();

    Attempt(
            Workshop workshop,
            Outputs outputs,
            Task task,
            Job job,
            Gathered needs,
            Set<Caveat> caveats,
            Map<String, String> fingerprint,
            String reason) {
        this.workshop = workshop;
        this.outputs = outputs;
        this.task = task;
        this.job = job;
        this.needs = needs;
        this.caveats = new LinkedHashSet<>(caveats);
        this.fingerprint = new HashMap<>(fingerprint);
        this.reason = reason;
    }

    Task task() {
        return task;
    }

    Job job() {
        return job;
    }

    String reason() {
        return reason;
    }

    /** The file that only one job at a time may write: Stata's log. */
    Optional<String> exclusive() {
        return StataLog.of(task.command());
    }

    /** Whether an earlier build started this very run, on files that have not been touched since. */
    boolean wasStartedBefore() {
        Optional<StepRecord> last =
                workshop.state().record(task.id()).filter(record -> record.state() == StepRecord.State.STARTED);
        return last.isPresent() && last.get().equals(StepRecord.started(identify()));
    }

    private String identify() {
        Map<String, String> identity = new HashMap<>(Map.of("", job.key()));
        for (NeededFile file : needs.files().values()) {
            Optional<Digests.Stamp> stamp = workshop.state().digests().stamp(file.location());
            stamps.put(file.location(), stamp);
            identity.put(file.location(), stamp.map(Digests.Stamp::text).orElse(""));
        }
        return Sha256.of(identity);
    }

    void prepare(boolean forgetMemos) {
        Layout layout = workshop.layout();
        BuildState state = workshop.state();
        outputs.prepare(task, identify());
        exclusive().filter(state.disk()::exists).ifPresent(outputs::setAside);
        if (!job.isJava()) {
            PackageWatch.prepare(layout, task.id());
        }
        Path memo = layout.path(job.brief().memo());
        if (forgetMemos || !Files.exists(memo)) {
            SafeFiles.delete(layout.path(Jobs.memos(task)));
        }
        try {
            SafeFiles.createParent(job.log());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }

        if (task.command().stream().anyMatch(argument -> argument.endsWith(".py"))) {
            needs.files().values().forEach(file -> dropBytecode(layout, file.location()));
        }
    }

    /** Python would load a compiled module left by a run by hand, if an edit kept the source's size and time. */
    private static void dropBytecode(Layout layout, String name) {
        if (name.endsWith(".py") && !layout.isData(name)) {
            String module = name.substring(name.lastIndexOf('/') + 1, name.length() - 2);
            File[] compiled = layout.path(name)
                    .resolveSibling("__pycache__")
                    .toFile()
                    .listFiles((folder, file) -> file.startsWith(module) && file.endsWith(".pyc"));
            for (File file : compiled == null ? new File[0] : compiled) {
                SafeFiles.delete(file.toPath());
            }
        }
    }

    /** Records the run if it can be trusted. */
    Outcome judge(Ending ending, double seconds) {
        BuildState state = workshop.state();
        String stata = exclusive()
                .map(log -> StataLog.adopt(workshop.layout().path(log), job.log(), task.makes(log)))
                .orElse("");
        String failure = ending.isFailure() ? ending.failure() : stata;
        if (isDiskFull()) {
            failure = "the disk is full, so what it wrote may be cut short. Free some space and build again"
                    + (failure.isEmpty() ? "" : " (" + failure + ")");
        }
        Map<String, String> made = failure.isEmpty() ? outputs.present(task) : Map.of();
        List<String> lacking =
                failure.isEmpty() ? outputs.lacking(task, made, ending.omitted().keySet()) : List.of();
        if (!lacking.isEmpty()) {
            failure = "it ended without making " + Words.some(lacking, 3)
                    + ", which is missing though its \"makes\" declares it";
        }
        if (!failure.isEmpty()) {
            if (!job.isJava() && needs.files().values().stream().anyMatch(file -> Layout.isReserved(file.location()))) {
                failure +=
                        ". It was given a stand-in, which a script finds only through its arguments or REPLICATION_DATA";
            }
            markFailed();
            return new Outcome(
                    task,
                    Outcome.Status.FAILED,
                    failure,
                    seconds,
                    Optional.empty(),
                    Collections.emptyNavigableMap(),
                    needs.files(),
                    caveats);
        }
        needs.files().forEach((name, file) -> {
            if (!state.digests().stamp(file.location()).equals(stamps.get(file.location()))
                    || !state.digests()
                            .of(file.location())
                            .map(Digest::content)
                            .orElse("")
                            .equals(file.content())) {
                disturbed.add(workshop.layout().show(name));
            }
        });
        if (!disturbed.isEmpty()) {
            String text = Words.some(disturbed, 3) + " changed while step " + task.id() + " was running";
            workshop.console().warn("  " + text + ". The next build runs it again.");
            caveats.add(new Caveat(Caveat.Kind.STEP, task.id(), text));
        }
        if (job.isJava() && !ending.readMark()) {
            fingerprint.remove(Fingerprints.MARK);
        }
        StepRecord record = new StepRecord(
                disturbed.isEmpty() ? StepRecord.State.FINISHED : StepRecord.State.DISTURBED,
                fingerprint,
                made,
                ending.omitted(),
                PackageWatch.collect(workshop.layout(), task.id()),
                ending.caveats(),
                seconds,
                Instant.now().toString());
        state.finished(task, record);
        SafeFiles.delete(job.folder());
        return Outcome.with(task, Outcome.Status.RAN, reason, seconds, record, needs, caveats);
    }

    private void markFailed() {
        try {
            workshop.state().failed(task);
        } catch (UncheckedIOException full) {
            // It is on record as started, which is not trusted either; the step's own failure is the one to tell.
        }
    }

    private boolean isDiskFull() {
        return task.makes().stream()
                .limit(3)
                .map(output -> workshop.layout()
                        .path(task.location(output.glob().base()))
                        .toFile()
                        .getParentFile())
                .anyMatch(
                        folder -> folder != null && folder.getTotalSpace() > 0 && folder.getUsableSpace() < FULL_DISK);
    }
}

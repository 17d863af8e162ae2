package org.replication.plugin.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.PackageWatch;
import org.replication.plugin.run.StataLog;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Words;

/**
 * Runs steps again in a scratch copy of the study that holds only what each needs. Each gets the real build's files, so
 * the step that is named is the one at fault, not one after it.
 */
final class Audit {
    private static final long LARGEST_COPY = 64L << 20;

    private final Workshop workshop;
    private final Examiner examiner;
    private final Layout real;
    private final Path root;
    private final Layout scratch;

    Audit(Workshop workshop, Examiner examiner) {
        this.workshop = workshop;
        this.examiner = examiner;
        this.real = workshop.layout();
        this.root = real.out().resolve("audit");
        // Deep enough for paths that climb out of the study's folder.
        Path study = root.resolve("copy/of/the/study");
        Function<Path, Path> twin = folder -> {
            Path place = folder.getRoot().equals(study.getRoot())
                    ? study.resolve(real.study().relativize(folder)).normalize()
                    : folder;
            return place.startsWith(root) ? place : root.resolve(folder.equals(real.data()) ? "data" : "out");
        };
        this.scratch = new Layout(
                study,
                twin.apply(real.data()),
                twin.apply(real.out()),
                workshop.settings().startedIn());
    }

    void run(List<Outcome> outcomes, Supplier<Executor> executors) {
        int audited = 0;
        try (Executor executor = executors.get()) {
            for (Outcome outcome : outcomes) {
                Task task = outcome.task();
                if (task.makes().stream()
                        .allMatch(output -> scratch.path(
                                        task.location(output.glob().base()))
                                .startsWith(root))) {
                    repeat(outcome, executor);
                    audited++;
                    workshop.console().info("  " + task.id() + " is repeatable");
                } else {
                    workshop.console()
                            .warn("  " + task.id() + " is not audited: it writes far outside the study's folder.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ReplicationFailure("The audit was interrupted.");
        }
        SafeFiles.delete(root);
        workshop.console().info("  " + Words.count(audited, "step") + " gave the same output again");
    }

    private void repeat(Outcome outcome, Executor executor) throws IOException, InterruptedException {
        Task task = outcome.task();
        StepRecord record = outcome.record().orElseThrow();
        Set<Caveat> given = new HashSet<>(outcome.caveats());
        given.removeIf(caveat ->
                caveat.subject().equals(task.spec().name()) && record.caveats().contains(caveat.text()));
        Job job =
                new Jobs(workshop, scratch).job(task, outcome.read(), record.fingerprint(), examiner.mark(task, given));
        furnish(outcome, job);
        BlockingQueue<Ending> end = new LinkedBlockingQueue<>();
        executor.reserve(job);
        executor.start(List.of(job), (ended, ending, seconds) -> end.add(ending));
        Ending ending = end.take();
        executor.judged(job);
        String stata = StataLog.of(task.command())
                .map(log -> StataLog.adopt(scratch.path(log), job.log(), task.makes(log)))
                .orElse("");
        if (ending.isFailure() || !stata.isEmpty()) {
            throw new ReplicationFailure(
                    Build.failure(task, ending.isFailure() ? ending.failure() : stata, job.log(), real)
                            + "\nIt is not repeatable in a copy that holds only what it declares. Add what else it reads to its \"needs\".");
        }
        Set<String> names = new TreeSet<>(record.made().keySet());
        task.makes().forEach(output -> names.addAll(new Disk(scratch).files(new Glob(task.location(output.name())))));
        for (String name : names) {
            Path again = scratch.path(name);
            if (!Files.isRegularFile(again)
                    || !Digest.of(again).content().equals(record.made().get(name))) {
                throw new ReplicationFailure(
                        "Step " + task.id() + " (" + task.spec().place()
                                + ") is not repeatable: run again on the same files, it made a different "
                                + real.show(name) + ".\n  First: " + real.locate(name) + "\n  Again: "
                                + real.locate(again) + (Files.exists(again) ? "" : " (not made)")
                                + "\n  Look for random numbers not seeded from REPLICATION_SEED, a date or a path written into the file, or an order that depends on threads.");
            }
        }
    }

    private void furnish(Outcome outcome, Job job) throws IOException {
        Task task = outcome.task();
        SafeFiles.delete(root);
        Files.createDirectories(scratch.study());
        SafeFiles.createParent(job.log());
        PackageWatch.prepare(real, task.id());
        Set<String> names = new TreeSet<>();
        outcome.read().values().forEach(file -> names.add(file.location()));
        ScriptLoads.of(task, real, workshop.state().disk()).forEach(load -> names.add(load.file()));
        for (String name : names) {
            Path copy = scratch.path(name);
            if (copy.startsWith(root) && !task.makes(name)) {
                SafeFiles.createParent(copy);
                if (Files.size(real.path(name)) > LARGEST_COPY && File.separatorChar == '/') {
                    Files.createSymbolicLink(copy, real.path(name));
                } else {
                    Files.copy(real.path(name), copy, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        Outputs.createFolders(task, scratch);
    }
}

package org.replication.plugin.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.Tools;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/**
 * The jobs that a study has on a cluster. Each is written down before it is submitted, by a name of its own, so that a
 * build that is killed at any moment leaves none that the next cannot find.
 */
public final class Cluster implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Layout layout;
    private final Console console;
    private final Slurm slurm;
    private final Journal tickets;
    private final String studyMark;
    private Slurm.@Nullable Jobs leftBehind;

    public Cluster(Settings settings, Layout layout, Console console) {
        this.layout = layout;
        this.console = console;
        this.slurm = new Slurm(new Tools(layout, settings.environment()), settings.environment());
        this.tickets = new Journal(layout.state().resolve("cluster-jobs"), true);
        this.studyMark = "." + Sha256.of(layout.out().toString()).substring(0, 8) + ".";
    }

    /** What a build that is to use Slurm lacks. */
    public static void check(Tools tools, Problems problems) {
        List<String> lacking = Slurm.PROGRAMS.stream()
                .filter(program -> tools.find(program).isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            problems.error(
                    "replication.executor is slurm, but " + String.join(", ", lacking)
                            + " cannot be found. Run Maven on the cluster's login node, or leave the property out to run here.");
        }
    }

    /** Whether an earlier build left jobs. */
    public boolean hasJobs() {
        return !tickets.keys().isEmpty();
    }

    Slurm slurm() {
        return slurm;
    }

    /** A name for a new array, which is also that of its folder. */
    String newName(String step) {
        return step.replaceAll("[^A-Za-z0-9_-]", "_")
                + studyMark
                + Long.toString(System.currentTimeMillis(), 36)
                + Long.toString(Math.floorMod(System.nanoTime(), 46_656), 36);
    }

    Path folder(String place) {
        return layout.state().resolve("cluster").resolve(place);
    }

    void note(Job job, String place) {
        tickets.put(job.id(), List.of(job.key(), place));
    }

    void forget(String id) {
        tickets.remove(id);
    }

    /** Where an earlier build submitted this very job, if that is still at work or has ended well. */
    Optional<String> resumable(Job job) {
        List<String> ticket = tickets.get(job.id());
        if (ticket.size() != 2 || !ticket.get(0).equals(job.key())) {
            return Optional.empty();
        }
        String place = ticket.get(1);
        Slurm.Entry entry = leftBehind().at(place).orElse(null);
        boolean usable = entry == null
                ? JobScript.receipt(job.in(folder(place)))
                        .filter(receipt -> receipt.exitCode() == 0)
                        .isPresent()
                : !entry.hasEnded() || entry.state().equals("COMPLETED");
        return usable ? Optional.of(place) : Optional.empty();
    }

    /** Cancels what an earlier build left running for a task, and waits until it can write no more. */
    public void stop(String id) {
        List<String> ticket = tickets.get(id);
        if (ticket.size() == 2) {
            cancel(jobs -> jobs.at(ticket.get(1)).stream());
            forget(id);
        }
    }

    /** Cancels this study's jobs that nothing is known of, as after {@code mvn clean}. */
    void stopStrays() {
        List<String> places = tickets.keys().stream()
                .map(tickets::get)
                .flatMap(ticket -> ticket.stream().skip(1))
                .toList();
        cancel(jobs -> {
            Set<Slurm.Entry> known =
                    places.stream().flatMap(place -> jobs.at(place).stream()).collect(Collectors.toSet());
            return jobs.byPlace().values().stream()
                    .filter(entry -> entry.place().contains(studyMark) && !known.contains(entry));
        });
        if (places.isEmpty()) {
            SafeFiles.delete(folder(""));
        }
    }

    private void cancel(Function<Slurm.Jobs, Stream<Slurm.Entry>> chosen) {
        Supplier<List<String>> active = () -> chosen.apply(leftBehind())
                .filter(entry -> !entry.hasEnded())
                .map(Slurm.Entry::id)
                .toList();
        List<String> ids = active.get();
        if (ids.isEmpty()) {
            return;
        }
        console.info("  Cancelling Slurm job " + Words.some(ids, 3) + " of an earlier build, which is out of date.");
        try {
            slurm.cancel(ids);
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            for (long pause = 500; !active.get().isEmpty(); pause = Math.min(10_000, pause * 2)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new Slurm.Refusal("it has not ended");
                }
                Thread.sleep(pause);
                leftBehind = null;
            }
        } catch (Slurm.Refusal e) {
            throw new ReplicationFailure(
                    "Slurm job " + Words.some(ids, 3) + " of an earlier build could not be cancelled (" + e.getMessage()
                            + "). Build again when it has ended.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ReplicationFailure("The build was interrupted.");
        }
    }

    /** The queue as this build first saw it. */
    private Slurm.Jobs leftBehind() {
        if (leftBehind == null) {
            try {
                leftBehind = slurm.queue();
            } catch (Slurm.Refusal e) {
                throw new ReplicationFailure("Slurm cannot be asked which of this study's jobs are running: "
                        + e.getMessage() + "\nBuild again when squeue works"
                        + (hasJobs()
                                ? " or, if no job is left, delete "
                                        + layout.locate(layout.state().resolve("cluster-jobs")) + "."
                                : "."));
            }
        }
        return leftBehind;
    }

    @Override
    public void close() {
        tickets.close();
        leftBehind = null;
    }
}

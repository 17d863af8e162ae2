package org.replication.plugin.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.StepMain;
import org.replication.plugin.setup.Words;

/** One job in Slurm's hands, and the judging of its end from the queue and its receipt. */
final class Submission {
    /** A job that Slurm has forgotten has most likely been gone for a while. */
    private static final Duration LONGEST_WAIT_FOR_LOST = Duration.ofSeconds(20);

    record End(Ending ending, double seconds) {}

    private final Job job;
    private final Job placed;
    private final String place;
    private final Executor.Listener listener;
    private volatile Optional<Slurm.Entry> seen = Optional.empty();
    private boolean gone;
    private long overSince;

    Submission(Job job, String place, Path folder, Executor.Listener listener) {
        this.job = job;
        this.placed = job.in(folder);
        this.place = place;
        this.listener = listener;
    }

    Job job() {
        return job;
    }

    /** The job with the folder in which its script lies. */
    Job placed() {
        return placed;
    }

    String name() {
        return place.substring(0, place.lastIndexOf('/'));
    }

    /** Whether Slurm has nothing more to say of it. */
    boolean isOver() {
        return overSince != 0;
    }

    /** Takes in an answer of squeue, and tells whether it is news. */
    boolean update(Slurm.Jobs queue) {
        if (isOver()) {
            return false;
        }
        Slurm.Entry entry = queue.at(place).orElse(null);
        boolean news = entry == null
                || !entry.state().equals(seen.map(Slurm.Entry::state).orElse(""));
        gone = entry == null;
        seen = entry == null ? seen : Optional.of(entry);
        overSince = entry == null || entry.hasEnded() ? System.nanoTime() | 1 : 0;
        return news;
    }

    /** Empty while it runs, or while its files may still be on their way. */
    Optional<End> end(Duration delay) {
        if (!isOver()) {
            return Optional.empty();
        }
        Duration waited = Duration.ofNanos(System.nanoTime() - overSince);
        String state = gone ? "" : seen.orElseThrow().state();
        Optional<JobScript.Receipt> receipt = JobScript.receipt(placed);
        long seconds = receipt.map(JobScript.Receipt::seconds).orElse(0L);
        int exitCode = receipt.map(JobScript.Receipt::exitCode).orElse(0);
        if (exitCode == 137
                && job.resources()
                        .timeout()
                        .filter(limit -> seconds + 1 >= limit.toSeconds())
                        .isPresent()
                && (gone || state.equals("FAILED"))) {
            state = "TIMEOUT";
        }
        if (exitCode != 0 || !(gone || state.equals("COMPLETED"))) {
            return failed(explain(state.isEmpty() ? "FAILED" : state, exitCode), seconds);
        }
        List<String> unseen = receipt.map(JobScript.Receipt::unseen).orElse(List.of("its receipt"));
        if (unseen.isEmpty()) {
            return Optional.of(new End(StepMain.ending(placed, 0), (double) seconds));
        }
        if (gone && receipt.isEmpty()) {
            boolean patient = waited.compareTo(delay) < 0 && waited.compareTo(LONGEST_WAIT_FOR_LOST) < 0;
            return patient
                    ? Optional.empty()
                    : failed(
                            "vanished from the queue without a result, as a job that is cancelled before it begins may; its last state was "
                                    + seen.map(Slurm.Entry::state).orElse("unknown"),
                            0);
        }
        return waited.compareTo(delay) < 0
                ? Optional.empty()
                : failed(
                        "ended as COMPLETED, but " + Words.some(unseen, 2) + " did not show on this machine within "
                                + delay.toSeconds()
                                + " s. Check that the study is on the shared file system, or raise replication.slurm.delay",
                        seconds);
    }

    private static String explain(String state, int exitCode) {
        return "ended as " + state
                + switch (state) {
                    case "TIMEOUT" -> ": it timed out. Raise the step's \"timeout\" if it needs longer";
                    case "OUT_OF_MEMORY" -> ": it ran out of memory. Raise the step's \"memory\"";
                    default -> exitCode == 0 ? "" : ": " + StepMain.exited(exitCode);
                };
    }

    private Optional<End> failed(String how, long seconds) {
        return Optional.of(new End(
                Ending.failed("Slurm job " + seen.map(Slurm.Entry::id).orElse(name()) + " " + how), (double) seconds));
    }

    /** Slurm's own words on a failure, such as why it stopped the job, go at the end of the step's log. */
    void tell(End end) {
        Path said = placed.folder().resolveSibling(placed.folder().getFileName() + ".out");
        try {
            if (end.ending().isFailure() && Files.exists(said)) {
                Files.write(job.log(), Files.readAllBytes(said), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        } catch (IOException unreadable) {
            // The failure is told all the same.
        }
        listener.ended(job, end.ending(), end.seconds());
    }

    String progress() {
        return seen.map(entry -> "Slurm job " + entry.id() + " " + entry.state()
                        + (entry.state().equals("PENDING")
                                ? " (" + entry.reason() + ")"
                                : " " + StepMain.progress(placed)))
                .orElse("submitted to Slurm");
    }
}

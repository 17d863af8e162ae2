package org.replication.plugin.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.Job;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.SlurmOptions;
import org.replication.plugin.setup.Words;

/** Runs jobs on a Slurm cluster that shares this machine's file system, and local steps here. */
public final class SlurmExecutor implements Executor {
    private static final long SHORTEST_POLL = 2_000;
    private static final long LONGEST_POLL = 30_000;
    private static final long LONGEST_OUTAGE = 900_000;

    private final Cluster cluster;
    private final Optional<SlurmOptions> options;
    private final Executor local;
    private final Console console;
    private final Map<String, Submission> submitted = new ConcurrentHashMap<>();
    private final Map<String, String> resumed = new HashMap<>();
    private final Set<String> reserved = ConcurrentHashMap.newKeySet();
    private final Thread watcher = new Thread(this::watch, "Slurm watcher");
    private final Thread onInterrupt = new Thread(this::cancelAll);
    private volatile boolean closed;
    private volatile long lastNews;
    private boolean begun;

    /** Without options nothing is submitted, but what an earlier build left on the cluster is still picked up. */
    public SlurmExecutor(Cluster cluster, Optional<SlurmOptions> options, Executor local, Console console) {
        this.cluster = cluster;
        this.options = options;
        this.local = local;
        this.console = console;
    }

    @Override
    public boolean resume(Job job) {
        Optional<String> place = cluster.resumable(job);
        place.ifPresent(found -> resumed.put(job.id(), found));
        return place.isPresent();
    }

    private boolean isLocal(Job job) {
        return !resumed.containsKey(job.id()) && (job.local() || options.isEmpty());
    }

    @Override
    public boolean reserve(Job job) {
        if (!begun) {
            begun = true;
            cluster.stopStrays();
            watcher.setDaemon(true);
            watcher.start();
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        }
        return isLocal(job)
                ? local.reserve(job)
                : reserved.size() < options.map(SlurmOptions::mostJobs).orElse(Integer.MAX_VALUE)
                        && reserved.add(job.id());
    }

    @Override
    public void start(List<Job> jobs, Listener listener) {
        local.start(jobs.stream().filter(this::isLocal).toList(), listener);
        Map<String, List<Job>> bySteps = new LinkedHashMap<>();
        for (Job job : jobs) {
            String place = resumed.get(job.id());
            if (place != null) {
                submitted.put(job.id(), new Submission(job, place, cluster.folder(place), listener));
            } else if (!isLocal(job)) {
                bySteps.computeIfAbsent(job.step() + job.resources(), step -> new ArrayList<>())
                        .add(job);
            }
        }
        List<String> pickedUp =
                jobs.stream().map(Job::id).filter(resumed::containsKey).toList();
        if (!pickedUp.isEmpty()) {
            console.info("  Picked up the Slurm jobs of an earlier build: " + Words.some(pickedUp, 4));
        }
        for (List<Job> items : bySteps.values()) {
            int size = items.size() == 1 ? 1 : cluster.slurm().largestArray();
            for (int from = 0; from < items.size(); from += size) {
                submit(items.subList(from, Math.min(items.size(), from + size)), listener);
            }
        }
        lastNews = System.currentTimeMillis();
    }

    /** Holds the lock that the watcher takes to ask, so that no job is missed for being newer than the answer. */
    private synchronized void submit(List<Job> items, Listener listener) {
        if (closed) {
            throw new ReplicationFailure("The build was interrupted.");
        }
        String name = cluster.newName(items.get(0).step());
        List<Submission> array = new ArrayList<>();
        for (Job job : items) {
            String place = name + "/" + array.size();
            Submission submission = new Submission(job, place, cluster.folder(place), listener);
            SafeFiles.delete(job.log());
            JobScript.write(submission.placed());
            cluster.note(job, place);
            array.add(submission);
        }
        SlurmOptions given = options.orElseThrow();
        try {
            cluster.slurm()
                    .submit(
                            requests(items.get(0), items.size(), name, cluster.folder(name), given),
                            JobScript.forArray(cluster.folder(name), items.size(), given.delay()));
            array.forEach(submission -> submitted.put(submission.job().id(), submission));
            console.info("  Submitted to Slurm: "
                    + Words.some(items.stream().map(Job::id).toList(), 4));
        } catch (Slurm.Refusal refusal) {
            // An sbatch that timed out may have got through all the same.
            cancel(name);
            array.forEach(submission -> finish(
                    submission, new Submission.End(Ending.failed("Slurm refused it: " + refusal.getMessage()), 0)));
        }
    }

    /** Of two like options sbatch takes the later, so the person's are defaults that a step's own needs replace. */
    static List<String> requests(Job job, int items, String name, Path folder, SlurmOptions options) {
        List<String> requests = new ArrayList<>(List.of("--nodes=1", "--ntasks=1", "--export=ALL"));
        if (!options.partition().isEmpty()) {
            requests.add("--partition=" + options.partition());
        }
        if (!options.account().isEmpty()) {
            requests.add("--account=" + options.account());
        }
        requests.addAll(options.extra());
        requests.add("--cpus-per-task=" + job.brief().cpus());
        // A Java step's memory is its heap, and the JVM needs some besides.
        job.resources()
                .megabytes()
                .ifPresent(megabytes ->
                        requests.add("--mem=" + (job.isJava() ? megabytes + megabytes / 8 + 256 : megabytes) + "M"));
        job.resources().timeout().ifPresent(limit -> requests.add("--time=" + (limit.toMillis() + 59_999) / 60_000));
        // A requeued job would start again over its own half-written files.
        requests.addAll(List.of(
                "--no-requeue",
                "--job-name=" + name,
                "--chdir=" + folder,
                "--output=" + (items == 1 ? "0" : "%a") + ".out"));
        if (items > 1) {
            requests.add("--array=0-" + (items - 1));
        }
        return requests;
    }

    /** Asks less often the longer nothing has changed. */
    private void watch() {
        long lastAsked = System.currentTimeMillis();
        long lastAnswered = lastAsked;
        Duration delay = options.map(SlurmOptions::delay).orElse(Duration.ofMinutes(1));
        while (!closed) {
            LockSupport.parkNanos(250_000_000);
            long now = System.currentTimeMillis();
            if (submitted.values().stream().allMatch(Submission::isOver)) {
                lastAnswered = now;
            } else if (now - lastAsked >= Math.min(LONGEST_POLL, Math.max(SHORTEST_POLL, (now - lastNews) / 4))) {
                try {
                    ask();
                    lastAnswered = now;
                } catch (Slurm.Refusal outage) {
                    if (lastAnswered >= lastAsked) {
                        console.warn("  Slurm does not answer, so we keep asking: " + outage.getMessage());
                    }
                    if (now - lastAnswered > LONGEST_OUTAGE) {
                        giveUp("Slurm has not answered for 15 minutes: " + outage.getMessage());
                    }
                }
                lastAsked = now;
            }
            for (Submission submission : submitted.values()) {
                submission.end(delay).filter(end -> !closed).ifPresent(end -> finish(submission, end));
            }
        }
    }

    private synchronized void ask() throws Slurm.Refusal {
        List<Submission> open = List.copyOf(submitted.values());
        Slurm.Jobs queue = cluster.slurm().queue();
        for (Submission submission : open) {
            if (submission.update(queue)) {
                lastNews = System.currentTimeMillis();
            }
        }
    }

    /** Any of them that is still running is a stray to the next build, which stops it. */
    private void giveUp(String reason) {
        submitted.values().forEach(submission -> finish(submission, new Submission.End(Ending.failed(reason), 0)));
    }

    private void finish(Submission submission, Submission.End end) {
        submitted.remove(submission.job().id());
        reserved.remove(submission.job().id());
        submission.tell(end);
    }

    @Override
    public void judged(Job job) {
        resumed.remove(job.id());
        cluster.forget(job.id());
    }

    @Override
    public String progress(Job job) {
        Submission submission = submitted.get(job.id());
        return submission == null ? local.progress(job) : submission.progress();
    }

    private synchronized void cancelAll() {
        closed = true;
        submitted.values().stream().map(Submission::name).distinct().forEach(this::cancel);
    }

    private void cancel(String name) {
        try {
            cluster.slurm().cancelNamed(name);
        } catch (Slurm.Refusal e) {
            console.warn("  The Slurm job " + name + " could not be cancelled: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        try (local;
                cluster) {
            cancelAll();
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and does the same.
        }
    }
}

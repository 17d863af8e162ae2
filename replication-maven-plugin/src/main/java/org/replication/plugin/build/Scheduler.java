package org.replication.plugin.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Ending;
import org.replication.plugin.run.Executor;
import org.replication.plugin.run.Job;
import org.replication.plugin.setup.ReplicationFailure;

/** Takes a set of tasks through to their outcomes, each as soon as those before it allow. */
final class Scheduler {
    /** What the scheduler asks of the build. */
    interface Host {
        Examiner.Decision examine(Task task);

        void starting(Attempt attempt);

        Outcome ended(Attempt attempt, Ending ending, double seconds);

        void settled(Outcome outcome);
    }

    private record End(Job job, Ending ending, double seconds) {}

    private final Host host;
    private final Executor executor;
    private final BuildLog log;
    private final Map<Task, List<Task>> downstream = new HashMap<>();
    private final Map<Task, Integer> awaited = new HashMap<>();
    private final Deque<Task> ready = new ArrayDeque<>();
    private final Deque<Attempt> waitingHere = new ArrayDeque<>();
    private final Deque<Attempt> waitingForCluster = new ArrayDeque<>();
    private final Set<Attempt> resumed = new HashSet<>();
    private final Map<String, Deque<Attempt>> exclusive = new HashMap<>();
    private final Map<String, Attempt> running = new HashMap<>();
    private final BlockingQueue<End> ends = new LinkedBlockingQueue<>();

    Scheduler(Host host, Executor executor, BuildLog log) {
        this.host = host;
        this.executor = executor;
        this.log = log;
    }

    /** A failure stops only what rests on it, so that days of other work go on. */
    void run(List<Task> tasks, Plan plan) {
        for (Task task : tasks) {
            downstream.put(task, new ArrayList<>(0));
        }
        for (Task task : tasks) {
            int count = 0;
            for (Task before : plan.upstream(task)) {
                List<Task> after = downstream.get(before);
                if (after != null) {
                    after.add(task);
                    count++;
                }
            }
            if (count == 0) {
                ready.add(task);
            } else {
                awaited.put(task, count);
            }
        }
        for (examineReady(); !running.isEmpty() || waiting() > 0; examineReady()) {
            startWaiting();
            awaitEnd();
        }
    }

    private void examineReady() {
        for (Task task = ready.poll(); task != null; task = ready.poll()) {
            Examiner.Decision decision = host.examine(task);
            if (decision instanceof Examiner.Decision.Settled settled) {
                settle(settled.outcome());
            } else if (decision instanceof Examiner.Decision.Run run) {
                Attempt attempt = run.attempt();
                Deque<Attempt> turns = attempt.exclusive()
                        .map(file -> exclusive.computeIfAbsent(file, key -> new ArrayDeque<>()))
                        .orElseGet(ArrayDeque::new);
                turns.add(attempt);
                if (turns.size() == 1) {
                    enqueue(attempt);
                }
            }
        }
    }

    private void enqueue(Attempt attempt) {
        if (attempt.wasStartedBefore() && executor.resume(attempt.job())) {
            resumed.add(attempt);
        }
        (attempt.job().local() && !resumed.contains(attempt) ? waitingHere : waitingForCluster).add(attempt);
    }

    private int waiting() {
        return waitingHere.size() + waitingForCluster.size();
    }

    /** Strictly in turn, so that small jobs cannot keep a large one waiting for ever. */
    private void startWaiting() {
        List<Job> jobs = new ArrayList<>();
        for (Deque<Attempt> queue : List.of(waitingHere, waitingForCluster)) {
            while (!queue.isEmpty() && executor.reserve(queue.getFirst().job())) {
                Attempt attempt = queue.removeFirst();
                if (!resumed.remove(attempt)) {
                    host.starting(attempt);
                }
                running.put(attempt.job().id(), attempt);
                log.started(attempt);
                jobs.add(attempt.job());
            }
        }
        if (!jobs.isEmpty()) {
            executor.start(jobs, (job, ending, seconds) -> ends.add(new End(job, ending, seconds)));
        }
    }

    private void awaitEnd() {
        try {
            for (End end = ends.poll(500, TimeUnit.MILLISECONDS); end != null; end = ends.poll()) {
                Attempt attempt =
                        Objects.requireNonNull(running.remove(end.job().id()));
                settle(host.ended(attempt, end.ending(), end.seconds()));
                executor.judged(end.job());
                attempt.exclusive().map(exclusive::get).ifPresent(turns -> {
                    turns.removeFirst();
                    turns.stream().findFirst().ifPresent(this::enqueue);
                });
            }
            log.tick(executor, waiting());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ReplicationFailure("The build was interrupted. The steps that finished are kept.");
        }
    }

    private void settle(Outcome outcome) {
        host.settled(outcome);
        log.settled(outcome);
        for (Task after : downstream.getOrDefault(outcome.task(), List.of())) {
            if (awaited.merge(after, -1, Integer::sum) == 0) {
                ready.add(after);
            }
        }
    }
}

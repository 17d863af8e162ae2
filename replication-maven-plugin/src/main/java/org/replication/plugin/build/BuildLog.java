package org.replication.plugin.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Executor;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Words;

/** Tells the console what one goal's tasks did, in whole lines that read as well in a batch log. */
final class BuildLog {
    private static final double FIRST_NEWS = 5;
    private static final double LONGEST_SILENCE = 600;
    private static final int LINES_FOR_A_STEP = 150;
    private static final int SHOWN_RUNNING = 8;
    private static final int NAMED_ITEMS = 3;

    private static final class Watch {
        final Attempt attempt;
        final long start = System.nanoTime();
        double next = FIRST_NEWS;

        Watch(Attempt attempt) {
            this.attempt = attempt;
        }
    }

    private final Console console;
    private final Map<String, Watch> running = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, List<Task>> skipped = new LinkedHashMap<>();
    private int upToDate;

    BuildLog(Console console) {
        this.console = console;
    }

    void started(Attempt attempt) {
        running.put(attempt.task().id(), new Watch(attempt));
    }

    /** News of long steps, ever more seldom. */
    void tick(Executor executor, int waiting) {
        int shown = 0;
        for (Watch watch : running.values()) {
            if (++shown > SHOWN_RUNNING) {
                break;
            }
            double seconds = (System.nanoTime() - watch.start) / 1e9;
            if (seconds >= watch.next) {
                String progress = executor.progress(watch.attempt.job());
                String detail = progress.isEmpty() && watch.next == FIRST_NEWS ? watch.attempt.reason() : progress;
                console.info(line(
                        watch.attempt.task().id(),
                        "running for " + Words.duration(seconds),
                        detail + (waiting > 0 && shown == 1 ? " (" + waiting + " waiting)" : "")));
                watch.next = seconds + Math.min(LONGEST_SILENCE, Math.max(10, seconds / 2));
            }
        }
    }

    void settled(Outcome outcome) {
        String id = outcome.task().id();
        running.remove(id);
        switch (outcome.status()) {
            case UP_TO_DATE -> upToDate++;
            case RAN -> report(outcome, "ran in " + Words.duration(outcome.seconds()));
            case RESTORED -> report(outcome, "restored");
            case WOULD_RUN -> report(outcome, "would run");
            case MAY_RUN -> report(outcome, "may run");
            case FAILED ->
                console.error(
                        line(id, "failed", outcome.reason().lines().findFirst().orElse("")));
            default ->
                skipped.computeIfAbsent(outcome.reason(), reason -> new ArrayList<>())
                        .add(outcome.task());
        }
    }

    private void report(Outcome outcome, String what) {
        int count = lines.merge(outcome.task().spec().name(), 1, Integer::sum);
        if (count <= LINES_FOR_A_STEP) {
            console.info(line(outcome.task().id(), what, outcome.reason()));
        } else if (count % 100 == 0) {
            console.info(line(outcome.task().spec().name(), count + " items so far", ""));
        }
    }

    void close() {
        lines.forEach((step, count) -> {
            if (count > LINES_FOR_A_STEP) {
                console.info(line(step, count + " items in all", ""));
            }
        });
        skipped.forEach((reason, tasks) -> console.info(line(Words.some(names(tasks), 4), "skipped", reason)));
        if (upToDate > 0) {
            console.info("  " + Words.count(upToDate, "step") + " up to date");
        }
    }

    /** More than a few items of one step are counted instead of named. */
    private static List<String> names(List<Task> tasks) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        tasks.forEach(task -> ids.computeIfAbsent(task.spec().name(), step -> new ArrayList<>())
                .add(task.id()));
        List<String> names = new ArrayList<>();
        ids.forEach((step, items) ->
                names.addAll(items.size() > NAMED_ITEMS ? List.of(step + " (" + items.size() + " items)") : items));
        return names;
    }

    private static String line(String id, String what, String detail) {
        return ("  " + id + " ".repeat(Math.max(1, 28 - id.length())) + what
                        + " ".repeat(Math.max(2, 15 - what.length())) + detail)
                .stripTrailing();
    }
}

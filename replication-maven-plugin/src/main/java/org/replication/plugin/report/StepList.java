package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.build.StepRecord;
import org.replication.plugin.document.Html;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.Logs;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.setup.Words;

/** Each step with what it read, made and printed. Its links lead from any result back to the files it rests on. */
final class StepList {
    private static final int LOG_LINES = 20;
    private static final int MOST_FILES = 200;
    private static final int MOST_LOGS = 200;

    private final Results results;
    private final Lineage lineage;
    private final Layout layout;
    private final Path folder;
    private final Map<String, Integer> numbers = new HashMap<>();

    StepList(Results results, Lineage lineage) {
        this.results = results;
        this.lineage = lineage;
        this.layout = results.layout();
        this.folder = Report.folder(layout);
        results.steps().forEach(step -> numbers.put(step.task().id(), numbers.size()));
    }

    String anchor(Outcome step) {
        return "step-" + numbers.get(step.task().id());
    }

    void add(Html html) {
        for (StepGroup group : StepGroup.of(results.steps())) {
            boolean several = group.items().size() > 1;
            if (several) {
                summary(
                        html.open("details", "class", "step"),
                        group.name() + " × " + group.items().size(),
                        group.status(),
                        group.seconds(),
                        group.spec().about());
            }
            for (int i = 0; i < group.items().size(); i++) {
                step(html, group.items().get(i), group, i < MOST_LOGS);
            }
            html.raw(several ? "</details>" : "");
        }
    }

    private static void summary(Html html, String name, String status, double seconds, String note) {
        html.open("summary").element("b", name).element("span", status, "class", "badge " + status);
        html.element("span", seconds == 0 ? "" : Words.duration(seconds), "class", "time")
                .element("span", note, "class", "muted")
                .close("summary");
    }

    private void step(Html html, Outcome step, StepGroup group, boolean quoteLog) {
        StringBuilder before = new StringBuilder();
        results.plan()
                .ifPresent(plan -> plan.task(step.task().id())
                        .ifPresent(task -> plan.upstream(task)
                                .forEach(other -> before.append(numbers.getOrDefault(other.id(), -1))
                                        .append(' '))));
        html.open(
                "details",
                "class",
                "step",
                "id",
                anchor(step),
                "data-name",
                group.name(),
                "data-after",
                before.toString().strip());
        String note = step.hasResult() && group.items().size() == 1
                ? group.spec().about()
                : step.reason().lines().findFirst().orElse("");
        summary(
                html,
                step.task().id(),
                step.status().label(),
                step.record().map(StepRecord::seconds).orElse(step.seconds()),
                note);
        html.open("dl")
                .element("dt", "Runs")
                .open("dd")
                .element(
                        "code",
                        step.task().command().isEmpty()
                                ? group.program()
                                : String.join(" ", step.task().command()))
                .close("dd");
        if (!step.reason().isEmpty()) {
            html.element("dt", "Why").element("dd", step.reason());
        }
        if (!step.caveats().isEmpty()) {
            html.element("dt", "Caveat").element("dd", Caveat.describe(step.caveats(), 4), "class", "alert");
        }
        step.record()
                .ifPresent(record -> html.element("dt", "Last run")
                        .element("dd", record.ended().replaceFirst("T(.{8}).*", " $1 UTC")));
        reads(html, step);
        List<String> made = step.record()
                .map(record -> record.made().keySet().stream()
                        .sorted()
                        .map(layout::show)
                        .toList())
                .orElse(List.of());
        html.element("dt", "Makes").element("dd", made.isEmpty() ? "nothing" : Words.some(made, 20));
        log(html, step, quoteLog || step.status() == Outcome.Status.FAILED);
        html.close("dl", "details").raw("\n");
    }

    private void reads(Html html, Outcome step) {
        if (step.read().isEmpty()) {
            return;
        }
        html.element("dt", "Reads").open("dd").open("ul");
        int shown = 0;
        for (NeededFile file : step.read().values()) {
            if (++shown > MOST_FILES) {
                html.element("li", "and " + (step.read().size() - MOST_FILES) + " more");
                break;
            }
            Optional<Outcome> maker = lineage.maker(file.location());
            boolean standIn = maker.filter(made -> made.task().kind() == Task.Kind.STAND_IN)
                    .isPresent();
            html.open("li", "class", maker.isEmpty() || standIn ? "source" : "")
                    .text(layout.show(file.location()) + " ");
            if (standIn) {
                html.element("span", "stand-in", "class", "badge stand-in");
            } else if (maker.isPresent()) {
                html.text("from ").element("a", maker.get().task().id(), "href", "#" + anchor(maker.get()));
            } else {
                lineage.input(file.location())
                        .ifPresent(input -> html.element(
                                "span", Words.label(input.status()), "class", "badge " + Words.label(input.status())));
            }
            html.close("li");
        }
        html.close("ul", "dd");
    }

    /** The page may be passed around, so it does not quote the log of a step that read restricted data. */
    private void log(Html html, Outcome step, boolean quote) {
        Path log = layout.path(step.log());
        if (log.toFile().length() > 0) {
            html.element("dt", "Log").open("dd").fileLink(layout.show(step.log()), log, folder);
            if (quote && !lineage.isRestricted(step)) {
                html.element("pre", String.join("\n", Logs.tail(log, LOG_LINES)));
            }
            html.close("dd");
        }
    }
}

package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.replication.plugin.build.Baseline;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.setup.Words;

/**
 * A claim whose value is not what the last report showed.
 *
 * @param wasSynthetic whether the value before rested on a stand-in
 * @param causes the changes of inputs, parameters and code that reach it
 */
public record Move(Verdict verdict, String before, boolean wasSynthetic, List<String> causes) {
    private static final String SYNTHETIC = "synthetic";

    private static Path file(Layout layout) {
        return layout.state().resolve("values-at-last-report");
    }

    /** Empty if there was no earlier report with values. */
    static Optional<List<Move>> since(Results results, Lineage lineage) {
        Journal last = new Journal(file(results.layout()), false);
        if (last.keys().isEmpty() || results.claims().isEmpty()) {
            return Optional.empty();
        }
        List<Verdict> moved = results.claims().stream()
                .filter(verdict -> {
                    List<String> before = last.get(verdict.claim().id());
                    return before.size() > 1
                            && !before.get(0).equals(verdict.actual().orElse(""));
                })
                .toList();
        if (moved.isEmpty()) {
            return Optional.of(List.of());
        }
        Baseline baseline = new Baseline(results.layout(), results.plan().orElseThrow(), results.steps());
        Map<String, List<String>> causes = new HashMap<>();
        Function<Written, List<String>> trace = file -> lineage.maker(file)
                .map(baseline::causes)
                .orElse(List.of(results.layout().show(results.layout().name(file.text())) + " changed"));
        return Optional.of(moved.stream()
                .map(verdict -> {
                    List<String> before = last.get(verdict.claim().id());
                    List<String> why = verdict.claim()
                            .from()
                            .map(from -> causes.computeIfAbsent(from.file().text(), text -> trace.apply(from.file())))
                            .orElse(List.of());
                    return new Move(verdict, before.get(1), before.lastIndexOf(SYNTHETIC) == 2, why);
                })
                .toList());
    }

    static void remember(Results results) {
        if (!results.claims().isEmpty()) {
            Map<String, List<String>> values = new LinkedHashMap<>();
            results.claims()
                    .forEach(verdict -> values.put(
                            verdict.claim().id(),
                            List.of(
                                    verdict.actual().orElse(""),
                                    verdict.shown(),
                                    Caveat.isSynthetic(verdict.caveats()) ? SYNTHETIC : "")));
            Journal.writeAll(file(results.layout()), values);
            Baseline.take(results.layout());
        }
    }

    public String from() {
        return labelled(before, wasSynthetic);
    }

    /** In full, if rounding would hide the move. */
    public String to() {
        String now = verdict.shown().equals(before) ? verdict.actual().orElse("") : verdict.shown();
        return labelled(now, Caveat.isSynthetic(verdict.caveats()));
    }

    private static String labelled(String value, boolean synthetic) {
        return value.isEmpty() ? "no value" : synthetic ? value + " (" + SYNTHETIC + ")" : value;
    }

    public String why() {
        return causes.isEmpty()
                ? "no input, parameter or code changed: the claim was edited, or a step is not repeatable"
                : Words.some(causes, 4);
    }
}

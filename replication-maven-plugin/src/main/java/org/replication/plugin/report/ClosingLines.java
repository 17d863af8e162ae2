package org.replication.plugin.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.inputs.Directions;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Words;

/** The last lines of a study's build: the verdicts, where the report is, and how to get the data that are lacking. */
public final class ClosingLines {
    private static final int MOST_REASONS = 3;

    private ClosingLines() {}

    public static void print(Results results, List<String> gaps, Console console) {
        Layout layout = results.layout();
        console.info("  " + Verdict.tally(results.claims()));
        whyUnchecked(results.claims()).forEach(line -> console.info("    " + line));
        if (!results.exhibits().isEmpty()) {
            console.info("  Exhibits: " + Words.tally(results.exhibits(), ExhibitResult::label));
        }
        if (!gaps.isEmpty()) {
            console.info("  The README lacks what only the author knows: "
                    + Words.some(
                            gaps.stream()
                                    .map(gap -> gap.substring(0, gap.indexOf(": ")))
                                    .toList(),
                            8));
        }
        console.info("  Report: " + layout.locate(Report.file(layout)));
        List<String> standIns = results.inputs().stream()
                .filter(input -> input.status() == Input.Status.STAND_IN)
                .map(Input::id)
                .toList();
        if (!standIns.isEmpty()) {
            console.warn("  What rests on " + Words.some(standIns, 4) + " is SYNTHETIC, not the paper's result.");
        }
        List<String> directions = directions(results);
        if (!directions.isEmpty()) {
            console.info("  To get the real data:");
            directions.forEach(line -> console.info("    " + line));
        }
    }

    /** The commonest reasons. Stand-ins are named in a warning of their own. */
    private static List<String> whyUnchecked(List<Verdict> verdicts) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Verdict verdict : verdicts) {
            if (verdict.status() == Verdict.Status.NOT_CHECKED) {
                counts.merge(
                        Caveat.isSynthetic(verdict.caveats()) ? "the data are synthetic" : verdict.reason(),
                        1,
                        Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_REASONS)
                .map(reason -> reason.getValue() + " unchecked: " + reason.getKey())
                .toList();
    }

    static List<String> directions(Results results) {
        // An optional input is worth mentioning only if a claim or an exhibit went without it.
        Set<String> missed = new HashSet<>();
        results.claims().forEach(verdict -> verdict.caveats().forEach(caveat -> missed.add(caveat.subject())));
        results.exhibits().forEach(exhibit -> exhibit.caveats().forEach(caveat -> missed.add(caveat.subject())));
        List<Input> lacking = results.inputs().stream()
                .filter(input -> input.status() != Input.Status.REAL && input.status() != Input.Status.MODIFIED)
                .filter(input -> input.status() != Input.Status.ABSENT
                        || !input.spec().optional()
                        || missed.contains(input.id()))
                .toList();
        return lacking.isEmpty() ? List.of() : Directions.to(lacking, results.layout());
    }
}

package org.replication.plugin.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.inputs.Directions;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Words;

/** The last lines of a study's build: the verdicts, where the report is, and how to get the data that are lacking. */
public final class ClosingLines {
    private ClosingLines() {}

    public static void print(Results results, Console console) {
        console.info("  " + Verdict.tally(results.claims()));
        if (!results.exhibits().isEmpty()) {
            Map<ExhibitResult.Status, Long> counts = results.exhibits().stream()
                    .collect(Collectors.groupingBy(ExhibitResult::status, TreeMap::new, Collectors.counting()));
            console.info("  Exhibits: "
                    + counts.entrySet().stream()
                            .map(count -> count.getValue() + " " + Words.label(count.getKey()))
                            .collect(Collectors.joining(", ")));
        }
        console.info("  Report: " + results.layout().locate(Report.file(results.layout())));
        List<Input> standIns = results.inputs().stream()
                .filter(input -> input.status() == Input.Status.STAND_IN)
                .toList();
        if (!standIns.isEmpty()) {
            console.warn("  What rests on "
                    + Words.some(standIns.stream().map(Input::id).toList(), 4)
                    + " is SYNTHETIC, not the paper's result.");
        }
        List<Input> lacking = results.inputs().stream()
                .filter(input -> input.status() != Input.Status.REAL && input.status() != Input.Status.MODIFIED)
                .toList();
        if (!lacking.isEmpty()) {
            console.info("  To get the real data:");
            Directions.to(lacking, results.layout()).stream().distinct().forEach(line -> console.info("    " + line));
        }
    }
}

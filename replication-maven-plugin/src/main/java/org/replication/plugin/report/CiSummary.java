package org.replication.plugin.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Block;
import org.replication.plugin.document.Document;
import org.replication.plugin.document.Markdown;
import org.replication.plugin.setup.Words;

/** A few lines of Markdown for a CI server's page. */
final class CiSummary {
    private static final int MOST = 20;

    private CiSummary() {}

    static String of(Results results, List<Move> moves) {
        Document summary = new Document(results.title())
                .paragraph(Headline.of(results).sentence() + " " + Verdict.tally(results.claims()) + ".");
        Optional.of(results.caution()).filter(caution -> !caution.isEmpty()).ifPresent(summary::notice);
        if (!results.failure().isEmpty()) {
            summary.add(new Block.Verbatim(results.failure().lines().limit(MOST).collect(Collectors.joining("\n"))));
        }
        summary.table(
                List.of("Claim", "Where", "Expected", "Ours", "Verdict"),
                results.claims().stream()
                        .filter(verdict -> verdict.status() == Verdict.Status.DIFFERS
                                || verdict.status() == Verdict.Status.KNOWN_DEVIATION)
                        .sorted(Comparator.comparing(Verdict::status))
                        .limit(MOST)
                        .map(verdict -> List.of(
                                verdict.claim().id(),
                                verdict.claim().where(),
                                verdict.claim().expected().printed(),
                                verdict.shown(),
                                Words.label(verdict.status())))
                        .toList());
        if (!moves.isEmpty()) {
            summary.paragraph(MovedValues.title(moves) + ":");
            summary.table(
                    List.of("Claim", "Before", "Now", "Because"),
                    moves.stream()
                            .limit(MOST)
                            .map(move -> List.of(move.verdict().claim().id(), move.from(), move.to(), move.why()))
                            .toList());
        }
        List<String> counts = List.of(
                "Inputs: " + Words.tally(results.inputs(), input -> Words.label(input.status())),
                "Steps: " + Words.tally(results.steps(), step -> step.status().label()),
                "Exhibits: " + Words.tally(results.exhibits(), ExhibitResult::label));
        return Markdown.of(summary.items(counts));
    }
}

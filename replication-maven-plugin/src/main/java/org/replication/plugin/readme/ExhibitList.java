package org.replication.plugin.readme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Document;
import org.replication.plugin.files.Glob;
import org.replication.plugin.manifest.AuthorFacts;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.StepGroup;

/** The README's list of tables, figures and in-text numbers, each with its program. */
final class ExhibitList {
    private static final int MOST_NUMBERS = 150;
    private static final Pattern IN_EXHIBIT =
            Pattern.compile("(?i)\\b(tables?|fig(ures?|\\.)?)\\s*[A-Z]{0,2}\\.?\\s*\\d");

    private final Results results;
    private final Lineage lineage;
    private final Gaps gaps;

    ExhibitList(Results results, Lineage lineage, Gaps gaps) {
        this.results = results;
        this.lineage = lineage;
        this.gaps = gaps;
    }

    void add(Document document) {
        AuthorFacts facts = results.manifest().orElseThrow().readme();
        boolean all = facts.allNumbers().orElse(false);
        boolean lacking = results.exhibits().stream()
                .anyMatch(result -> !result.exhibit().notComputable().isEmpty());
        document.heading(2, "List of tables and programs")
                .paragraph("The code reproduces:")
                .checkbox(all, "All numbers in the text of the paper")
                .checkbox(all && !lacking, "All tables and figures in the paper")
                .checkbox(
                        facts.allNumbers().isPresent() && (!all || lacking),
                        "Selected tables and figures, as listed below");
        if (facts.allNumbers().isEmpty()) {
            document.notice(gaps.note(
                    "readme.allNumbers", "whether the code gives every number, table and figure of the paper"));
        }
        document.paragraph(facts.omissions())
                .table(
                        List.of("Exhibit", "Program", "Output file", "Note"),
                        results.exhibits().stream().map(this::row).toList());
        List<Verdict> inText = results.claims().stream()
                .filter(verdict -> !IN_EXHIBIT.matcher(verdict.claim().where()).find())
                .toList();
        if (!inText.isEmpty()) {
            document.heading(3, "In-text numbers")
                    .table(
                            List.of("Claim", "Where", "Value", "Program"),
                            inText.stream()
                                    .limit(MOST_NUMBERS)
                                    .map(Verdict::claim)
                                    .map(claim -> List.of(
                                            claim.id(),
                                            claim.where(),
                                            claim.expected().printed(),
                                            program(claim.from().map(Claim.From::file))))
                                    .toList());
            document.paragraph(
                    inText.size() > MOST_NUMBERS
                            ? "The manifest lists " + (inText.size() - MOST_NUMBERS) + " more."
                            : "");
        }
        List<String> deviations = results.claims().stream()
                .map(Verdict::claim)
                .flatMap(claim -> claim
                        .deviation()
                        .map(deviation -> claim.id() + (claim.where().isEmpty() ? "" : " (" + claim.where() + ")")
                                + ": " + claim.authority() + " has "
                                + claim.expected().printed() + "; this code gives "
                                + deviation.value().printed() + ". " + deviation.reason())
                        .stream())
                .toList();
        if (!deviations.isEmpty()) {
            document.heading(3, "Expected differences").items(deviations);
        }
    }

    private List<String> row(ExhibitResult result) {
        Exhibit exhibit = result.exhibit();
        Optional<Written> file = exhibit.files().stream().findFirst();
        Optional<Outcome> maker = file.flatMap(lineage::maker);
        List<String> notes = new ArrayList<>(List.of(exhibit.note()));
        if (file.isPresent() && maker.isEmpty()) {
            notes.add("Made without code.");
        }
        if (maker.isPresent() && needsWithheldData(maker.get())) {
            notes.add("Needs data that are not provided.");
        }
        notes.add(result.status() == ExhibitResult.Status.SYNTHETIC ? "Synthetic in this run." : result.reason());
        return List.of(
                exhibit.id(),
                program(file),
                file.map(written -> Document.code(
                                DataStatements.deposited(results.layout().name(written.text()), results.layout())))
                        .orElse(""),
                String.join(" ", notes).strip());
    }

    private boolean needsWithheldData(Outcome step) {
        List<Glob> withheld = results.inputs().stream()
                .filter(input -> !Lineage.mayBeShared(input))
                .flatMap(input -> input.spec().files().stream())
                .map(file -> new Glob(results.layout().name(file.path())))
                .toList();
        return !withheld.isEmpty()
                && lineage.upstream(step).stream()
                        .flatMap(before -> before.task().needs().stream())
                        .anyMatch(need -> withheld.stream().anyMatch(need.glob()::overlaps));
    }

    private String program(Optional<Written> file) {
        return file.flatMap(lineage::maker)
                .map(step -> Document.code(new StepGroup("", List.of(step)).program()))
                .orElse("");
    }
}

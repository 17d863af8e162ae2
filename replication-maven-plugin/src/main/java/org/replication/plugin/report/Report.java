package org.replication.plugin.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Resource;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.readme.Readme;

/** Writes the report and the documents beside it, each only if what it shows has changed. */
public final class Report {
    /** By their paths from the report's folder. */
    static final List<Map.Entry<String, String>> DOCUMENTS = List.of(
            Map.entry("README.html", "The journal's README, in the Social Science Data Editors' template"),
            Map.entry("README.md", "The same as Markdown"),
            Map.entry("README.pdf", "The same as PDF"),
            Map.entry("codebook.md", "The variables of each dataset"),
            Map.entry("references.bib", "The paper and its data, as BibTeX"),
            Map.entry("exhibits.pdf", "All tables and figures"),
            Map.entry("numbers.tex", "The computed numbers, as LaTeX macros"),
            Map.entry("../ro-crate-metadata.json", "Provenance, as a Process Run RO-Crate"));

    private Report() {}

    public static Path folder(Layout layout) {
        return layout.out().resolve("report");
    }

    public static Path file(Layout layout) {
        return folder(layout).resolve("index.html");
    }

    /** Removes what an earlier build wrote, so that one that fails or is killed leaves nothing that says that all is well. */
    public static void withdraw(Layout layout) {
        SafeFiles.delete(file(layout));
        SafeFiles.delete(folder(layout).resolve("summary.md"));
        SafeFiles.delete(layout.out().resolve("deposit"));
        DOCUMENTS.forEach(document ->
                SafeFiles.delete(folder(layout).resolve(document.getKey()).normalize()));
    }

    /** Returns what the README lacks. A failed build gets the page and the CI summary only. */
    public static List<String> write(Results results) {
        Layout layout = results.layout();
        Path folder = folder(layout);
        // PDFBox would tell Maven's log of every font that it substitutes in a preview.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.apache.pdfbox", "off");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.apache.fontbox", "off");
        try (Journal written = new Journal(layout.state().resolve("report"), true)) {
            String content = content(results);
            boolean failed = !results.failure().isEmpty();
            boolean same = written.get("documents").contains(content)
                    && DOCUMENTS.stream().allMatch(document -> Files.exists(folder.resolve(document.getKey())));
            // A page that tells of steps run or values moved is good for that build alone.
            boolean quiet =
                    results.steps().stream().allMatch(step -> step.reason().isEmpty() || !step.hasResult());
            if (same && quiet && !failed && written.get("page").contains(content) && Files.exists(file(layout))) {
                return written.get("gaps");
            }
            Lineage lineage = new Lineage(results);
            if (!same && !failed) {
                written.remove("documents");
                written.put("gaps", documents(results, lineage));
                written.put("documents", List.of(content));
            }
            Optional<List<Move>> moves = Move.since(results, lineage);
            SafeFiles.refresh(file(layout), new ReportPage(results, lineage).of(moves, written.get("gaps")));
            SafeFiles.refresh(folder.resolve("summary.md"), CiSummary.of(results, moves.orElse(List.of())));
            Move.remember(results);
            written.put("page", quiet && !failed && moves.orElse(List.of()).isEmpty() ? List.of(content) : List.of());
            return written.get("gaps");
        }
    }

    private static List<String> documents(Results results, Lineage lineage) {
        Path folder = folder(results.layout());
        Readme readme = new Readme(results, lineage);
        readme.files().forEach((name, bytes) -> SafeFiles.refresh(folder.resolve(name), out -> out.write(bytes)));
        SafeFiles.refresh(folder.resolve("numbers.tex"), Macros.of(results.claims()));
        SafeFiles.refresh(folder.resolve("exhibits.pdf"), out -> out.write(ExhibitsPdf.of(results)));
        Crate.write(results);
        return readme.gaps();
    }

    /** A digest of all that the documents are made from. */
    private static String content(Results results) {
        StringBuilder all = new StringBuilder(Resource.pluginVersion()
                + System.getProperty("java.version")
                + results.settings().params()
                + results.settings().software()
                + results.layout().data()
                + results.warnings());
        for (String file : results.manifest().map(Manifest::files).orElse(List.of())) {
            all.append(results.digests()
                    .of(results.layout().name(file))
                    .map(Digest::sha256)
                    .orElse(""));
        }
        // What a step has read is accounted for by that step's last run.
        Set<String> read = new HashSet<>();
        results.steps().forEach(step -> read.addAll(step.read().keySet()));
        for (Input input : results.inputs()) {
            all.append(input.status()).append(input.detail());
            input.files()
                    .forEach(file -> all.append(file.found())
                            .append(
                                    read.contains(file.name())
                                            ? ""
                                            : results.digests()
                                                    .of(file.found())
                                                    .map(Digest::sha256)
                                                    .orElse("")));
        }
        for (Outcome step : results.steps()) {
            all.append(step.task().id())
                    .append(step.record().isPresent() ? step.record().get().ended() : step.reason())
                    .append(step.caveats().size());
        }
        for (Verdict verdict : results.claims()) {
            all.append(verdict.status()).append(verdict.actual().orElse(""));
        }
        for (ExhibitResult exhibit : results.exhibits()) {
            exhibit.files()
                    .forEach(name -> all.append(
                            results.digests().of(name).map(Digest::sha256).orElse("")));
        }
        return Sha256.of(all.toString());
    }
}

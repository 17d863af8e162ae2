package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Document;
import org.replication.plugin.document.Html;
import org.replication.plugin.document.Markdown;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Words;

/** One page over all the studies of a Maven run. It shows only what this run has found. */
public final class Overview {
    private record Entry(
            Headline headline, String tally, String caution, String inputs, Path report, List<String> directions) {}

    private final Path folder;
    private final Map<String, Optional<Entry>> studies = new LinkedHashMap<>();

    public Overview(Path folder, List<String> names) {
        this.folder = folder;
        names.forEach(name -> studies.put(name, Optional.empty()));
    }

    /** Adds a study that has ended, well or not, and after the last prints them all. */
    public synchronized void add(Results results, Console console) {
        String inputs = Words.tally(results.inputs(), input -> Words.label(input.status()));
        studies.put(
                results.settings().name(),
                Optional.of(new Entry(
                        Headline.of(results),
                        Verdict.tally(results.claims()),
                        results.caution(),
                        inputs,
                        Report.file(results.layout()),
                        ClosingLines.directions(results))));
        SafeFiles.refresh(folder.resolve("index.html"), page());
        SafeFiles.refresh(
                folder.resolve("summary.md"),
                Markdown.of(new Document("Replication of " + studies.size() + " studies")
                        .table(
                                List.of("Study", "Claims", "Inputs"),
                                studies.entrySet().stream()
                                        .map(study -> List.of(
                                                study.getKey(),
                                                study.getValue()
                                                        .map(entry -> entry.headline.sentence() + " " + entry.tally)
                                                        .orElse("not reached"),
                                                study.getValue()
                                                        .map(Entry::inputs)
                                                        .orElse("")))
                                        .toList())));
        if (results.failure().isEmpty() && studies.values().stream().allMatch(Optional::isPresent)) {
            console.info("");
            console.info("All studies: " + results.layout().locate(folder.resolve("index.html")));
            int width = studies.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
            Map<String, Entry> ended = new LinkedHashMap<>();
            studies.forEach((name, entry) ->
                    ended.put("  " + name + " ".repeat(width - name.length()), entry.orElseThrow()));
            ended.forEach((name, entry) -> console.info(name
                    + entry.tally
                    + (entry.caution.isEmpty()
                            ? ""
                            : entry.caution.startsWith("SYNTHETIC")
                                    ? " (some data are SYNTHETIC)"
                                    : " (not all data are the paper's)")));
            if (ended.values().stream().anyMatch(entry -> !entry.directions.isEmpty())) {
                console.info("To get the real data (each study's report has the details):");
                // Only the headings: what is indented under them was printed with the study.
                ended.forEach((name, entry) -> entry.directions.stream()
                        .filter(line -> !line.startsWith(" "))
                        .forEach(line -> console.info(name + line)));
            }
        }
    }

    private String page() {
        Html html = Html.page("Replication reports")
                .open("header")
                .element("p", "Replication reports", "class", "kicker")
                .element("h1", studies.size() + " studies")
                .close("header")
                .open("main");
        studies.forEach((name, found) -> {
            html.open("section", "class", "study");
            found.ifPresentOrElse(
                    entry -> {
                        html.open("h2")
                                .fileLink(entry.headline.title(), entry.report, folder)
                                .close("h2")
                                .element("p", entry.headline.sentence(), "class", "headline " + entry.headline.tone());
                        entry.headline.bar(html);
                        html.element(
                                "p", name + ": " + entry.tally + ". Inputs: " + entry.inputs + ".", "class", "muted");
                        if (!entry.caution.isEmpty()) {
                            html.element("p", entry.caution, "class", "notice");
                        }
                    },
                    () -> html.element("h2", name)
                            .element("p", "This build did not reach its report.", "class", "muted"));
            html.close("section");
        });
        return html.close("main", "body", "html").toString();
    }
}

package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.replication.api.Mark;
import org.replication.plugin.document.Block;
import org.replication.plugin.document.Html;
import org.replication.plugin.document.HtmlBlocks;
import org.replication.plugin.document.TableFiles;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.setup.Words;

/** The exhibits, each shown in the page itself with links to its files. */
final class Gallery {
    private static final int MOST_ROWS = 60;

    private final Results results;
    private final Lineage lineage;
    private final StepList steps;

    Gallery(Results results, Lineage lineage, StepList steps) {
        this.results = results;
        this.lineage = lineage;
        this.steps = steps;
    }

    void add(Html html) {
        html.open("div", "class", "gallery");
        results.exhibits().forEach(exhibit -> card(html, exhibit));
        html.close("div");
    }

    private void card(Html html, ExhibitResult result) {
        Exhibit exhibit = result.exhibit();
        String status = Words.label(result.status());
        html.open("figure")
                .open("figcaption")
                .element("b", exhibit.id())
                .text(" ")
                .element("span", status, "class", "badge " + status)
                .element("small", exhibit.title());
        html.element(
                        "small",
                        Caveat.mark(result.caveats())
                                .filter(mark -> !result.files().isEmpty())
                                .map(Mark::text)
                                .orElse(result.reason()),
                        "class",
                        result.files().isEmpty() ? "" : "alert")
                .close("figcaption");
        List<Path> files = result.files().stream().map(results.layout()::path).toList();
        html.open("div", "class", "preview", "tabindex", files.isEmpty() ? "" : "0");
        Optional<String> picture =
                Pictures.inline(files, results.layout().state().resolve("previews"));
        if (picture.isPresent()) {
            html.open("img", "src", picture.get(), "alt", exhibit.id() + ". " + exhibit.title(), "loading", "lazy");
        } else {
            TableFiles.read(files).forEach(block -> shortened(html, block));
        }
        html.close("div").open("p", "class", "files");
        for (Path file : files.subList(0, Math.min(12, files.size()))) {
            boolean alone = files.stream()
                            .filter(other -> TableFiles.ending(other).equals(TableFiles.ending(file)))
                            .count()
                    == 1;
            html.fileLink(
                    alone ? TableFiles.ending(file) : String.valueOf(file.getFileName()),
                    file,
                    Report.folder(results.layout()));
        }
        exhibit.files().stream()
                .findFirst()
                .flatMap(lineage::maker)
                .ifPresent(step -> html.element(
                        "a", "Trace", "class", "trace", "href", "#" + steps.anchor(step), "title", exhibit.id()));
        html.close("p", "figure").raw("\n");
    }

    private static void shortened(Html html, Block block) {
        if (block instanceof Block.Table table && table.rows().size() > MOST_ROWS) {
            HtmlBlocks.add(html, new Block.Table(table.rows().subList(0, MOST_ROWS), table.headings()))
                    .element("p", "and " + (table.rows().size() - MOST_ROWS) + " more rows");
        } else {
            HtmlBlocks.add(html, block);
        }
    }
}

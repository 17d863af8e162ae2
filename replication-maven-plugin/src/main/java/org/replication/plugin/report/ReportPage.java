package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Block;
import org.replication.plugin.document.Html;
import org.replication.plugin.document.HtmlBlocks;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Resource;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.Parameters;
import org.replication.plugin.setup.Words;

/** The page that says which of the paper's numbers came out, which did not, and why. It loads nothing. */
final class ReportPage {
    private final Results results;
    private final Lineage lineage;
    private final Layout layout;
    private final Path folder;
    private final Html html;
    private final StepList steps;

    ReportPage(Results results, Lineage lineage) {
        this.results = results;
        this.lineage = lineage;
        this.layout = results.layout();
        this.folder = Report.folder(layout);
        this.html = Html.page("Replication report: " + results.title());
        this.steps = new StepList(results, lineage);
    }

    String of(Optional<List<Move>> moves, List<String> gaps) {
        header();
        html.open("main");
        verdict();
        List<Move> moved = moves.orElse(List.of());
        if (!moved.isEmpty()) {
            html.open("p")
                    .element("a", MovedValues.title(moved), "href", "#moved")
                    .close("p");
        }
        claims(moves.isPresent() && moved.isEmpty());
        if (!moved.isEmpty()) {
            MovedValues.add(section("moved", MovedValues.title(moved)), moved);
        }
        if (!results.exhibits().isEmpty()) {
            new Gallery(results, lineage, steps).add(section("exhibits", "Exhibits"));
        }
        inputs();
        if (!results.steps().isEmpty()) {
            new StepGraph(results, steps).add(section("steps", "Steps"));
            steps.add(html);
        }
        environment();
        documents(gaps);
        return html.close("main")
                .raw("<script>" + Resource.text(ReportPage.class, "report.js") + "</script>")
                .close("body", "html")
                .toString();
    }

    private Html section(String id, String title) {
        return html.raw("\n").element("h2", title, "id", id);
    }

    private void header() {
        html.open("header")
                .element("p", "Replication report", "class", "kicker")
                .element("h1", results.title());
        results.manifest().map(Manifest::paper).ifPresent(paper -> {
            html.open("p", "class", "muted").text(paper.byline() + " ");
            html.webLink(paper.address(), paper.address()).close("p");
        });
        html.open("nav");
        List<String> sections =
                new ArrayList<>(List.of("Claims", "Exhibits", "Inputs", "Steps", "Environment", "Documents"));
        sections.removeIf(name -> (name.equals("Exhibits") && results.exhibits().isEmpty())
                || (name.equals("Steps") && results.steps().isEmpty())
                || (name.equals("Documents") && !results.failure().isEmpty()));
        sections.forEach(name -> html.element("a", name, "href", "#" + name.toLowerCase(Locale.ROOT)));
        html.close("nav", "header");
    }

    private void verdict() {
        Headline headline = Headline.of(results);
        html.element("p", headline.sentence(), "class", "headline " + headline.tone());
        if (!results.claims().isEmpty()) {
            headline.tiles(html);
        }
        long ofCode = results.claims().stream()
                .filter(verdict -> verdict.claim().origin() == Claim.Origin.CODE)
                .count();
        if (ofCode > 0) {
            html.element(
                    "p",
                    (results.claims().size() - ofCode) + " of the expected values are printed in the paper; " + ofCode
                            + " are what the authors' code gives.",
                    "class",
                    "muted");
        }
        String caution = results.caution();
        if (!caution.isEmpty()) {
            html.element("p", caution, "class", "notice");
        }
        if (!results.failure().isEmpty()) {
            html.element("pre", results.failure(), "class", "failure");
        }
        if (!results.warnings().isEmpty()) {
            html.open("details")
                    .element("summary", Words.count(results.warnings().size(), "warning"))
                    .element("pre", String.join("\n", results.warnings()))
                    .close("details");
        }
    }

    private void claims(boolean noneMoved) {
        section("claims", "Claims");
        if (results.claims().isEmpty()) {
            html.element("p", "None was checked in this build.", "class", "muted");
            return;
        }
        html.open("div", "class", "filters")
                .open(
                        "input",
                        "id",
                        "search",
                        "type",
                        "search",
                        "placeholder",
                        "Filter by name, place or reason",
                        "aria-label",
                        "Filter the claims");
        html.open("select", "id", "status", "aria-label", "Status").element("option", "all");
        Arrays.stream(Verdict.Status.values()).forEach(status -> html.element("option", Words.label(status)));
        html.close("select")
                .element("span", "", "id", "shown", "class", "muted", "role", "status")
                .close("div");
        html.table("cards claims", "Claim", "Expected", "Ours", "Verdict", "");
        List<Verdict.Status> order = List.of(
                Verdict.Status.DIFFERS,
                Verdict.Status.KNOWN_DEVIATION,
                Verdict.Status.REPRODUCED,
                Verdict.Status.NOT_CHECKED);
        Map<String, String> anchors = new HashMap<>();
        results.claims().stream()
                .sorted(Comparator.comparing(verdict -> verdict.broken() ? 0 : order.indexOf(verdict.status())))
                .forEach(verdict -> claim(
                        verdict,
                        verdict.claim()
                                .from()
                                .map(from -> anchors.computeIfAbsent(
                                        from.file().text(),
                                        text -> lineage.maker(from.file())
                                                .map(steps::anchor)
                                                .orElse("inputs")))
                                .orElse("")));
        html.close("tbody", "table").element("button", "Show more", "id", "more", "hidden", "hidden");
        if (noneMoved) {
            html.element("p", "No value moved since the last build.", "class", "muted");
        }
    }

    private void claim(Verdict verdict, String anchor) {
        Claim claim = verdict.claim();
        String status = Words.label(verdict.status());
        html.open("tr", "data-status", status).open("td", "class", "name").element("b", claim.id());
        html.element(
                        "small",
                        Stream.of(claim.where(), claim.about())
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(": ")))
                .close("td");
        html.open("td", "class", "number", "data-label", "Expected")
                .text(claim.expected().printed())
                .element(
                        "small",
                        claim.origin() == Claim.Origin.PAPER
                                ? ""
                                : claim.authority().replace("the authors' ", ""))
                .close("td");
        html.open(
                        "td",
                        "class",
                        "number" + (verdict.caveats().isEmpty() ? "" : " muted"),
                        "data-label",
                        "Ours",
                        "title",
                        verdict.actual().orElse(""))
                .text(verdict.actual().isEmpty() ? "none" : verdict.shown());
        if (verdict.actual().isPresent() && Caveat.isSynthetic(verdict.caveats())) {
            html.element("small", "synthetic", "class", "alert");
        }
        html.close("td")
                .open("td", "class", "wide")
                .element("span", status, "class", "badge " + status)
                .element("small", verdict.reason())
                .close("td")
                .open("td");
        if (!anchor.isEmpty()) {
            Claim.From from = claim.from().orElseThrow();
            String cell = layout.show(layout.name(from.file().text()))
                    + (from.column().isEmpty() ? "" : ", column " + from.column())
                    + (from.row().isEmpty() ? "" : ", row " + from.row());
            html.element("a", "Trace", "href", "#" + anchor, "class", "trace", "title", cell);
        }
        html.close("td", "tr").raw("\n");
    }

    private void inputs() {
        section("inputs", "Inputs").table("cards", "Input", "Status", "Source", "Terms");
        for (Input input : results.inputs()) {
            String status = Words.label(input.status());
            List<String> files = input.files().isEmpty()
                    ? input.spec().files().stream()
                            .map(file -> layout.show(layout.name(file.path())))
                            .toList()
                    : input.files().stream()
                            .map(file -> layout.show(file.found()))
                            .toList();
            html.open("tr")
                    .open("td", "class", "name")
                    .element("b", input.id())
                    .element("small", Words.some(files, 2))
                    .close("td");
            html.open("td")
                    .element("span", status, "class", "badge " + status)
                    .element(
                            "small",
                            input.status() == Input.Status.STAND_IN
                                    ? "synthetic"
                                    : input.status() == Input.Status.ABSENT ? "" : input.detail())
                    .close("td")
                    .open("td", "class", "wide");
            input.spec()
                    .source()
                    .ifPresent(source ->
                            html.webLink(source.title(), source.address()).element("small", source.provider()));
            html.close("td").open("td", "class", "wide");
            input.spec()
                    .source()
                    .ifPresent(source -> html.text(Words.label(source.access())).element("small", source.licence()));
            html.close("td", "tr");
        }
        html.close("tbody", "table");
        List<String> directions = ClosingLines.directions(results);
        if (!directions.isEmpty()) {
            html.element("h3", "To get the real data").element("pre", String.join("\n", directions));
        }
    }

    private void environment() {
        section("environment", "Environment").open("dl");
        Machine.hardware(results)
                .forEach((name, value) -> html.element("dt", name).element("dd", value));
        results.manifest().ifPresent(manifest -> {
            html.element("dt", "Seed").element("dd", Long.toString(manifest.seed()));
            new Parameters(manifest, results.settings().params())
                    .values()
                    .forEach((name, value) ->
                            html.element("dt", "Parameter " + name).element("dd", value.isEmpty() ? "(empty)" : value));
        });
        Machine.software(results)
                .forEach((name, version) -> html.element("dt", name).element("dd", version));
        html.close("dl");
    }

    private void documents(List<String> gaps) {
        if (!results.failure().isEmpty()) {
            return;
        }
        section("documents", "Documents").open("dl");
        Report.DOCUMENTS.forEach(document -> html.open("dt")
                .fileLink(document.getKey(), folder.resolve(document.getKey()).normalize(), folder)
                .close("dt")
                .element("dd", document.getValue()));
        html.close("dl");
        if (!gaps.isEmpty()) {
            html.open("details")
                    .element(
                            "summary",
                            "The README lacks " + Words.count(gaps.size(), "fact") + " that only the author knows");
            HtmlBlocks.add(html, new Block.Items(gaps, false)).close("details");
        }
    }
}

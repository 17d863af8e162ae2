package org.replication.plugin.readme;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.document.Document;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFile;
import org.replication.plugin.manifest.AuthorFacts;
import org.replication.plugin.manifest.Source;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Words;

/** The README's sections on where the data came from, and the list of datasets. */
public final class DataStatements {
    private static final int MOST_LISTED = 1000;

    private final Results results;
    private final Lineage lineage;
    private final Layout layout;
    private final Gaps gaps;
    private final AuthorFacts facts;

    DataStatements(Results results, Lineage lineage, Gaps gaps) {
        this.results = results;
        this.lineage = lineage;
        this.layout = results.layout();
        this.gaps = gaps;
        this.facts = results.manifest().orElseThrow().readme();
    }

    /** A file's path from the root of a deposit, whose data folder is always inside it. */
    public static String deposited(String name, Layout layout) {
        String shown = layout.show(name);
        return Layout.within(shown, Layout.DATA)
                ? "data" + shown.substring(Layout.DATA.length())
                : Layout.within(name, Layout.OUT) ? "target/replication" + name.substring(Layout.OUT.length()) : shown;
    }

    void add(Document document) {
        document.heading(2, "Data Availability and Provenance Statements");
        document.checkbox(facts.noExternalData(), "This paper uses no external data.");
        document.heading(3, "Statement about Rights");
        gaps.certify(
                document,
                facts.rightToUse(),
                "I certify that the authors had legitimate access to the data of this manuscript, and permission to use them.",
                "readme.rightToUse",
                "whether you certify the right to use the data");
        gaps.certify(
                document,
                facts.rightToPublish(),
                "I certify that the authors have documented permission to publish the data in this package.",
                "readme.rightToPublish",
                "whether you certify the right to publish the data");
        document.heading(3, "License for Data");
        gaps.textOr(
                document,
                facts.dataLicence().isEmpty()
                        ? ""
                        : "The data are licensed under " + facts.dataLicence()
                                + ", unless a source below has other terms.",
                "readme.dataLicence",
                "the licence of the data");
        availability(document);
        document.heading(3, "Details on each Data Source");
        results.manifest().orElseThrow().sources().values().forEach(source -> source(document, source));
        results.inputs().stream()
                .filter(input -> input.spec().source().isEmpty())
                .forEach(input -> document.notice(
                        gaps.note("inputs." + input.id() + ".source", "where the input " + input.id() + " came from")));
        document.heading(3, "Ethics approval");
        gaps.textOr(
                document,
                facts.ethics(),
                "readme.ethics",
                "the ethics board and protocol number, or that none was needed");
        document.heading(3, "Pre-registration");
        gaps.textOr(
                document,
                facts.preregistration(),
                "readme.preregistration",
                "the registry and number, or that there is none");
        if (!facts.instruments().isEmpty()) {
            document.heading(3, "Survey instruments and experiment instructions")
                    .paragraph(facts.instruments());
        }
        datasets(document);
    }

    private void availability(Document document) {
        boolean known = !results.inputs().isEmpty()
                && results.inputs().stream()
                        .allMatch(input -> input.spec().source().isPresent());
        long restricted = results.inputs().stream()
                .filter(input -> input.spec().restricted())
                .count();
        document.heading(3, "Summary of Availability")
                .checkbox(known && restricted == 0, "All data are publicly available.")
                .checkbox(
                        restricted > 0 && restricted < results.inputs().size(),
                        "Some data cannot be made publicly available.")
                .checkbox(
                        restricted > 0 && restricted == results.inputs().size(),
                        "No data can be made publicly available.");
        if (restricted > 0) {
            gaps.textOr(
                    document,
                    facts.keptForYears()
                            .map(years -> "The authors will keep the data that are not provided for "
                                    + Words.count(years, "year") + ".")
                            .orElse(""),
                    "readme.keptForYears",
                    "for how many years the withheld data will be kept");
            gaps.certify(
                    document,
                    facts.willAssist(),
                    "The authors will give reasonable assistance to replicators.",
                    "readme.willAssist",
                    "whether you promise to assist replicators");
        }
    }

    private void source(Document document, Source source) {
        List<Input> inputs = results.inputs().stream()
                .filter(input -> input.spec().source().equals(Optional.of(source)))
                .toList();
        List<String> files = inputs.stream()
                .flatMap(input -> input.spec().files().stream())
                .map(file -> deposited(layout.name(file.path()), layout))
                .toList();
        List<String> items = new ArrayList<>();
        BiConsumer<String, String> item = (label, text) ->
                Optional.of(text).filter(given -> !given.isEmpty()).ifPresent(given -> items.add(label + ": " + given));
        String key = "sources." + source.id();
        boolean open = source.access() == Source.Access.PUBLIC;
        item.accept("Provider", source.provider());
        item.accept(
                "Citation",
                source.citation().isEmpty()
                        ? gaps.note(key + ".citation", "a citation of the dataset itself")
                        : source.citation());
        item.accept("Address", source.address());
        item.accept("Version or date of access", source.version());
        item.accept("Access", Words.label(source.access()));
        item.accept(
                "Licence",
                source.licence().isEmpty() ? gaps.note(key + ".licence", "the source's terms") : source.licence());
        boolean findable =
                open && !(source.address().isEmpty() && inputs.stream().noneMatch(Lineage::isDeposited));
        item.accept(
                "How to obtain it",
                source.instructions().isEmpty() && !findable
                        ? gaps.note(
                                key + ".instructions",
                                "how a stranger gets it: contact, eligibility, cost and waiting time")
                        : source.instructions());
        item.accept("Files", Words.some(files.stream().map(Document::code).toList(), 6));
        item.accept(
                "Format",
                files.stream()
                        .filter(file -> file.matches(".*\\.\\w+"))
                        .map(file -> file.substring(file.lastIndexOf('.')).toLowerCase(Locale.ROOT))
                        .distinct()
                        .collect(Collectors.joining(", ")));
        item.accept("Codebook", source.codebook().isEmpty() ? Document.code("codebook.md") : source.codebook());
        item.accept(
                "Included",
                inputs.isEmpty() || inputs.stream().noneMatch(Lineage::isDeposited)
                        ? "no"
                        : inputs.stream().allMatch(Lineage::isDeposited) ? "yes" : "in part");
        document.heading(4, source.title()).items(items);
    }

    private void datasets(Document document) {
        List<List<String>> rows = new ArrayList<>();
        for (Input input : results.inputs()) {
            String source = input.spec().source().map(Source::title).orElse("");
            String notes = (input.spec().about()
                            + (input.status() == Input.Status.REAL
                                    ? ""
                                    : " In this run: " + Words.label(input.status()) + "."))
                    .strip();
            Map<String, String> found = input.files().stream()
                    .collect(Collectors.toMap(InputFile::name, InputFile::found, (one, other) -> one));
            Set<String> names = new LinkedHashSet<>(
                    input.files().stream().map(InputFile::name).toList());
            input.spec().files().stream()
                    .map(file -> layout.name(file.path()))
                    .filter(name -> found.keySet().stream().noneMatch(new Glob(name)::covers))
                    .forEach(names::add);
            for (String name : names) {
                String location = found.getOrDefault(name, name);
                boolean provided =
                        found.containsKey(name) && Lineage.mayBeShared(input) && !lineage.isRestricted(location);
                rows.add(List.of(
                        Document.code(deposited(location, layout)),
                        source,
                        name.equals(names.iterator().next()) ? notes : "",
                        provided ? "Yes" : "No"));
            }
        }
        for (Outcome step : results.steps()) {
            for (String name : Codebook.derived(step)) {
                rows.add(List.of(
                        Document.code(deposited(name, layout)),
                        "Made by step " + step.task().id(),
                        "",
                        lineage.isDeposited(name) ? "Yes, in " + Readme.OUTPUT : "No"));
            }
        }
        document.heading(2, "Dataset list")
                .table(
                        List.of("Data file", "Source", "Notes", "Provided"),
                        rows.subList(0, Math.min(MOST_LISTED, rows.size())));
        if (rows.size() > MOST_LISTED) {
            document.paragraph("And " + (rows.size() - MOST_LISTED) + " more; " + Document.code("SHA256SUMS")
                    + " lists all that are provided.");
        }
    }
}

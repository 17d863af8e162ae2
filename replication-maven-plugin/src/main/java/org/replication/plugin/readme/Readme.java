package org.replication.plugin.readme;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Block;
import org.replication.plugin.document.Document;
import org.replication.plugin.document.HtmlBlocks;
import org.replication.plugin.document.Markdown;
import org.replication.plugin.document.Pdf;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.AuthorFacts;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Paper;
import org.replication.plugin.manifest.Source;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Task;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.StepGroup;
import org.replication.plugin.run.NeededFile;
import org.replication.plugin.setup.Words;

/** The README for a journal, under the headings of the Social Science Data Editors' template and in their order. */
public final class Readme {
    /** Where a deposit keeps what the author's own build made. */
    public static final String OUTPUT = "authors-output";

    /** Where a deposit keeps the plugin and the study's own libraries. */
    public static final String REPOSITORY = "maven-repository";

    private final Results results;
    private final Lineage lineage;
    private final Manifest manifest;
    private final AuthorFacts facts;
    private final List<StepGroup> steps;
    private final Gaps gaps = new Gaps();
    private final Document document;

    public Readme(Results results, Lineage lineage) {
        this.results = results;
        this.lineage = lineage;
        this.manifest = results.manifest().orElseThrow();
        this.facts = manifest.readme();
        this.steps = StepGroup.of(results.steps());
        boolean withData = results.inputs().stream().anyMatch(Lineage::isDeposited);
        this.document = new Document((withData ? "Data and Code for: " : "Code for: ") + results.title());
        Requirements requirements = new Requirements(results, steps);
        title();
        overview(requirements);
        structure();
        new DataStatements(results, lineage, gaps).add(document);
        requirements.add(document);
        programs();
        instructions();
        new ExhibitList(results, lineage, gaps).add(document);
        references();
    }

    /** The README in its three formats, the codebook and the citations, by their file names. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>(Map.of("README.pdf", Pdf.of(document)));
        Map.of(
                        "README.md",
                        Markdown.of(document),
                        "README.html",
                        HtmlBlocks.of(document),
                        "codebook.md",
                        Markdown.of(new Codebook(results, lineage).document()),
                        "references.bib",
                        BibTex.of(manifest, results.settings().name()))
                .forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    public List<String> gaps() {
        return gaps.all();
    }

    private void title() {
        Paper paper = manifest.paper();
        if (paper.title().isEmpty()) {
            document.notice(gaps.note("paper.title", "the paper's title"));
        }
        gaps.textOr(
                document,
                paper.authors().isEmpty() ? "" : (paper.byline() + " " + paper.address()),
                "paper.authors",
                "the authors, in the paper's order");
        document.paragraph("Last run: " + results.lastRun() + "."
                + (facts.depositNumber().isEmpty() ? "" : " Deposit number: " + facts.depositNumber() + "."));
        Optional.of(results.caution()).filter(caution -> !caution.isEmpty()).ifPresent(document::notice);
    }

    private void overview(Requirements requirements) {
        List<Exhibit> made = manifest.exhibits().stream()
                .filter(exhibit -> exhibit.notComputable().isEmpty())
                .toList();
        long figures = made.stream().filter(Exhibit::isFigure).count();
        int sources = manifest.sources().size();
        document.heading(2, "Overview").paragraph(facts.overview());
        document.paragraph("This package reads " + Words.count(manifest.inputs().size(), "input")
                + (sources == 0 ? "" : " from " + Words.count(sources, "source")) + ", using "
                + requirements.languages()
                + ". One command, "
                + Document.code("mvn verify") + ", runs its " + Words.count(steps.size(), "step") + ", makes "
                + Words.count(figures, "figure") + " and "
                + Words.count(made.size() - figures, "table") + ", and checks "
                + Words.count(results.claims().size(), "number") + ". A full run takes " + requirements.time()
                + ". In the last run: " + Verdict.tally(results.claims()) + ".");
    }

    private void structure() {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, String> row = (name, holds) -> rows.add(List.of(Document.code(name), holds));
        row.accept("pom.xml", "Tells Maven to run the replication");
        row.accept(Manifest.FILE, "Every input, step, claim and exhibit");
        Map<String, Set<String>> folders = new TreeMap<>();
        BiConsumer<String, String> note = (name, holds) -> {
            String path = DataStatements.deposited(name, results.layout());
            if (!path.startsWith("../") && !Layout.isAbsolute(path) && path.contains("/")) {
                folders.computeIfAbsent(path.substring(0, path.indexOf('/') + 1), folder -> new TreeSet<>())
                        .add(holds);
            }
        };
        results.inputs()
                .forEach(input -> input.spec()
                        .files()
                        .forEach(file -> note.accept(results.layout().name(file.path()), "input data")));
        for (Outcome step : results.steps()) {
            step.read().values().stream()
                    .map(NeededFile::location)
                    .filter(name ->
                            lineage.maker(name).isEmpty() && lineage.input(name).isEmpty())
                    .forEach(name -> note.accept(
                            name, NamedFiles.isScript(name) ? "programs" : "other files that the programs read"));
        }
        if (Files.isDirectory(results.layout().study().resolve("src/main/java"))) {
            note.accept("src/main", "Java programs");
        }
        folders.forEach((folder, holds) -> row.accept(folder, "Holds " + String.join(" and ", holds)));
        row.accept(OUTPUT + "/", "The results, tables, figures and logs of the authors' own run");
        row.accept(REPOSITORY + "/", "The Maven plugin that runs the package");
        row.accept("codebook.md, references.bib", "The variables of each dataset, and the citations");
        row.accept("LICENSE.txt, SHA256SUMS", "The licence, and a checksum of every file");
        document.heading(2, "File structure").table(List.of("In the deposit", "Content"), rows);
    }

    private void programs() {
        document.heading(2, "Description of programs/code")
                .paragraph("The steps run in this order, and side by side where they do not need each other.");
        List<List<String>> rows = new ArrayList<>();
        for (StepGroup step : steps.stream()
                .sorted(Comparator.comparing(group -> group.spec().stage()))
                .toList()) {
            String about = step.spec().about();
            if (step.items().get(0).task().kind() == Task.Kind.STAND_IN) {
                about = "Makes synthetic data in place of an absent input.";
            } else if (about.isEmpty()) {
                about = gaps.note("steps." + step.name() + ".about", "the step's purpose");
            }
            rows.add(List.of(
                    step.name() + (step.items().size() > 1 ? " (" + step.items().size() + " times)" : ""),
                    Document.code(step.program()),
                    about));
        }
        document.table(List.of("Step", "Program", "Purpose"), rows).heading(3, "License for Code");
        gaps.textOr(
                document,
                facts.codeLicence().isEmpty() ? "" : "The code is licensed under " + facts.codeLicence() + ".",
                "readme.codeLicence",
                "the licence of the code");
    }

    private void instructions() {
        List<String> items = new ArrayList<>(
                List.of(
                        "Install Java 17 or later, Maven 3.8 or later, and the software listed above. Maven needs the internet once, for its own libraries."));
        items.addAll(facts.setup());
        for (Input input : results.inputs()) {
            if (!Lineage.isDeposited(input)) {
                String files = Words.some(
                        input.spec().files().stream()
                                .map(file -> Document.code(DataStatements.deposited(
                                        results.layout().name(file.path()), results.layout())))
                                .toList(),
                        3);
                boolean fetched = input.spec().files().stream().allMatch(input.spec()::canFetch);
                items.add((fetched
                                ? "Add " + Document.code("-Dreplication.download") + " to the command below, to fetch "
                                : "Obtain the input " + input.id() + " as described above, and save it as ")
                        + files
                        + (input.spec().optional() ? " (optional)." : "."));
            }
        }
        items.add("In this folder, run " + Document.code("mvn verify") + ".");
        items.add("Open " + Document.code("target/replication/report/index.html")
                + ". It shows each of the paper's numbers beside the one that you computed.");
        document.heading(2, "Instructions to Replicators").add(new Block.Items(items, true));
    }

    private void references() {
        List<String> all = new ArrayList<>(facts.references());
        manifest.sources().values().stream()
                .map(Source::citation)
                .filter(citation -> !citation.isEmpty())
                .forEach(all::add);
        document.heading(2, "References").items(all.stream().distinct().sorted().toList());
        document.paragraph("The data are also cited in " + Document.code("references.bib") + ".");
    }
}

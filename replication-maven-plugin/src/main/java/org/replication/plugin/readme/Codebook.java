package org.replication.plugin.readme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.document.Document;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFile;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.manifest.TableRules;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Task;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.StepGroup;
import org.replication.plugin.setup.Words;

/** The variables of each input and derived dataset. No value is shown of what is restricted or synthetic. */
final class Codebook {
    private static final List<String> HEADINGS =
            List.of("Variable", "Type", "Description", "Allowed values", "Values found", "Missing");

    private final Results results;
    private final Lineage lineage;
    private final Layout layout;
    private final Document document;

    Codebook(Results results, Lineage lineage) {
        this.results = results;
        this.lineage = lineage;
        this.layout = results.layout();
        this.document = new Document("Codebook for: " + results.title());
    }

    /** The datasets that a step derived: the tables that preprocessing makes. */
    static List<String> derived(Outcome step) {
        boolean derives = step.task().kind() == Task.Kind.STEP && step.task().stage() == Stage.PREPROCESS;
        return derives
                ? step.record().stream()
                        .flatMap(record -> record.made().keySet().stream())
                        .filter(name -> !NamedFiles.isScript(name) && !name.endsWith(".log"))
                        .sorted()
                        .toList()
                : List.of();
    }

    Document document() {
        try (Journal known = new Journal(layout.state().resolve("codebook"), true)) {
            results.inputs().forEach(input -> input(input, known));
            for (StepGroup group : StepGroup.of(results.steps())) {
                group.items().stream()
                        .filter(step -> !derived(step).isEmpty())
                        .findFirst()
                        .ifPresent(step -> derived(step).stream().limit(50).forEach(name -> {
                            document.heading(2, Document.code(DataStatements.deposited(name, layout)));
                            document.paragraph("Made by step " + step.task().id()
                                    + (group.items().size() > 1 ? ", whose other items make the like. " : ". ")
                                    + group.spec().about());
                            if (lineage.isRestricted(name)) {
                                // In a file with no header, or a wide one, even the names of the columns are data.
                                document.paragraph(
                                        "Its variables are not listed, because it is derived from restricted data.");
                            } else {
                                variables(
                                        Optional.of(DataFile.of(layout.path(name))),
                                        name,
                                        List.of(),
                                        List.of(),
                                        lineage.isDeposited(name),
                                        known);
                            }
                        }));
            }
        }
        return document;
    }

    /** Of several like files, the first stands for all. */
    private void input(Input input, Journal known) {
        InputSpec spec = input.spec();
        Map<String, List<InputSpec.DeclaredFile>> roles = spec.files().stream()
                .collect(Collectors.groupingBy(InputSpec.DeclaredFile::role, LinkedHashMap::new, Collectors.toList()));
        roles.forEach((role, declared) -> {
            List<InputFile> files = input.files().stream()
                    .filter(file -> file.declared().role().equals(role))
                    .toList();
            String name = files.isEmpty()
                    ? layout.name(declared.get(0).path())
                    : files.get(0).found();
            int others = Math.max(files.size(), declared.size()) - 1;
            document.heading(2, spec.id() + (roles.size() > 1 ? ", " + role : ""));
            document.paragraph(Document.code(DataStatements.deposited(name, layout))
                    + (others > 0 ? " and " + others + " more" : "") + ". " + spec.about()
                    + spec.source()
                            .map(source -> " Source: " + source.title() + ".")
                            .orElse(""));
            List<String> required = declared.stream()
                    .flatMap(file -> file.variables().stream())
                    .distinct()
                    .toList();
            Optional<DataFile> file = files.stream()
                    .findFirst()
                    .map(first -> new DataFile(
                            layout.path(name), spec.read(), spec.rules().types()));
            variables(
                    file,
                    name,
                    spec.rules().columns(),
                    required,
                    Lineage.mayBeShared(input) && !lineage.isRestricted(name),
                    known);
        });
    }

    private void variables(
            Optional<DataFile> file,
            String name,
            List<TableRules.Column> declared,
            List<String> required,
            boolean open,
            Journal known) {
        Map<String, ColumnFacts> found = new LinkedHashMap<>();
        file.ifPresent(data -> ColumnFacts.of(data, name, results.digests(), open, known)
                .forEach(column -> found.put(column.name().toLowerCase(Locale.ROOT), column)));
        // A first line that does not look like names may be a first person's values.
        if (!required.isEmpty()
                || (!open && !found.keySet().stream().allMatch(column -> column.matches("[\\p{L}_][\\p{L}\\d_. ]*")))) {
            found.keySet()
                    .retainAll(
                            Stream.concat(required.stream(), declared.stream().map(TableRules.Column::name))
                                    .map(column -> column.toLowerCase(Locale.ROOT))
                                    .collect(Collectors.toSet()));
        }
        Stream.concat(declared.stream().map(TableRules.Column::name), required.stream())
                .forEach(column ->
                        found.putIfAbsent(column.toLowerCase(Locale.ROOT), new ColumnFacts(column, "", "", "", "")));
        List<List<String>> rows = new ArrayList<>();
        for (ColumnFacts column : found.values()) {
            Optional<TableRules.Column> rule = declared.stream()
                    .filter(other -> other.name().equalsIgnoreCase(column.name()))
                    .findFirst();
            rows.add(List.of(
                    Document.code(column.name()),
                    rule.flatMap(TableRules.Column::type).map(Words::label).orElse(column.type()),
                    rule.map(TableRules.Column::about)
                            .filter(about -> !about.isEmpty())
                            .orElse(column.label()),
                    rule.map(Codebook::allowed).orElse(""),
                    column.values(),
                    column.missing()));
        }
        document.table(HEADINGS, rows);
        document.paragraph(
                rows.isEmpty()
                        ? "Its variables are not listed: it is absent, or is not one table."
                        : file.isPresent() && !open ? "Its values are not shown, because it is not published." : "");
    }

    private static String allowed(TableRules.Column rule) {
        return Stream.of(
                        String.join(", ", rule.values()),
                        rule.min().isEmpty() ? "" : "from " + rule.min(),
                        rule.max().isEmpty() ? "" : "up to " + rule.max())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}

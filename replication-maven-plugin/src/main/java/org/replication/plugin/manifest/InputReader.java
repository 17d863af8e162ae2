package org.replication.plugin.manifest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.Words;

/** Reads one entry of {@code inputs}. */
final class InputReader {
    private final Path study;
    private final Map<String, Source> sources;
    private final Problems problems;

    InputReader(Path study, Map<String, Source> sources, Problems problems) {
        this.study = study;
        this.sources = sources;
        this.problems = problems;
    }

    InputSpec read(String id, Fields fields, StepReader steps) {
        String list = fields.text("list");
        List<InputSpec.DeclaredFile> files = declaredFiles(fields);
        List<InputSpec.Member> members;
        if (list.isEmpty()) {
            files.forEach(file -> checkPlaceholders(fields, file.path(), Set.of()));
            members = List.of(member(id, Map.of(), files, fields.place("sha256")));
        } else {
            members = members(fields, list, files);
        }
        String source = fields.text("source");
        if (!source.isEmpty() && !sources.containsKey(source)) {
            fields.error(
                    "source",
                    "there is no source \"" + source + "\" under \"sources\"."
                            + Words.suggest(source, sources.keySet()));
        }
        InputSpec input = new InputSpec(
                id,
                fields.place(),
                Optional.ofNullable(sources.get(source)),
                fields.text("about"),
                list,
                members,
                fields.flag("optional", false),
                steps.standIn(id, fields),
                fields.whole("count", 1),
                fields.has("unit") ? fields.text("unit") : "files",
                fields.textMap("read"),
                TableRules.read(fields));
        fields.done();
        return input;
    }

    private static List<InputSpec.DeclaredFile> declaredFiles(Fields input) {
        if (!input.has("files")) {
            return declared("file", input, false);
        }
        Fields roles = input.fields("files");
        List<InputSpec.DeclaredFile> files = new ArrayList<>();
        for (String role : roles.keys()) {
            Fields fields = roles.fields(role);
            files.addAll(declared(role, fields, fields.flag("optional", false)));
            fields.done();
        }
        return files;
    }

    private static List<InputSpec.DeclaredFile> declared(String role, Fields fields, boolean optional) {
        List<Written> paths = fields.paths("file");
        if (paths.isEmpty()) {
            fields.lacks("file", "Say where it is, as in file: \"{data}/wages.csv\".");
        }
        List<String> variables = fields.texts("variables");
        String sha256 = fields.text("sha256");
        String url = fields.text("url");
        String artifact = fields.text("artifact");
        return paths.stream()
                .map(path -> new InputSpec.DeclaredFile(role, path.text(), optional, variables, sha256, url, artifact))
                .toList();
    }

    private List<InputSpec.Member> members(Fields fields, String list, List<InputSpec.DeclaredFile> files) {
        Optional<ListFile> table = ListFile.read(study, new Written(list, fields.place("list")), problems);
        if (table.isEmpty()) {
            return List.of();
        }
        List<String> columns = table.get().columns();
        for (InputSpec.DeclaredFile file : files) {
            checkPlaceholders(
                    fields, file.path() + file.variables() + file.sha256() + file.url() + file.artifact(), columns);
        }
        Map<String, InputSpec.Member> members = new LinkedHashMap<>();
        for (ListFile.Row row : table.get().rows()) {
            String id = row.cells().getOrDefault(columns.get(0), "");
            if (id.isEmpty() || members.containsKey(id)) {
                problems.error(
                        row.place(),
                        "\"" + columns.get(0) + "\" is " + (id.isEmpty() ? "empty" : "\"" + id + "\" again")
                                + ". The first column must name each row once.");
            } else {
                members.put(id, member(id, row.cells(), files, row.place()));
            }
        }
        return List.copyOf(members.values());
    }

    private InputSpec.Member member(
            String id, Map<String, String> row, List<InputSpec.DeclaredFile> templates, Place place) {
        Function<String, @Nullable String> cell = name -> Template.isFolder(name) ? null : row.get(name);
        List<InputSpec.DeclaredFile> files = new ArrayList<>();
        for (InputSpec.DeclaredFile file : templates) {
            if (Template.names(file.path()).stream().anyMatch(name -> "".equals(row.get(name)))) {
                continue;
            }
            String sha256 = Template.fill(file.sha256(), cell).strip().toLowerCase(Locale.ROOT);
            if (!sha256.isEmpty() && !sha256.matches("[0-9a-f]{64}")) {
                problems.error(
                        place,
                        "the sha256 of \"" + id
                                + "\" must be 64 hexadecimal digits, as sha256sum prints them, but is \"" + sha256
                                + "\".");
            }
            List<String> variables = file.variables().stream()
                    .flatMap(text -> Arrays.stream(Template.fill(text, cell).split(" ", -1)))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            files.add(new InputSpec.DeclaredFile(
                    file.role(),
                    Template.fill(file.path(), cell),
                    file.optional(),
                    variables,
                    sha256,
                    Template.fill(file.url(), cell),
                    Template.fill(file.artifact(), cell)));
        }
        return new InputSpec.Member(id, row, files);
    }

    private static void checkPlaceholders(Fields fields, String text, Collection<String> columns) {
        List<String> known = new ArrayList<>(List.of("data"));
        known.addAll(columns);
        for (String name : Template.names(text)) {
            if (!known.contains(name)) {
                fields.error(
                        "file",
                        "{" + name + "} is "
                                + (columns.isEmpty()
                                        ? "not a placeholder of inputs; use * to match several files."
                                        : "not a column of its list.")
                                + Words.suggest(name, known));
            }
        }
    }
}

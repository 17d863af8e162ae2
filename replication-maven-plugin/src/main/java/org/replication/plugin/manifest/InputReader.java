package org.replication.plugin.manifest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replication.formats.ReadOptions;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.Words;

/** Reads one entry of {@code inputs}. */
final class InputReader {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Set<String> YES = Set.of("yes", "true", "y", "1");
    private static final Set<String> NO = Set.of("no", "false", "n", "0", "");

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
            if (fields.has("inPaper")) {
                fields.error("inPaper", "\"inPaper\" names a column of a list, but there is no \"list\".");
            }
            members = List.of(new InputSpec.Member(id, Map.of(), fill(id, Map.of(), files, fields::place), true));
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
                readSettings(fields),
                TableRules.read(fields));
        fields.done();
        return input;
    }

    private static Map<String, String> readSettings(Fields input) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (!input.has("read")) {
            return settings;
        }
        Fields read = input.fields("read");
        for (String key : read.keys()) {
            String value = String.join(",", read.texts(key));
            Optional<String> problem = ReadOptions.problem(key, value);
            if (problem.isEmpty()) {
                settings.put(key, value);
            } else {
                read.error(
                        key,
                        problem.get() + (ReadOptions.KEYS.contains(key) ? "" : Words.suggest(key, ReadOptions.KEYS)));
            }
        }
        ReadOptions.problems(settings).forEach(problem -> input.error("read", problem));
        return settings;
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
        String gitBlob = fields.text("gitBlob");
        String url = fields.text("url");
        String artifact = fields.text("artifact");
        return paths.stream()
                .map(path -> new InputSpec.DeclaredFile(
                        role, path.text(), optional, variables, sha256, gitBlob, url, artifact))
                .toList();
    }

    private List<InputSpec.Member> members(Fields fields, String list, List<InputSpec.DeclaredFile> files) {
        String inPaper = fields.text("inPaper");
        Optional<ListFile> table = ListFile.read(study, new Written(list, fields.place("list")), Set.of(), problems)
                .map(ListFile::withPlainNames);
        if (table.isEmpty()) {
            return List.of();
        }
        if (table.get().rows().isEmpty()) {
            fields.error("list", list + " has no rows. Give it one for each member.");
        }
        List<String> columns = table.get().columns();
        for (InputSpec.DeclaredFile file : files) {
            checkPlaceholders(
                    fields,
                    file.path() + file.variables() + file.sha256() + file.gitBlob() + file.url() + file.artifact(),
                    columns);
        }
        boolean marked = !inPaper.isEmpty() && checkPlaceholders(fields, inPaper, columns);
        Map<String, InputSpec.Member> members = new LinkedHashMap<>();
        for (ListFile.Row row : table.get().rows()) {
            String id = row.cells().getOrDefault(columns.get(0), "");
            if (id.isEmpty() || members.containsKey(id)) {
                problems.error(
                        row.place(),
                        "\"" + columns.get(0) + "\" is " + (id.isEmpty() ? "empty" : "\"" + id + "\" again")
                                + ". The first column must name each row once.");
            } else {
                members.put(
                        id,
                        new InputSpec.Member(
                                id,
                                row.cells(),
                                fill(id, row.cells(), files, key -> row.place()),
                                !marked || isInPaper(inPaper, row)));
            }
        }
        return List.copyOf(members.values());
    }

    private boolean isInPaper(String template, ListFile.Row row) {
        String value = Template.fill(template, row.cells()::get).strip();
        String word = value.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            problems.error(
                    row.place(), template + " is \"" + value + "\", but must be yes or no: did the paper use it?");
        }
        return YES.contains(word);
    }

    /** A member's files, from the templates and its row. */
    private List<InputSpec.DeclaredFile> fill(
            String id,
            Map<String, String> row,
            List<InputSpec.DeclaredFile> templates,
            Function<String, Place> places) {
        Function<String, @Nullable String> cell = name -> Template.isFolder(name) ? null : row.get(name);
        List<InputSpec.DeclaredFile> files = new ArrayList<>();
        for (InputSpec.DeclaredFile template : templates) {
            if (usesEmptyCell(template.path(), row)) {
                continue;
            }
            Set<String> variables = new LinkedHashSet<>();
            for (String text : template.variables()) {
                variables.addAll(Arrays.asList(BLANKS.split(Template.fill(text, cell), -1)));
            }
            variables.remove("");
            InputSpec.DeclaredFile file = new InputSpec.DeclaredFile(
                    template.role(),
                    Template.fill(template.path(), cell),
                    template.optional(),
                    List.copyOf(variables),
                    Template.fill(template.sha256(), cell).strip().toLowerCase(Locale.ROOT),
                    Template.fill(template.gitBlob(), cell).strip().toLowerCase(Locale.ROOT),
                    usesEmptyCell(template.url(), row)
                            ? ""
                            : Template.fill(template.url(), cell).strip(),
                    usesEmptyCell(template.artifact(), row)
                            ? ""
                            : Template.fill(template.artifact(), cell).strip());
            check(id, file, places);
            files.add(file);
        }
        return files;
    }

    private static boolean usesEmptyCell(String template, Map<String, String> row) {
        for (String name : Template.names(template)) {
            if ("".equals(row.get(name))) {
                return true;
            }
        }
        return false;
    }

    private void check(String id, InputSpec.DeclaredFile file, Function<String, Place> places) {
        BiConsumer<String, String> refuse =
                (key, text) -> problems.error(places.apply(key), "the " + key + " of \"" + id + "\" " + text + ".");
        if (!isChecksum(file.sha256(), 64)) {
            refuse.accept(
                    "sha256",
                    "must be 64 hexadecimal digits, as sha256sum prints them, but is \"" + file.sha256() + "\"");
        }
        if (!isChecksum(file.gitBlob(), 40)) {
            refuse.accept(
                    "gitBlob",
                    "must be 40 hexadecimal digits, as git hash-object prints them, but is \"" + file.gitBlob() + "\"");
        }
        String url = file.url().toLowerCase(Locale.ROOT);
        if (!url.isEmpty() && !url.startsWith("https://") && !url.startsWith("http://")) {
            refuse.accept("url", "must start with https:// or http://, but is \"" + file.url() + "\"");
        }
        if (!file.artifact().isEmpty() && Coordinates.parse(file.artifact()).isEmpty()) {
            refuse.accept("artifact", "must be " + Coordinates.FORM + ", but is \"" + file.artifact() + "\"");
        }
        if (!url.isEmpty() && !file.artifact().isEmpty()) {
            refuse.accept("artifact", "is given beside a url. Keep one of them");
        }
        String key =
                !file.sha256().isEmpty() ? "sha256" : file.pinned() ? "gitBlob" : url.isEmpty() ? "artifact" : "url";
        if ((file.pinned() || !url.isEmpty() || !file.artifact().isEmpty())
                && (new Glob(file.path()).isWild() || file.path().endsWith("/"))) {
            refuse.accept(
                    key, "is that of one file, but " + file.path() + " stands for several. Name them in a \"list\"");
        }
    }

    /** Empty, or so many hexadecimal digits. */
    private static boolean isChecksum(String text, int digits) {
        return text.isEmpty() || (text.length() == digits && text.chars().allMatch(HexFormat::isHexDigit));
    }

    /** Whether all are known. */
    private static boolean checkPlaceholders(Fields fields, String text, Collection<String> columns) {
        List<String> known = new ArrayList<>(List.of("data"));
        known.addAll(columns);
        Set<String> unknown = Template.names(text);
        unknown.removeIf(known::contains);
        for (String name : unknown) {
            fields.error(
                    columns.isEmpty() ? "file" : "list",
                    "{" + name + "} is "
                            + (columns.isEmpty()
                                    ? "not a placeholder of inputs; use * to match several files."
                                    : "not a column of its list.")
                            + Words.suggest(name, known));
        }
        return unknown.isEmpty();
    }
}

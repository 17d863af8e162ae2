package org.replication.plugin.init;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.TableReader;
import org.replication.formats.Tables;
import org.replication.formats.Variable;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Resource;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.setup.Words;

/** A first manifest for a folder of scripts and data. It is a guess, and says so. */
final class Draft {
    private static final Pattern DATA =
            Pattern.compile("(?i).*\\.(csv|tsv|dta|rds|rda|rdata|xlsx?|nc|sav|parquet)(\\.gz)?");
    private static final Pattern EXHIBIT = Pattern.compile("(?i).*\\.(tex|pdf|png|svg|eps|jpe?g|html|docx|rtf)");
    private static final Pattern NOT_OURS = Pattern.compile("(?:.*/)?(?:\\.[^/]+|venv|renv|node_modules)/.*");
    private static final int MOST_COLUMNS = 200;

    private final Layout layout;
    private final List<Script> steps = new ArrayList<>();
    private final List<Script> others = new ArrayList<>();
    private final Set<String> made = new TreeSet<>();
    private final Set<String> inputs = new TreeSet<>();
    private final Set<String> present;
    private final StringBuilder yaml = new StringBuilder();

    Draft(Layout layout) {
        // With no data folder of its own, every name is the path that the scripts use.
        this.layout = new Layout(layout.study(), layout.study(), layout.out(), layout.study());
        Disk disk = new Disk(this.layout);
        present = new TreeSet<>(disk.files(new Glob(".")));
        present.removeIf(name -> NOT_OURS.matcher(name).matches());
        Folders folders = new Folders(present, this.layout);
        List<Script> scripts = present.stream()
                .flatMap(name -> Script.read(name, this.layout, disk, folders, present).stream())
                .toList();
        Set<String> writers = scripts.stream()
                .filter(script -> !script.writes().isEmpty())
                .map(Script::name)
                .collect(Collectors.toSet());
        for (Script script : scripts) {
            // One that runs other steps is a master file, whose work the plugin takes over.
            boolean isStep = writers.contains(script.name())
                    && Collections.disjoint(script.loads(), writers)
                    && Collections.disjoint(script.writes(), made);
            (isStep ? steps : others).add(script);
            made.addAll(isStep ? script.writes() : Set.of());
        }
        present.stream()
                .filter(name -> DATA.matcher(name).matches() && !made.contains(name))
                .forEach(inputs::add);
    }

    boolean isEmpty() {
        return steps.isEmpty() && others.isEmpty() && inputs.isEmpty();
    }

    /** Empty for the usual {@code data}, which will not do if scripts have left their own files in it. */
    String dataDirectory() {
        if (made.stream().noneMatch(name -> Layout.within(name, "data"))) {
            return "";
        }
        return inputs.stream()
                .filter(name -> name.matches("data/[^/]+/.*"))
                .map(name -> name.substring(0, name.indexOf('/', 5)))
                .filter(folder -> made.stream().noneMatch(name -> Layout.within(name, folder)))
                .findFirst()
                .orElse("inputs");
    }

    String manifest() {
        yaml.append(Resource.text(Draft.class, "draft.yaml.template"));
        Set<String> ids = new HashSet<>();
        yaml.append("\ninputs:\n");
        inputs.forEach(name -> input(id(name, ids), name));
        yaml.append("\nsteps:\n");
        ids.clear();
        steps.forEach(script -> step(id(script.name(), ids), script));
        for (Script script : others) {
            boolean loaded = steps.stream().anyMatch(step -> step.loads().contains(script.name()));
            if (!loaded) {
                yaml.append("  # ")
                        .append(quote(script.name()))
                        .append(
                                " runs other scripts, or does not show what it alone makes. If it is a step, complete this:\n");
                yaml.append("  # ")
                        .append(id(script.name(), ids))
                        .append(": {stage: analyze, run: ")
                        .append(list(script.command()))
                        .append(", needs: ")
                        .append(list(needs(script)))
                        .append(", makes: []}\n");
            }
        }
        yaml.append("\nexhibits:\n");
        ids.clear();
        made.stream()
                .filter(name -> EXHIBIT.matcher(name).matches())
                .forEach(name -> yaml.append("  ")
                        .append(id(name, ids))
                        .append(": {file: ")
                        .append(path(name))
                        .append("}\n"));
        return yaml.append(
                        "\nclaims:\n  # main-effect:\n  #   where: Table 2, column 1\n  #   paper: \"0.083\"\n  #   from: {file: results/fit.csv, row: {term: schooling}, column: estimate}\n")
                .toString();
    }

    private void input(String id, String name) {
        try {
            yaml.append("  ")
                    .append(id)
                    .append(":\n    file: ")
                    .append(path(name))
                    .append("\n    sha256: ")
                    .append(quote(Digest.of(layout.path(name)).sha256()))
                    .append('\n');
            List<Variable> columns = TableReader.isTable(layout.path(name))
                    ? Tables.header(DataFile.of(layout.path(name))).variables()
                    : List.of();
            // A heading that is there twice is read as a and a_2, and neither can be required by name.
            Set<String> names = columns.stream().map(Variable::name).collect(Collectors.toSet());
            columns = columns.stream()
                    .filter(column -> !names.contains(column.name() + "_2")
                            && !(column.name().matches(".*_\\d+")
                                    && names.contains(column.name().replaceFirst("_\\d+$", ""))))
                    .toList();
            yaml.append(columns.isEmpty() ? "" : "    columns:\n");
            columns.stream()
                    .limit(MOST_COLUMNS)
                    .forEach(column -> yaml.append("      ")
                            .append(quote(column.name()))
                            .append(": ")
                            .append(Words.label(column.type()))
                            .append('\n'));
        } catch (StepException unreadable) {
            yaml.append("    # Its columns could not be read: ")
                    .append(String.valueOf(unreadable.getMessage())
                            .replace(layout.study() + File.separator, "")
                            .replaceAll("\\s+", " "))
                    .append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void step(String id, Script script) {
        yaml.append("  ")
                .append(id)
                .append(":\n    stage: ")
                .append(Words.label(stage(script, steps.size())))
                .append("\n    run: ")
                .append(list(script.command()));
        yaml.append("\n    needs: ")
                .append(needs(script).stream().map(this::path).collect(Collectors.joining(", ", "[", "]")));
        yaml.append("\n    makes: ").append(list(script.writes())).append('\n');
    }

    private List<String> needs(Script script) {
        return Stream.of(Set.of(script.name()), script.loads(), script.reads())
                .flatMap(Set::stream)
                .filter(name -> present.contains(name) || made.contains(name))
                .distinct()
                .toList();
    }

    /** No earlier than that of any step that it needs. */
    private Stage stage(Script script, int depth) {
        List<Script> before = depth == 0
                ? List.of()
                : steps.stream()
                        .filter(other -> !Collections.disjoint(other.writes(), script.reads()))
                        .toList();
        boolean feeds = steps.stream().anyMatch(other -> !Collections.disjoint(other.reads(), script.writes()));
        Stage own =
                script.writes().stream().allMatch(name -> EXHIBIT.matcher(name).matches())
                        ? Stage.EXHIBIT
                        : before.isEmpty() && feeds ? Stage.PREPROCESS : Stage.ANALYZE;
        return Stream.concat(Stream.of(own), before.stream().map(other -> stage(other, Math.min(depth, 6) - 1)))
                .max(Comparator.naturalOrder())
                .orElse(own);
    }

    private String path(String name) {
        String data = dataDirectory().isEmpty() ? "data" : dataDirectory();
        return quote(Layout.within(name, data) ? Layout.DATA + name.substring(data.length()) : name);
    }

    private static String id(String name, Set<String> taken) {
        String stem = name.substring(name.lastIndexOf('/') + 1)
                .replaceFirst("\\..*", "")
                .replaceAll("[^\\p{L}\\d_]+", "-")
                .replaceAll("^-|-$", "");
        String id = stem.isEmpty() || stem.equals("stand-in") ? "file" : stem;
        for (int number = 2; !taken.add(id); number++) {
            id = stem + "-" + number;
        }
        return quote(id);
    }

    private static String list(Collection<String> words) {
        return words.stream().map(Draft::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quote(String text) {
        if (text.matches("\\w[\\w./-]*") && !text.equals("null")) {
            return text;
        }
        return '"'
                + Pattern.compile("[\\\\\"\\p{Cntrl}]")
                        .matcher(text)
                        .replaceAll(odd -> String.format(
                                Locale.ROOT, "\\\\u%04x", (int) odd.group().charAt(0)))
                + '"';
    }
}

package org.replication.plugin.deposit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.Task;
import org.replication.plugin.readme.DataStatements;
import org.replication.plugin.readme.Readme;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;

/** Decides which of a study's files go into its deposit, and keeps the reason for each that does not. */
final class Selection {
    /** Code, settings and notes: all that goes in undeclared from a study that has restricted inputs. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)src/(?:main|test)/.*|pom\\.xml|\\.mvn/.*|(?!.*\\.ipynb$).*\\.(?:md|bib|sty|cls|bst|ya?ml|toml|lock|Rproj|Rprofile|c|cpp|h|f90|stan|mata|sthlp)|(?:.*/)?(?:Makefile|Dockerfile|DESCRIPTION|\\.here)");

    private static final Pattern PRIVATE = Pattern.compile(
            "(?:.*/)?(?:\\.(?!Rprofile$|here$|mvn/)[^/]+|venv|node_modules|renv/(?:library|staging|sandbox))(?:/.*)?");
    private static final Pattern NOTES =
            Pattern.compile("(?i)(?:.*/)?(?:readme|licen[cs]e|copying|requirements)(?:\\.(?:md|txt|pdf))?");

    private final Results results;
    private final Layout layout;
    private final Copies copies;
    private final Copies unshared;
    private final boolean restricted;
    private final Set<String> named = new TreeSet<>();
    private final Lineage lineage;
    private final Set<String> used = new TreeSet<>();
    private final SortedMap<String, Item> items = new TreeMap<>();
    private final Map<String, List<String>> leftOut = new TreeMap<>();

    Selection(Results results) {
        this.results = results;
        this.layout = results.layout();
        this.copies = new Copies(layout, results.digests());
        this.unshared = new Copies(layout, results.digests());
        this.restricted =
                results.inputs().stream().anyMatch(input -> input.spec().restricted());
        for (Input input : results.inputs()) {
            if (!input.spec().restricted() && !Lineage.mayBeShared(input)) {
                input.files().forEach(file -> unshared.add(file.found()));
            }
            if (input.spec().restricted()) {
                input.files().forEach(file -> copies.add(file.found()));
                input.spec().files().stream()
                        .map(InputSpec.DeclaredFile::sha256)
                        .filter(pin -> !pin.isEmpty())
                        .forEach(copies::addChecksum);
            }
        }
        this.lineage = new Lineage(results, copies::isCopy);
    }

    Lineage lineage() {
        return lineage;
    }

    /** The names of the files that stay out, by the reason. */
    Map<String, List<String>> leftOut() {
        return leftOut;
    }

    SortedMap<String, Item> choose() {
        Manifest manifest = results.manifest().orElseThrow();
        manifest.files().forEach(file -> named.add(layout.name(file)));
        used.addAll(named);
        results.steps()
                .forEach(step -> step.task()
                        .needs()
                        .forEach(need -> named.add(need.glob().text())));
        results.inputs().forEach(input -> input.files().forEach(file -> used.add(file.found())));
        results.steps().forEach(step -> step.read().values().forEach(file -> used.add(file.location())));
        results.exhibits().forEach(exhibit -> used.addAll(exhibit.files()));
        // Outputs first: one that the author has cleared for publication may equal the file that it was copied from.
        results.steps().forEach(this::chooseOutputs);
        lineage.restrictedFiles().forEach(copies::add);
        Set<String> names = new TreeSet<>(new Disk(layout).files(new Glob(".")));
        names.addAll(used);
        List<Glob> excluded = manifest.readme().exclude().stream()
                .map(glob -> new Glob(layout.name(glob.text())))
                .toList();
        for (String name : names) {
            if (lineage.maker(name).isEmpty() && !Layout.within(name, Layout.OUT)) {
                String path = DataStatements.deposited(name, layout);
                put(
                        path,
                        name,
                        excluded.stream().anyMatch(glob -> glob.covers(name))
                                ? "excluded by the manifest"
                                : objection(name, path));
            }
        }
        return items;
    }

    private void chooseOutputs(Outcome step) {
        if (step.task().kind() != Task.Kind.STEP || step.record().isEmpty()) {
            return;
        }
        String doubt = step.caveats().isEmpty()
                ? ""
                : "not the paper's results, being made from synthetic, partial or modified data or other parameters";
        for (String name : new TreeSet<>(step.record().get().made().keySet())) {
            String path =
                    Layout.within(name, Layout.OUT) ? name.substring(Layout.OUT.length() + 1) : Layout.contained(name);
            put(
                    Readme.OUTPUT + "/" + path,
                    name,
                    lineage.isRestricted(name) || copies.isCopy(name)
                            ? "derived from restricted data, and not marked publishable"
                            : unshared.isCopy(name) ? "copies of data that may not be published" : doubt);
        }
        if (layout.path(step.log()).toFile().length() > 0) {
            put(
                    Readme.OUTPUT + step.log().substring(Layout.OUT.length()),
                    step.log(),
                    lineage.isRestricted(step) ? "logs of steps that read restricted data" : doubt);
        }
    }

    private String objection(String name, String path) {
        Optional<Input> input = lineage.input(name);
        if (input.isPresent() && !Lineage.mayBeShared(input.get())) {
            return input.get().spec().restricted() ? "restricted inputs" : "inputs that may not be redistributed";
        }
        if (copies.isCopy(name) || (input.isEmpty() && unshared.isCopy(name))) {
            return "copies of data that may not be published";
        }
        if (path.startsWith("../") || Layout.isAbsolute(path)) {
            return "NEEDED, but outside the study's folder: move them in";
        }
        if (!results.plan().orElseThrow().outputs().covering(name).isEmpty()
                && !NOTES.matcher(path).matches()) {
            return "outputs of steps that did not run";
        }
        if (input.isPresent() || (named.contains(name) && !Layout.within(name, Layout.DATA))) {
            return "";
        }
        if (!used.contains(name) && (PRIVATE.matcher(path).matches() || isLinkedFromOutside(name))) {
            return "hidden files, installed packages and links that lead out of the study";
        }
        if (NOTES.matcher(path).matches() || (NamedFiles.isScript(name) && !name.endsWith(".ipynb"))) {
            return "";
        }
        // Nothing tells what such a file was made from.
        if (restricted
                && (Layout.within(name, Layout.DATA) || !HARMLESS.matcher(path).matches())) {
            return used.contains(name)
                    ? "NEEDED, but could hold restricted data: declare them under inputs"
                    : "undeclared files that could hold restricted data";
        }
        return Layout.within(name, Layout.DATA) && !used.contains(name)
                ? "data that the manifest does not declare"
                : "";
    }

    private boolean isLinkedFromOutside(String name) {
        try {
            return !layout.path(name).toRealPath().startsWith(layout.study().toRealPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(String path, String name, String objection) {
        if (objection.isEmpty()) {
            items.put(path, new Item.OnDisk(layout.path(name)));
        } else {
            leftOut.computeIfAbsent(objection, reason -> new ArrayList<>()).add(layout.show(name));
        }
    }
}

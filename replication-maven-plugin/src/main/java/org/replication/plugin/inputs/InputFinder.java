package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.setup.Words;

/** Looks for each input's files and checks them, and decides which inputs take their stand-ins. */
public final class InputFinder {
    private static final int SHOWN = 5;

    private final Layout layout;
    private final Disk disk;
    private final Digests digests;
    private final Problems problems;

    public InputFinder(Layout layout, Disk disk, Digests digests, Problems problems) {
        this.layout = layout;
        this.disk = disk;
        this.digests = digests;
        this.problems = problems;
    }

    /** Unless {@code writable}, nothing is written. */
    public Inputs find(Manifest manifest, boolean writable, Predicate<String> isStandInCopy) {
        try (Memo memo = new Memo(layout, digests, writable)) {
            Locator locator = new Locator(layout, disk, manifest.inputs().values());
            Differences differences = new Differences(layout, memo);
            Map<String, Holdings> held = new LinkedHashMap<>();
            manifest.inputs().forEach((id, spec) -> held.put(id, new Holdings(spec, locator, differences::of)));
            Set<String> synthetic = new TableChecks(layout, memo, problems, held).run();
            List<Input> inputs = new ArrayList<>();
            for (Holdings holdings : held.values()) {
                inputs.add(
                        takesStandIn(holdings, held, held.size())
                                ? holdings.asStandIn()
                                : holdings.asFound(
                                        synthetic.contains(holdings.spec().id())
                                                || holdings.allFiles().stream()
                                                        .anyMatch(file -> !(file.declared()
                                                                                .pinned()
                                                                        && file.modified()
                                                                                .isEmpty())
                                                                && isStandInCopy.test(file.found()))));
                tellIncomplete(holdings);
            }
            tellModified(inputs, differences);
            tellNearMisses(held.values());
            tellAbsent(inputs);
            if (writable) {
                Checklist.write(inputs, layout);
            }
            return new Inputs(inputs, layout);
        }
    }

    /** The inputs by presence alone, each as if it had no stand-in. No file is checked, and nothing is written. */
    public static List<Input> look(Manifest manifest, Layout layout) {
        Locator locator =
                new Locator(layout, new Disk(layout), manifest.inputs().values());
        return manifest.inputs().values().stream()
                .map(spec -> new Holdings(spec, locator, file -> "").asFound(false))
                .toList();
    }

    /** One real file is enough to rule the stand-in out, so that real and synthetic files are never mixed. */
    private static boolean takesStandIn(Holdings input, Map<String, Holdings> held, int depth) {
        if (!input.allFiles().isEmpty() || input.spec().standIn().isEmpty()) {
            return false;
        }
        Holdings partner = held.get(input.spec().standIn().get().onlyWith());
        return partner == null || depth == 0 || takesStandIn(partner, held, depth - 1);
    }

    private void tellIncomplete(Holdings holdings) {
        InputSpec spec = holdings.spec();
        List<String> lines = new ArrayList<>();
        holdings.incomplete()
                .forEach((member, absent) -> lines.add((spec.listed() ? member + " of input " : "Input ") + spec.id()
                        + " is incomplete and left out: it lacks "
                        + Words.some(
                                absent.stream()
                                        .map(file -> layout.locate(layout.name(file.path())))
                                        .toList(),
                                SHOWN)
                        + "."));
        warn(lines, "incomplete");
    }

    private void tellModified(List<Input> inputs, Differences differences) {
        List<String> lines = new ArrayList<>();
        for (Input input : inputs) {
            for (InputFile file : input.files()) {
                if (!file.modified().isEmpty()) {
                    lines.add(layout.locate(file.found()) + " is modified: " + file.modified() + ". "
                            + differences.advice(file));
                }
            }
        }
        warn(lines, "modified");
        if (!lines.isEmpty()) {
            problems.warn("The build goes on with modified files, and the claims that rest on them are not checked.");
        }
    }

    private void tellNearMisses(Collection<Holdings> held) {
        if (held.stream().allMatch(holdings -> holdings.lacking().isEmpty())) {
            return;
        }
        Set<String> known = new HashSet<>();
        held.forEach(holdings -> holdings.allFiles().forEach(file -> known.add(file.found())));
        NearMisses near = new NearMisses(layout, disk, known);
        List<String> lines = new ArrayList<>();
        for (Holdings holdings : held) {
            holdings.lacking()
                    .forEach(lacking ->
                            near.hint(layout.name(lacking.file().path())).ifPresent(lines::add));
        }
        warn(lines, "like these");
    }

    private void tellAbsent(List<Input> inputs) {
        List<Input> absent = inputs.stream()
                .filter(input ->
                        input.status() == Input.Status.ABSENT && !input.spec().optional())
                .toList();
        if (!absent.isEmpty()) {
            List<String> ids =
                    absent.stream().map(input -> '"' + input.id() + '"').toList();
            problems.error(
                    absent.get(0).spec().place(),
                    (ids.size() == 1 ? "input " + ids.get(0) + " is" : "inputs " + Words.some(ids, 20) + " are")
                            + " absent.\n" + String.join("\n", Directions.to(absent, layout)));
        }
    }

    private void warn(List<String> lines, String rest) {
        lines.stream().limit(SHOWN).forEach(problems::warn);
        if (lines.size() > SHOWN) {
            problems.warn("And " + (lines.size() - SHOWN) + " more " + rest + ".");
        }
    }
}

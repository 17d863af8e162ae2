package org.replication.plugin.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Manifest;

/** Refuses an output that would destroy a file of the person's, or that another step makes too. */
final class OutputChecks {
    private static final List<String> VITAL =
            List.of(".", Layout.OUT, Layout.DATA, "target", "target/classes", "pom.xml", Manifest.FILE);

    private final Plan plan;
    private final Surroundings around;
    private final Layout layout;

    OutputChecks(Plan plan, Surroundings around) {
        this.plan = plan;
        this.around = around;
        this.layout = around.layout();
    }

    /** What follows "step S makes FILE, "; empty if nothing is wrong. */
    String fault(Task task, Glob glob) {
        String name = glob.text();
        boolean inOut = name.startsWith(Layout.OUT + "/");
        if (Layout.isReserved(name) || (inOut && glob.isWild() && glob.covers(Layout.OUT + "/state"))) {
            return "a place that the plugin keeps for its own files. Choose another name.";
        }
        if (!inOut
                && VITAL.stream().anyMatch(vital -> new Glob(layout.location(name)).covers(layout.location(vital)))) {
            return "which would replace the study's own files. Name the files, or a folder of its own.";
        }
        for (Need need : task.needs()) {
            if (glob.covers(need.glob().text())
                    && around.inputs().declared().covering(need.glob().text()).isEmpty()) {
                return "but also needs it, which is a cycle. A step cannot change a file in place: write to another file.";
            }
        }
        for (GlobIndex.Entry<Task> other : plan.outputs().overlapping(glob)) {
            Task rival = other.value();
            if (rival.id().compareTo(task.id()) < 0 && rival.kind() == Task.Kind.STEP && nested(other.glob(), glob)) {
                return "and so does step \"" + rival.id() + "\" ("
                        + rival.spec().place() + "). "
                        + (rival.spec().name().equals(task.spec().name())
                                ? "Put the foreach variable into the name."
                                : "Only one step may make a file.");
            }
        }
        String overwritten = overwritten(glob, glob);
        if (inOut || !overwritten.isEmpty()) {
            return overwritten;
        }
        String linked = throughLinks(glob);
        return linked.equals(name) ? "" : overwritten(glob, new Glob(linked));
    }

    /** {@code real} is where the output lies once links are followed. */
    private String overwritten(Glob glob, Glob real) {
        for (GlobIndex.Entry<Input> input : around.inputs().declared().overlapping(real)) {
            if (nested(input.glob(), real) || !around.inputs().files(real).isEmpty()) {
                return "which would overwrite the input \"" + input.value().id()
                        + "\". Inputs are never changed: write to another file.";
            }
        }
        for (String file : Layout.within(glob.text(), Layout.OUT)
                ? Set.<String>of()
                : around.disk().files(glob)) {
            if (around.formerMaker().apply(file).isPresent()) {
                continue;
            }
            if (layout.isData(real.text())) {
                return "but " + layout.locate(file)
                        + " is already in the data folder and no step made it, so it will not be overwritten. Move it away, or write to another file.";
            }
            if (!file.equals(glob.text()) && isWrittenByHand(file)) {
                return "which takes in " + layout.locate(file)
                        + ", a script or manuscript that no step made. Name the files that the step makes, or give them a folder of their own.";
            }
        }
        return "";
    }

    private boolean isWrittenByHand(String file) {
        return NamedFiles.isScript(file)
                || file.endsWith(".bib")
                || (file.endsWith(".tex")
                        && ScriptLoads.lines(layout.path(file)).stream()
                                .limit(100)
                                .anyMatch(line -> line.startsWith("\\documentclass")));
    }

    /** Its name if it leads into the data folder or the study's by way of a link. */
    private String throughLinks(Glob glob) {
        try {
            Path base = layout.path(glob.base());
            Path folder = glob.isWild() ? base : Objects.requireNonNull(base.getParent());
            Path real = folder.toRealPath();
            String rest =
                    layout.location(glob.text()).substring(folder.toString().length());
            for (Path home : List.of(layout.data(), layout.study())) {
                if (Files.exists(home) && real.startsWith(home.toRealPath())) {
                    return layout.name(home.resolve(home.toRealPath().relativize(real)) + rest);
                }
            }
            return glob.text();
        } catch (IOException notThereYet) {
            return glob.text();
        }
    }

    private static boolean nested(Glob one, Glob other) {
        return one.covers(other.text()) || other.covers(one.text());
    }
}

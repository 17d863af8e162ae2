package org.replication.plugin.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.build.StepRecord;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.setup.Settings;

/**
 * All that a build has found, as far as it has come.
 *
 * @param plan empty if the manifest or the inputs were refused
 * @param problems what {@code validate} refused
 * @param failure why the build failed; empty if it has not
 */
public record Results(
        Settings settings,
        Layout layout,
        Optional<Manifest> manifest,
        Optional<Plan> plan,
        List<Input> inputs,
        List<Outcome> steps,
        List<Verdict> claims,
        List<ExhibitResult> exhibits,
        List<String> problems,
        List<String> warnings,
        String failure,
        Digests digests,
        List<Path> classPath) {
    /** The paper's title, or else the study's name. */
    public String title() {
        return manifest.map(read -> read.paper().title())
                .filter(title -> !title.isEmpty())
                .orElse(settings.name());
    }

    /** The day, in UTC, on which a step last really ran. */
    public String lastRun() {
        return steps.stream()
                .flatMap(step -> step.record().stream())
                .map(StepRecord::ended)
                .max(Comparator.naturalOrder())
                .orElse(Instant.now().toString())
                .substring(0, 10);
    }

    /** What keeps results from being the paper's, for a notice; empty if nothing does. */
    public String caution() {
        Set<Caveat> caveats = new LinkedHashSet<>();
        inputs.forEach(input -> caveats.addAll(input.caveats()));
        steps.forEach(step -> caveats.addAll(step.caveats()));
        caveats.removeIf(caveat -> caveat.kind() == Caveat.Kind.ABSENT);
        if (caveats.isEmpty()) {
            return "";
        }
        return (Caveat.isSynthetic(caveats) ? "SYNTHETIC DATA. " : "")
                + "Some or all of these results are not the paper's: "
                + Caveat.describe(caveats, 4).replaceFirst("^rests on", "they rest on") + ".";
    }

    /** The versions of the Java libraries, from the names of their jars. */
    public Map<String, String> libraries() {
        Map<String, String> libraries = new TreeMap<>();
        Pattern jar = Pattern.compile("(.+?)-(\\d.*)\\.jar");
        classPath.stream()
                .map(entry -> jar.matcher(String.valueOf(entry.getFileName())))
                .filter(Matcher::matches)
                .forEach(name -> libraries.put(name.group(1), name.group(2)));
        return libraries;
    }
}

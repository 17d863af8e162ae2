package org.replication.plugin.readme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replication.plugin.document.Document;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.report.Machine;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.StepGroup;
import org.replication.plugin.setup.Words;

/** The README's section on software, randomness, time and storage, all of it measured. */
final class Requirements {
    private static final Pattern SEEDING = Pattern.compile(
            "set\\.seed\\s*\\(|\\bset\\s+(?:sort)?seed\\b|\\.seed\\s*\\(|default_rng\\s*\\(|RandomState\\s*\\(|manual_seed\\s*\\(|seed!\\s*\\(|\\brng\\s*\\(");
    private static final List<String> TIMES = List.of(
            "<10 minutes",
            "10-60 minutes",
            "1-2 hours",
            "2-8 hours",
            "8-24 hours",
            "1-3 days",
            "3-14 days",
            ">14 days");
    private static final double[] MINUTES = {10, 60, 120, 480, 1440, 4320, 20_160};
    private static final List<String> SIZES =
            List.of("<25 MB", "25 MB - 250 MB", "250 MB - 2 GB", "2 GB - 25 GB", "25 GB - 250 GB", ">250 GB");
    private static final double[] MEGABYTES = {25, 250, 2000, 25_000, 250_000};
    private static final long DESKTOP_MEGABYTES = 64 << 10;

    private final Results results;
    private final List<StepGroup> steps;
    private final Map<String, String> software;
    private final double minutes;

    Requirements(Results results, List<StepGroup> steps) {
        this.results = results;
        this.steps = steps;
        this.software = Machine.software(results);
        this.minutes = steps.stream().mapToDouble(StepGroup::seconds).sum() / 60;
    }

    /** Coarse, so that running the steps again seldom changes the README. */
    String time() {
        return minutes < 1
                ? "under a minute"
                : "about "
                        + (minutes < 100
                                ? Words.count(Math.round(minutes), "minute")
                                : Words.count(Math.round(minutes / 60), "hour"));
    }

    String languages() {
        Set<String> names = new TreeSet<>();
        steps.forEach(step -> names.add(
                step.spec().action() instanceof Action.Command command
                        ? command.arguments()
                                .get(0)
                                .replaceFirst(".*/", "")
                                .replaceFirst("^Rscript$", "R")
                                .replaceFirst("^python[\\d.]*$", "Python")
                                .replaceFirst("(?i)^stata.*", "Stata")
                        : "Java"));
        return names.isEmpty() ? "no software" : String.join(", ", names);
    }

    void add(Document document) {
        Map<String, String> hardware = Machine.hardware(results);
        document.heading(2, "Computational requirements").heading(3, "Software Requirements");
        document.paragraph("These are the versions that the last run used, on " + hardware.get("Operating system")
                + ". Maven installs the Java libraries.");
        document.table(
                List.of("Software", "Version"),
                software.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
        packages("R package ")
                .ifPresent(names -> document.paragraph("To install the R packages: "
                        + Document.code("install.packages(c("
                                + names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "))
                                + "))")));
        packages("Python package ")
                .ifPresent(names -> document.paragraph("To install the Python packages: "
                        + Document.code("pip install "
                                + names.stream()
                                        .map(name -> name + "==" + software.get("Python package " + name))
                                        .collect(Collectors.joining(" ")))));
        randomness(document);
        document.heading(3, "Memory, Runtime, Storage Requirements");
        document.paragraph("A full run takes " + time() + ", adding up the last real run of each step"
                + (results.caution().isEmpty() ? ":" : " on this run's data, which are not all the paper's:"));
        bands(document, TIMES, MINUTES, minutes);
        long megabytes = steps.stream()
                .mapToLong(step -> step.spec().resources().megabytes().orElse(0L))
                .max()
                .orElse(0);
        document.checkbox(megabytes > DESKTOP_MEGABYTES, "Not feasible on a desktop machine");
        long bytes = storage();
        document.paragraph("Its inputs and results take " + Words.bytes(bytes) + ":");
        bands(document, SIZES, MEGABYTES, bytes / 1e6);
        List<String> details = new ArrayList<>(hardware.entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .toList());
        if (megabytes > 0) {
            details.add("Most memory that a step declares: " + Words.bytes(megabytes << 20));
        }
        document.paragraph("It was last run on " + results.lastRun() + ", on this machine:")
                .items(details);
    }

    private Optional<List<String>> packages(String prefix) {
        return Optional.of(software.keySet().stream()
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .toList())
                .filter(names -> !names.isEmpty());
    }

    private static void bands(Document document, List<String> names, double[] limits, double value) {
        long band = Arrays.stream(limits).filter(limit -> value >= limit).count();
        IntStream.range(0, names.size()).forEach(i -> document.checkbox(i == band, names.get(i)));
    }

    private long storage() {
        Set<String> files = new HashSet<>();
        results.inputs().forEach(input -> input.files().forEach(file -> files.add(file.found())));
        results.steps()
                .forEach(step -> step.record()
                        .ifPresent(record -> files.addAll(record.made().keySet())));
        return files.stream()
                .mapToLong(name -> results.layout().path(name).toFile().length())
                .sum();
    }

    private void randomness(Document document) {
        Manifest manifest = results.manifest().orElseThrow();
        document.heading(3, "Controlled Randomness");
        document.paragraph(
                "The study's seed is " + manifest.seed()
                        + manifest.seedPlace()
                                .map(place -> ", set at " + Document.code(place.toString()))
                                .orElse(", the default")
                        + ". Each step is given a seed derived from it and from the step's name, whatever the order in which steps run.");
        Set<String> scripts = new TreeSet<>();
        results.steps()
                .forEach(step -> step.read().keySet().stream()
                        .filter(NamedFiles::isScript)
                        .forEach(scripts::add));
        List<String> places = new ArrayList<>();
        for (String script : scripts) {
            List<String> lines = ScriptLoads.lines(results.layout().path(script));
            IntStream.range(0, lines.size())
                    .filter(i -> SEEDING.matcher(lines.get(i).replaceFirst("#.*|^\\s*(\\*|//).*", ""))
                            .find())
                    .forEach(i -> places.add(Document.code(results.layout().show(script) + ":" + (i + 1))));
        }
        if (!scripts.isEmpty()) {
            document.paragraph(
                    places.isEmpty()
                            ? "No script was found to set a seed."
                            : "Scripts set a seed at " + String.join(", ", places) + ".");
        }
    }
}

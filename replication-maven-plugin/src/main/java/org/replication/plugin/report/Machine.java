package org.replication.plugin.report;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.Resource;
import org.replication.plugin.setup.Words;

/** The hardware and software of a build. */
public final class Machine {
    private Machine() {}

    public static Map<String, String> hardware(Results results) {
        Map<String, String> facts = new LinkedHashMap<>();
        String system = System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                + System.getProperty("os.arch");
        facts.put(
                "Operating system",
                fact("/etc/os-release", "PRETTY_NAME")
                        .map(name -> name + " (" + system + ")")
                        .orElse(system));
        facts.put(
                "Processor",
                fact("/proc/cpuinfo", "model name")
                        .orElse(Objects.requireNonNullElse(
                                System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"))));
        facts.put("Cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
        facts.put(
                "Memory",
                Words.bytes(ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                        .getTotalMemorySize()));
        facts.put("Disk", Words.bytes(results.layout().study().toFile().getTotalSpace()));
        results.settings()
                .slurm()
                .ifPresent(slurm ->
                        facts.put("Cluster", "Steps ran as Slurm jobs; the hardware above is the login node's"));
        return facts;
    }

    /** Every program and package that a step's last real run used, with its version or versions. */
    public static Map<String, String> software(Results results) {
        Map<String, Set<String>> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Outcome step : results.steps()) {
            step.record().ifPresent(record -> {
                record.tools()
                        .forEach((tool, version) -> found.computeIfAbsent(
                                        tool.contains(" ") ? tool : tool.substring(tool.lastIndexOf('/') + 1),
                                        key -> new TreeSet<>())
                                .add(version.lines().findFirst().orElse("")));
                record.packages()
                        .forEach((name, version) -> found.computeIfAbsent(name, key -> new TreeSet<>())
                                .add(version));
            });
        }
        Map<String, String> software = new LinkedHashMap<>();
        software.put("Java", System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")");
        software.putAll(results.settings().software());
        software.put("replication-maven-plugin", Resource.pluginVersion());
        found.forEach((name, versions) -> software.putIfAbsent(name, String.join(", ", versions)));
        if (found.containsKey("Java") && !results.libraries().isEmpty()) {
            software.put(
                    "Java libraries",
                    results.libraries().entrySet().stream()
                            .map(library -> library.getKey() + " " + library.getValue())
                            .collect(Collectors.joining(", ")));
        }
        return software;
    }

    private static Optional<String> fact(String file, String key) {
        try (Stream<String> lines = Files.lines(Path.of(file))) {
            return lines.filter(line -> line.startsWith(key))
                    .findFirst()
                    .map(line -> line.replaceFirst("^[^=:]*[=:]", "")
                            .replace("\"", "")
                            .strip());
        } catch (IOException | UncheckedIOException notLinux) {
            return Optional.empty();
        }
    }
}

package org.replication.plugin.run;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Words;

/** Finds the programs that steps run, and tells their versions. Each is asked once in a build. */
public final class Tools {
    private static final Pattern KNOWN = Pattern.compile(
            "(?i)(?:Rscript|R|python[\\d.]*|julia|node|perl|ruby|octave|quarto|pandoc|pdflatex|make)(?:\\.exe)?");
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Layout layout;
    private final Map<String, String> environment;
    private final Map<String, Optional<Path>> places = new HashMap<>();
    private final Map<List<String>, String> versions = new HashMap<>();

    public Tools(Layout layout, Map<String, String> environment) {
        this.layout = layout;
        this.environment = environment;
    }

    /** A name is looked up on the PATH; a path counts from the study's folder. */
    public synchronized Optional<Path> find(String program) {
        return places.computeIfAbsent(program, name -> {
            boolean windows = File.separatorChar == '\\';
            List<String> endings = windows ? List.of(".exe", ".bat", ".cmd", "") : List.of("");
            String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
            Stream<String> places = name.contains("/") || name.contains("\\")
                    ? Stream.of(layout.name(name))
                    : Arrays.stream(path.split(File.pathSeparator, -1))
                            .map(folder -> layout.name((folder.isEmpty() ? "." : folder) + "/" + name));
            return places.flatMap(place -> endings.stream().map(ending -> new File(layout.location(place) + ending)))
                    .filter(file -> file.isFile() && file.canExecute())
                    .findFirst()
                    .map(File::toPath);
        });
    }

    /** What to do about a program that {@link #find} did not find. */
    public String remedy(String program) {
        if (program.contains(" ") && !new File(layout.location(layout.name(program))).exists()) {
            return "If that is a whole command, make each word an item: run: ["
                    + String.join(", ", program.strip().split(" +", -1)) + "].";
        }
        if (program.contains("/")) {
            return new File(layout.location(layout.name(program))).isFile()
                    ? "It is not executable: run chmod +x on it, or put its interpreter before it."
                    : "There is no such file: correct the path.";
        }
        String install = "Install it";
        if (program.equals("Rscript") || program.equals("R")) {
            install = "Install R from https://www.r-project.org (on Debian or Ubuntu: apt install r-base-core)";
        } else if (program.startsWith("python")) {
            install = "Install Python from https://www.python.org (on Debian or Ubuntu: apt install python3)";
        } else if (StataLog.isStata(program)) {
            install = "Install Stata, which needs a licence (its program may be called stata, stata-se or stata-mp)";
        }
        return "It is not on the PATH. " + install + " and add its folder to the PATH, or give its full path."
                + Words.suggest(
                        program,
                        List.of("Rscript", "python3", "stata", "julia").stream()
                                .filter(known -> !known.equals(program))
                                .toList());
    }

    /**
     * A tool is a program, or a command that prints a version. Only well-known programs are run with {@code
     * --version}, since another might take that for work to do; those are known by their bytes.
     */
    public String version(List<String> tool, Digests digests) {
        String known = versions.get(tool);
        if (known == null) {
            known = find(tool.get(0))
                    .map(program -> version(program, tool.subList(1, tool.size()), digests))
                    .orElse("absent");
            versions.put(tool, known);
        }
        return known;
    }

    private String version(Path program, List<String> arguments, Digests digests) {
        if (!arguments.isEmpty()) {
            return ask(program, arguments);
        }
        Supplier<String> bytes = () -> "sha256 "
                + digests.of(layout.name(program.toString()))
                        .map(digest -> digest.sha256().substring(0, 12))
                        .orElse("unreadable");
        if (!KNOWN.matcher(String.valueOf(program.getFileName())).matches()) {
            return bytes.get();
        }
        String version = ask(program, List.of("--version")).lines().findFirst().orElse("");
        return version.matches(".*\\d.*") ? version : bytes.get();
    }

    private String ask(Path program, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(arguments);
        Map<String, String> english = new HashMap<>(environment);
        english.put("LANGUAGE", "en");
        String text = Answer.to(
                        new ProcessBuilder(command).directory(layout.study().toFile()), english, PATIENCE)
                .orElseThrow(() -> new ReplicationFailure(String.join(" ", command)
                        + " did not print a version within a minute. Check that it runs by itself."))
                .text()
                .lines()
                .filter(line -> !line.isBlank() && !line.contains("setlocale"))
                .collect(Collectors.joining("\n"));
        return text.length() > 2000 ? text.substring(0, 200) + " sha256 " + Sha256.of(text) : text;
    }
}

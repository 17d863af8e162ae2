package org.replication.plugin.plan;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.Place;

/** Finds the local files that a step's scripts load, by reading them. Names that a script computes are not seen. */
public final class ScriptLoads {
    private static final long LARGEST = 4 << 20;
    private static final String QUOTED = "[\"']([^\"']+)[\"']";
    private static final Pattern R = Pattern.compile(
            "^[^#]*?\\b(?:sys\\.source|source|sourceCpp|source_python)\\s*\\(\\s*(?:file\\s*=\\s*)?(?:(?:here::)?here\\s*\\(|file\\.path\\s*\\()?((?:\\s*[\"'][^\"']+[\"']\\s*,?)+)");
    private static final Pattern PYTHON_IMPORT =
            Pattern.compile("(?:^|;)\\s*(?:from\\s+([\\w.]+)\\s+)?import\\s+\\(?([\\w., *]+)");
    private static final Pattern PYTHON_RUN =
            Pattern.compile("^[^#]*?\\b(?:exec\\s*\\(\\s*open|run_path)\\s*\\(\\s*" + QUOTED);
    private static final Pattern STATA = Pattern.compile(
            "^\\s*(?:(?:qui\\w*|cap\\w*|noi\\w*):?\\s+)*(?:do|run|include)\\s+(?:`?\"([^\"]+)\"|([^\\s,]+))");
    private static final Pattern COMMENT = Pattern.compile("\\s*(?:#|\\*|//)");
    private static final Pattern PYTHON_PATH = Pattern.compile("sys\\.path\\.(?:insert|append)\\(.*?" + QUOTED);
    private static final Pattern JULIA = Pattern.compile("^[^#]*?\\binclude\\s*\\(\\s*" + QUOTED);

    /** A file, and the line that loads it. */
    public record Load(String file, Place place) {}

    private final Layout layout;
    private final Disk disk;
    private final Set<String> read = new HashSet<>();
    private final Set<String> roots = new LinkedHashSet<>(List.of("."));
    private final List<Load> loads = new ArrayList<>();

    private ScriptLoads(Layout layout, Disk disk) {
        this.layout = layout;
        this.disk = disk;
    }

    /** Those of the scripts that its command names, and of all that they load in turn. */
    public static List<Load> of(Task task, Layout layout, Disk disk) {
        return scan(task.command(), task.spec().place(), layout, disk).loads;
    }

    /** Every word in those scripts that looks like a path, outside comments. Few need be files. */
    public static List<Load> mentions(Task task, Layout layout, Disk disk) {
        ScriptLoads scan = scan(task.command(), task.spec().place(), layout, disk);
        List<Load> mentions = new ArrayList<>();
        for (String script : new TreeSet<>(scan.read)) {
            List<String> lines = lines(layout.path(script));
            for (int i = 0; i < lines.size(); i++) {
                Place place = new Place(layout.show(script), i + 1);
                if (!COMMENT.matcher(lines.get(i)).lookingAt()) {
                    NamedFiles.pathsIn(lines.get(i)).forEach(path -> mentions.add(new Load(layout.name(path), place)));
                }
            }
        }
        return mentions;
    }

    public static List<String> files(List<String> command, Layout layout, Disk disk) {
        return scan(command, new Place("", 0), layout, disk).loads.stream()
                .map(Load::file)
                .toList();
    }

    /** None of a file that is unreadable or too large to be a script; the step itself will say so. */
    public static List<String> lines(Path script) {
        try {
            return Files.size(script) > LARGEST
                    ? List.of()
                    : new String(Files.readAllBytes(script), StandardCharsets.UTF_8)
                            .replace("\uFEFF", "")
                            .lines()
                            .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private static ScriptLoads scan(List<String> command, Place place, Layout layout, Disk disk) {
        ScriptLoads scan = new ScriptLoads(layout, disk);
        for (int i = 0; i < command.size(); i++) {
            String argument = NamedFiles.pathIn(command.get(i));
            String flag = i > 0 ? command.get(i - 1) : "";
            if (flag.equals("-m") || flag.equals("-c") || flag.equals("-e")) {
                String code = flag.equals("-m") ? "import " + command.get(i) : command.get(i);
                String kind = command.get(0).contains("python")
                        ? "py"
                        : command.get(0).matches(".*R(script)?") ? "r" : "sh";
                code.lines().forEach(line -> scan.line(line, kind, ".", place));
            } else if (NamedFiles.isScript(argument) || flag.equals("do")) {
                String name = layout.name(NamedFiles.isScript(argument) ? argument : argument + ".do");
                scan.roots.add(folder(name));
                scan.script(name);
            }
        }
        return scan;
    }

    private void script(String name) {
        List<String> lines = read.add(name) && disk.exists(name) ? lines(layout.path(name)) : List.of();
        String kind = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        for (int i = 0; i < lines.size(); i++) {
            line(lines.get(i), kind, folder(name), new Place(layout.show(name), i + 1));
        }
    }

    private void line(String line, String kind, String folder, Place place) {
        if (kind.equals("py")) {
            first(PYTHON_PATH, line).ifPresent(roots::add);
        }
        List<String> candidates = line.length() > 2000
                ? List.of()
                : switch (kind) {
                    case "r", "rmd", "qmd" ->
                        first(R, line).map(ScriptLoads::rPaths).orElse(List.of());
                    case "py" -> python(line);
                    case "do", "ado" ->
                        first(STATA, line)
                                .map(path -> path.replaceFirst("^(?:\\$\\{?\\w+}?|`\\w+')[/\\\\]", ""))
                                .map(path -> List.of(path, path + ".do"))
                                .orElse(List.of());
                    case "sh", "bash" ->
                        COMMENT.matcher(line).lookingAt()
                                ? List.of()
                                : NamedFiles.pathsIn(line).stream()
                                        .filter(NamedFiles::isScript)
                                        .toList();
                    case "jl" -> first(JULIA, line).stream().toList();
                    default -> List.of();
                };
        for (String candidate : candidates) {
            Stream.concat(Stream.of(folder), List.copyOf(roots).stream())
                    .map(root -> layout.name(Layout.isAbsolute(candidate) ? candidate : root + "/" + candidate))
                    .filter(name -> new File(layout.location(name)).isFile()
                            && !Layout.isAbsolute(name)
                            && !disk.isFolder(name))
                    .findFirst()
                    .ifPresent(name -> {
                        loads.add(new Load(name, place));
                        script(name);
                    });
        }
    }

    private static List<String> rPaths(String quotedParts) {
        List<String> parts = Pattern.compile(QUOTED)
                .matcher(quotedParts)
                .results()
                .map(part -> part.group(1))
                .toList();
        return parts.size() == 1 ? parts : List.of(String.join("/", parts));
    }

    private static List<String> python(String line) {
        List<String> files = new ArrayList<>(first(PYTHON_RUN, line).stream().toList());
        Matcher imports = PYTHON_IMPORT.matcher(line);
        while (imports.find()) {
            String from = Objects.requireNonNullElse(imports.group(1), "");
            List<String> modules = new ArrayList<>(List.of(from));
            for (String name : imports.group(2).split(",", -1)) {
                modules.add((from.isEmpty() || from.endsWith(".") ? from : from + ".")
                        + name.strip().replaceFirst("\\s.*", ""));
            }
            for (String module : modules) {
                String bare = module.replaceFirst("^\\.+", "");
                String path = "../".repeat(Math.max(0, module.length() - bare.length() - 1)) + bare.replace('.', '/');
                if (!bare.isEmpty() && !bare.endsWith("*")) {
                    Collections.addAll(files, path + ".py", path + "/__init__.py");
                }
            }
        }
        return files;
    }

    private static Optional<String> first(Pattern pattern, String line) {
        Matcher matcher = pattern.matcher(line);
        return matcher.find()
                ? IntStream.rangeClosed(1, matcher.groupCount())
                        .mapToObj(matcher::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                : Optional.empty();
    }

    private static String folder(String name) {
        return name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : ".";
    }
}

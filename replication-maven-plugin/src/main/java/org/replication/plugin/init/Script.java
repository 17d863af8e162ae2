package org.replication.plugin.init;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.plugin.build.ScriptLoads;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;

/**
 * What a script seems to read and write, going by the file names in it and the words around them.
 *
 * @param loads the other scripts that it runs
 */
record Script(
        String name, List<String> command, SortedSet<String> reads, SortedSet<String> writes, SortedSet<String> loads) {
    private static final String ENDINGS =
            "csv|tsv|dta|rds|rda|rdata|xlsx?|nc|gz|zip|txt|json|parquet|pkl|sav|shp|tex|pdf|png|svg|eps|jpe?g|html|docx|rtf";
    private static final Pattern FILE = Pattern.compile("(?i)[\"']([^\"'*%{}$`:]+\\.(?:" + ENDINGS + "))[\"']");
    private static final Pattern STATA_FILE = Pattern.compile(
            "(?i)(?:\\b(use|save|saveold|using|export|delimited|excel)\\s+)+(?:\"([^\"$`:]+)\"|([\\w./-]+))");
    private static final Pattern JOINED =
            Pattern.compile("(?:file\\.path|here|os\\.path\\.join)\\(((?:\\s*[\"'][^\"']+[\"']\\s*,?)+)\\)");
    private static final Pattern WRITING = Pattern.compile(
            "(?i)write|save|\\.to_\\w+\\(|\\b(?:pdf|png|svg|jpeg|sink|cat|dump|cairo_pdf)\\(|export|esttab|estout|outreg|outsheet|log using|\\b(?:out|output)\\s*=|\\bfile\\s*=\\s*open|,\\s*[\"'][wa]b?[\"']|>");
    private static final Pattern READING = Pattern.compile("(?i)read|load|import|\\buse\\b|merge|append|insheet");

    /** Empty for a file that is no script that we know how to run. */
    static Optional<Script> read(String name, Layout layout, Disk disk) {
        List<String> command = switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "r" -> List.of("Rscript", name);
            case "py" -> List.of("python3", name);
            case "do" -> List.of("stata", "-b", "do", name);
            case "jl" -> List.of("julia", name);
            case "sh" -> List.of("bash", name);
            default -> List.of();
        };
        if (command.isEmpty()) {
            return Optional.empty();
        }
        Script script = new Script(
                name,
                command,
                new TreeSet<>(),
                new TreeSet<>(),
                new TreeSet<>(ScriptLoads.files(command, layout, disk)));
        String before = "";
        for (String written : ScriptLoads.lines(layout.path(name))) {
            String line = written.length() > 2000 || written.matches("\\s*(#|\\*|//).*")
                    ? ""
                    : JOINED.matcher(written)
                            .replaceAll(parts ->
                                    Matcher.quoteReplacement(parts.group(1).replaceAll("[\"']\\s*,\\s*[\"']", "/")));
            // A call may run over several lines, with its verb on the first.
            String statement = before.matches(".*(?:[,(]|///)\\s*") ? before + line : line;
            before = statement.length() > 4000 ? "" : statement;
            for (String file : files(line, command.get(0).equals("stata"))) {
                String verb = statement.replace(file, "").replaceAll("%>%|\\|>|->", "");
                String path = layout.name(file);

                boolean writing = WRITING.matcher(verb).find() && !isReadInside(statement, file);
                (writing ? script.writes : script.reads).add(path);
            }
        }
        script.reads.removeAll(script.writes);
        script.loads.remove(name);
        return Optional.of(script);
    }

    /** In {@code write.csv(read.csv("a"), "b")} the nearest verb before a name decides. */
    private static boolean isReadInside(String statement, String file) {
        String before = statement.substring(0, Math.max(0, statement.lastIndexOf(file)));
        Matcher call = Pattern.compile("([\\w.]+)\\s*\\([^()]*$").matcher(before);
        return call.find() && READING.matcher(call.group(1)).find();
    }

    private static List<String> files(String line, boolean stata) {
        if (!stata) {
            return FILE.matcher(line).results().map(file -> file.group(1)).toList();
        }
        return STATA_FILE
                .matcher(line)
                .results()
                .map(file -> file.group(file.group(2) == null ? 3 : 2))
                .filter(file -> !file.matches("delimited|excel|using"))
                .map(file -> file.matches(".*\\.\\w+") ? file : file + ".dta")
                .toList();
    }
}

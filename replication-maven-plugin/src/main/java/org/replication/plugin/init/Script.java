package org.replication.plugin.init;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;
import org.replication.plugin.plan.ScriptLoads;

/**
 * What a script seems to read and write, going by the file names in it and the words around them.
 *
 * @param loads the other scripts that it runs
 */
record Script(String name, List<String> command, Set<String> reads, Set<String> writes, Set<String> loads) {
    private static final String ENDINGS =
            "csv|tsv|dta|rds|rda|rdata|xlsx?|nc|gz|zip|txt|json|parquet|pkl|sav|shp|tex|pdf|png|svg|eps|jpe?g|html|docx|rtf";
    private static final Pattern FILE = Pattern.compile("(?i)[\"']([^\"'*%{}`:]+\\.(?:" + ENDINGS + "))[\"']");
    private static final Pattern STATA_FILE = Pattern.compile(
            "(?i)(?:\\b(?:use|save|saveold|using|export|delimited|excel)\\s+)+(?:\"([^\":]+)\"|([\\w./${}`'-]+))");
    private static final Pattern WRITING = Pattern.compile(
            "(?i)write|save|\\.to_\\w+\\(|\\b(?:pdf|png|svg|jpeg|sink|cat|dump|cairo_pdf)\\(|export|esttab|estout|outreg|outsheet|\\blog using|\\b(?:out|output)\\s*=(?!=)|(?<![%|-])>(?![%=])");
    private static final Pattern READING = Pattern.compile("(?i)read|load|import|\\buse\\b|merge|append|insheet");

    /** Empty for a file that is no script that we know how to run. */
    static Optional<Script> read(String name, Layout layout, Disk disk, Folders folders, Set<String> present) {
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
        boolean stata = command.get(0).equals("stata");
        String before = "";
        for (String written : ScriptLoads.lines(layout.path(name))) {
            String line =
                    written.length() > 2000 || written.matches("\\s*(#|\\*|//).*") ? "" : folders.spellOut(written);
            // A call may run over several lines, with its verb on the first.
            String start = before.length() < 4000 && before.matches(".*(?:[,(]|///)\\s*") ? before : "";
            before = start + line;
            for (MatchResult found :
                    (stata ? STATA_FILE : FILE).matcher(line).results().toList()) {
                int group = found.group(1) == null ? 2 : 1;
                String lead = start + line.substring(0, found.start(group));
                boolean writing = isWriting(lead, line.substring(found.end(group)));
                whole(stata ? stataName(found.group(group), lead) : found.group(group), lead, present)
                        .map(layout::name)
                        .filter(file -> !file.startsWith("../") && !Layout.isAbsolute(file))
                        .ifPresent((writing ? script.writes : script.reads)::add);
            }
        }
        script.reads.removeAll(script.writes);
        script.loads.remove(name);
        return Optional.of(script);
    }

    /** The nearest verb before a name decides, as in {@code write.csv(read.csv("a"), "b")}. */
    private static boolean isWriting(String lead, String rest) {
        String open = lead.replaceAll("\"[^\"]*\"|'[^']*'", "").replaceAll("[\\w.]+\\([^()]*\\)", "");
        ToIntFunction<Pattern> last = verbs ->
                verbs.matcher(open).results().mapToInt(MatchResult::start).max().orElse(-1);
        return rest.matches("[\"']\\s*,\\s*(?:mode\\s*=\\s*)?[\"'][wa]b?[\"'].*")
                || last.applyAsInt(WRITING) > last.applyAsInt(READING);
    }

    /** Stata adds the ending itself; only for its data do we know which. */
    private static String stataName(String file, String lead) {
        boolean data = lead.matches("(?s).*\\b(?:use|save|saveold|merge|append|joinby)\\b.*");
        return file.matches(".*\\.\\w+") ? file : data && !file.matches("delimited|excel|using") ? file + ".dta" : "";
    }

    /** A name that is only the end of a computed path stands for the one file that ends so, if there is one. */
    private static Optional<String> whole(String file, String lead, Set<String> present) {
        boolean computed = file.matches(".*[$`].*")
                || lead.matches("(?s).*(?:[/+]\\s*|(?:paste0?|file\\.path|join)\\([^()]*,\\s*)[\"']");
        if (!computed) {
            return Optional.of(file).filter(name -> !name.isEmpty());
        }
        String end = "/" + file.replaceFirst(".*[$`][^/]*/?", "").replaceFirst("^/", "");
        List<String> matches =
                present.stream().filter(name -> ("/" + name).endsWith(end)).toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }
}

package org.replication.plugin.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;

/** A command needs the scripts, inputs and other steps' outputs that its arguments name, whether it says so or not. */
public final class NamedFiles {
    private static final Set<String> SCRIPTS = Set.of(
            "r", "rmd", "qmd", "py", "ipynb", "do", "ado", "jl", "m", "sh", "bash", "pl", "rb", "js", "sas", "awk",
            "sql", "java");
    private static final int LONGEST_PATH = 1000;
    private static final String BETWEEN_WORDS = " \t\n\"'`;|&<>(),=";

    private final GlobIndex<Task> outputs;
    private final Surroundings around;
    private final Map<String, Boolean> tracked = new HashMap<>();

    NamedFiles(GlobIndex<Task> outputs, Surroundings around) {
        this.outputs = outputs;
        this.around = around;
    }

    /** The part of an argument that could be a path: all of it, or what follows {@code --option=}. */
    public static String pathIn(String argument) {
        int equals = argument.indexOf('=');
        int slash = argument.indexOf('/');
        return equals > 0 && (slash < 0 || equals < slash) ? argument.substring(equals + 1) : argument;
    }

    /** The words of some code, or of a shell's command line, that look like paths. */
    public static List<String> pathsIn(String code) {
        List<String> paths = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(code, BETWEEN_WORDS); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if ((word.indexOf('/') > 0 || word.lastIndexOf('.') > 0)
                    && word.indexOf('$') < 0
                    && !word.contains("://")
                    && word.length() <= LONGEST_PATH) {
                paths.add(word);
            }
        }
        return paths;
    }

    public static boolean isScript(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && SCRIPTS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    void addTo(Task task) {
        List<String> command = task.command();
        for (int i = 0; i < command.size(); i++) {
            String argument = pathIn(command.get(i));
            if (i == 0) {
                if (argument.contains("/") && !Layout.isAbsolute(argument) && !argument.contains(" ")) {
                    add(task, around.layout().name(argument), true);
                } else if (argument.contains("/")
                        && around.disk().exists(around.layout().name(argument))) {
                    add(task, around.layout().name(argument), !Layout.isAbsolute(argument));
                }
                continue;
            }
            if (!argument.isEmpty() && argument.length() <= LONGEST_PATH) {
                boolean doFile = command.get(i - 1).equals("do") && !isScript(argument);
                add(task, around.layout().name(doFile ? argument + ".do" : argument), false);
            }
            if (command.get(i).indexOf(' ') >= 0 || command.get(i).indexOf('(') >= 0) {
                for (String path : pathsIn(command.get(i))) {
                    add(task, around.layout().name(path), false);
                }
            }
        }
    }

    private void add(Task task, String name, boolean surely) {
        for (Need need : task.needs()) {
            // A folder or glob of which the step has declared a part is left as the step has it.
            if (need.glob().covers(name) || new Glob(name).covers(need.glob().text())) {
                return;
            }
        }
        if (!task.makes(name) && (surely || tracked.computeIfAbsent(name, this::isTracked))) {
            task.add(new Need(new Glob(name), false, task.spec().place()));
        }
    }

    private boolean isTracked(String name) {
        if (Layout.isReserved(name)
                || name.equals(".")
                || name.equals(Layout.DATA)
                || name.equals(Layout.OUT)
                || name.indexOf(0) >= 0) {
            return false;
        }
        Glob glob = new Glob(name);
        if (glob.isWild()) {
            // A lone * is more often a product than a glob.
            return name.indexOf('/') > 0
                    && !(outputs.overlapping(glob).isEmpty()
                            && around.inputs().declared().overlapping(glob).isEmpty());
        }
        return outputs.covering(name).stream()
                        .anyMatch(entry -> entry.glob().text().equals(name))
                || !around.inputs().declared().overlapping(glob).isEmpty()
                || (isScript(name) && around.disk().exists(name) && around.isSource(name));
    }
}

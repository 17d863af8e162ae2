package org.replication.plugin.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;

/** A command needs the scripts, inputs and other steps' outputs that its arguments name, whether it says so or not. */
public final class NamedFiles {
    private static final Set<String> SCRIPTS = Set.of(
            "r", "rmd", "qmd", "py", "ipynb", "do", "ado", "jl", "m", "sh", "bash", "pl", "rb", "js", "sas", "awk",
            "sql", "java");

    private final GlobIndex<Task> outputs;
    private final Surroundings around;
    private final Map<String, Optional<String>> known = new HashMap<>();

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

    public static boolean isScript(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && SCRIPTS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    void addTo(Task task) {
        List<String> command = task.command();
        for (int i = 0; i < command.size(); i++) {
            String argument = pathIn(command.get(i));
            boolean program = i == 0;
            if (argument.isEmpty()
                    || argument.length() > 1000
                    || (program && (Layout.isAbsolute(argument) || !argument.contains("/")))) {
                continue;
            }
            boolean doFile = i > 0 && command.get(i - 1).equals("do") && !isScript(argument);
            String name = around.layout().name(doFile ? argument + ".do" : argument);
            if (!task.makes(name) && !isNeeded(task, name)) {
                known.computeIfAbsent(name, key -> program || isTracked(key) ? Optional.of(key) : Optional.empty())
                        .ifPresent(file -> task.add(
                                new Need(new Glob(file), false, task.spec().place())));
            }
        }
    }

    private static boolean isNeeded(Task task, String name) {
        for (Need need : task.needs()) {
            if (need.glob().covers(name)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTracked(String name) {
        if (new Glob(name).isWild() || Layout.isReserved(name) || name.equals(".") || name.equals(Layout.DATA)) {
            return false;
        }
        return outputs.covering(name).stream()
                        .anyMatch(entry -> entry.glob().text().equals(name))
                || !around.inputs().declared().covering(name).isEmpty()
                || (isScript(name) && around.disk().exists(name) && around.isSource(name));
    }
}

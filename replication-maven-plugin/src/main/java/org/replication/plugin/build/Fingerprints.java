package org.replication.plugin.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.replication.api.Mark;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.StepSpec;
import org.replication.plugin.plan.Output;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.NeededFile;

/** Lists all that decides a task's result, under keys that say what each thing is. */
final class Fingerprints {
    static final String NEED = "need:";
    static final String READ = "read:";
    static final String PARAM = "param:";
    static final String ITEM = "item:";
    static final String ENV = "env:";
    static final String TOOL = "tool:";
    static final String COMMAND = "command";
    static final String CODE = "code";
    static final String SEED = "seed";
    static final String MARK = "mark";
    static final String MAKES = "makes";

    private final Workshop workshop;

    Fingerprints(Workshop workshop) {
        this.workshop = workshop;
    }

    Map<String, String> of(Task task, Gathered needs, Optional<Mark> mark) {
        StepSpec step = task.spec();
        Map<String, String> print = new HashMap<>();
        for (Map.Entry<String, NeededFile> entry : needs.files().entrySet()) {
            NeededFile file = entry.getValue();
            print.put(NEED + entry.getKey(), file.content());
            if (step.action() instanceof Action.Java
                    && !(file.read().isEmpty() && file.columns().isEmpty())) {
                print.put(
                        READ + entry.getKey(),
                        Sha256.of(file.read() + " " + file.columns()).substring(0, 16));
            }
        }
        for (String param : step.params()) {
            print.put(PARAM + param, workshop.parameters().value(param));
        }
        for (Map.Entry<String, String> item : task.items().entrySet()) {
            print.put(ITEM + item.getKey(), item.getValue());
        }
        for (String name : step.env().keySet()) {
            // A digest, because the value may be a password.
            String value = workshop.variable(task, name);
            print.put(ENV + name, value == null ? "unset" : Sha256.of(name + "=" + value));
        }
        for (List<String> tool : Workshop.tools(task)) {
            print.put(
                    TOOL + (tool.size() == 1 ? tool.get(0) : String.join(" ", tool)),
                    workshop.tools().version(tool, workshop.state().digests()));
        }
        if (step.action() instanceof Action.Java java) {
            print.put(CODE, workshop.code().fingerprint(java.className()).orElse("not compiled"));
            print.put(TOOL + "Java", Integer.toString(Runtime.version().feature()));
        } else {
            print.put(COMMAND, String.join("\0", task.command()));
        }
        // A script that does not say that it reads its mark is still never left with a synthetic result as a real one.
        boolean shown = step.action() instanceof Action.Java || step.env().containsKey(Jobs.MARK);
        print.put(
                MARK,
                mark.isPresent() && (shown || mark.get().synthetic())
                        ? mark.get().text()
                        : "");
        print.put(SEED, Long.toString(workshop.parameters().studySeed()));
        print.put(MAKES, makes(task));
        return print;
    }

    private static String makes(Task task) {
        if (task.makes().size() == 1) {
            return task.makes().get(0).name();
        }
        return task.makes().stream().map(Output::name).sorted().collect(Collectors.joining("\0"));
    }
}

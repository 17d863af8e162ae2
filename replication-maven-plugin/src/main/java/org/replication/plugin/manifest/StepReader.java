package org.replication.plugin.manifest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.Words;

/** Reads one entry of {@code steps}, or an input's {@code standIn}. */
final class StepReader {
    private final Set<String> params;

    StepReader(Set<String> params) {
        this.params = params;
    }

    StepSpec read(String name, Fields fields, Map<String, InputSpec> inputs) {
        if (name.isBlank() || name.contains("[") || name.contains(",") || name.equals("stand-in")) {
            fields.error("", "this name cannot be told from a step's id. Choose one without brackets or commas.");
        }
        fields.required("stage", "Give preprocess, analyze or exhibit.");
        Stage stage = fields.choice("stage", Stage.values()).orElse(Stage.PREPROCESS);
        Set<String> variables = new LinkedHashSet<>();
        Foreach foreach = foreach(fields, inputs, variables);
        List<Written> makes = fields.paths("makes");
        if (makes.isEmpty()) {
            fields.lacks("makes", "List the files that it writes.");
        }
        return step(name, fields, stage, foreach, variables, makes);
    }

    Optional<InputSpec.StandIn> standIn(String input, Fields owner) {
        return owner.node("standIn").map(node -> {
            String key = node instanceof Node.Sequence ? "run" : "class";
            Fields fields = owner.fields(
                    "standIn",
                    node instanceof Node.Mapping
                            ? node
                            : new Node.Mapping(Map.of(key, new Node.Entry(node.place(), node)), node.place()));
            String onlyWith = fields.text("onlyWith");
            Foreach one = new Foreach.Values(Map.of("input", List.of(input)));
            return new InputSpec.StandIn(
                    step("stand-in", fields, Stage.PREPROCESS, one, Set.of("input", "file"), List.of()), onlyWith);
        });
    }

    private StepSpec step(
            String name, Fields fields, Stage stage, Foreach foreach, Set<String> variables, List<Written> makes) {
        Action action = action(fields);
        List<Written> needs = fields.paths("needs");
        List<Written> optionalNeeds = fields.paths("optionalNeeds");
        Map<String, Optional<String>> env = env(fields);
        Set<String> used = new TreeSet<>(fields.texts("params"));
        used.forEach(param -> checkParam(fields, "params", param));
        String when = fields.text("when");
        if (!when.isEmpty()) {
            checkParam(fields, "when", when);
        }
        Placeholders placeholders = new Placeholders(fields, variables, used);
        needs.forEach(path -> placeholders.check("needs", path.text(), true));
        optionalNeeds.forEach(path -> placeholders.check("optionalNeeds", path.text(), true));
        makes.forEach(path -> placeholders.check("makes", path.text(), true));
        env.values().forEach(value -> placeholders.check("env", value.orElse(""), false));
        if (action instanceof Action.Command command) {
            command.arguments().forEach(argument -> placeholders.check("run", argument, false));
        }
        List<List<String>> tools = fields.items("tools").stream()
                .map(tool -> (tool instanceof Node.Sequence command ? command.items() : List.of(tool))
                        .stream().map(word -> fields.text("tools", word)).toList())
                .filter(tool -> !tool.isEmpty())
                .toList();
        List<Written> publishable = fields.node("publishable").orElse(null) instanceof Node.Scalar one
                        && Quantities.flag(one.text()).isPresent()
                ? (fields.flag("publishable", false) ? makes : List.of())
                : fields.paths("publishable");
        StepSpec step = new StepSpec(
                name,
                fields.place(),
                stage,
                action,
                needs,
                optionalNeeds,
                makes,
                foreach,
                used,
                when,
                env,
                tools,
                Resources.read(fields),
                fields.flag("local", false),
                fields.text("about"),
                publishable);
        fields.done();
        return step;
    }

    private static Action action(Fields fields) {
        List<String> run = fields.texts("run");
        String className = fields.text("class");
        if (run.isEmpty() == className.isEmpty()) {
            if (run.isEmpty()) {
                fields.lacks("run", "Give a command under \"run\", or a Java class under \"class\".");
            } else {
                fields.error("class", "it has both \"run\" and \"class\". Keep one.");
            }
        } else if (fields.node("run").orElse(null) instanceof Node.Scalar line
                && line.text().contains(" ")) {
            fields.error(
                    "run",
                    "\"run\" is a list of arguments, and no shell reads it. Write run: ["
                            + String.join(", ", line.text().strip().split(" +", -1)) + "].");
        }
        return run.isEmpty() ? new Action.Java(className) : new Action.Command(run);
    }

    private static Map<String, Optional<String>> env(Fields fields) {
        Map<String, Optional<String>> env = new TreeMap<>();
        if (fields.node("env").orElse(null) instanceof Node.Mapping) {
            fields.textMap("env").forEach((name, value) -> env.put(name, Optional.of(value)));
        } else {
            fields.texts("env").forEach(name -> env.put(name, Optional.empty()));
        }
        if (env.keySet().removeIf(name -> name.isEmpty() || name.contains("="))) {
            fields.error("env", "\"env\" lists names, as in [LANG], or sets them, as in {LANG: C}.");
        }
        return env;
    }

    private static Foreach foreach(Fields fields, Map<String, InputSpec> inputs, Set<String> variables) {
        Node node = fields.node("foreach").orElse(null);
        if (node instanceof Node.Mapping mapping
                && mapping.entries().size() == 1
                && mapping.entries().values().iterator().next().value() instanceof Node.Scalar pattern
                && Template.names(pattern.text()).equals(mapping.entries().keySet())) {
            node = pattern;
        }
        if (node instanceof Node.Scalar scalar) {
            variables.addAll(Template.names(scalar.text()));
            if (!variables.isEmpty()) {
                return new Foreach.Matches(new Written(scalar.text(), scalar.place()));
            }
            InputSpec input = inputs.get(scalar.text());
            if (input != null && input.listed()) {
                input.members().stream()
                        .limit(1)
                        .forEach(member -> variables.addAll(member.row().keySet()));
                return new Foreach.Members(input.id());
            }
            List<String> listed = inputs.values().stream()
                    .filter(InputSpec::listed)
                    .map(InputSpec::id)
                    .toList();
            fields.error(
                    "foreach",
                    "\"" + scalar.text()
                            + "\" is neither a listed input nor a pattern with a placeholder, such as \"{data}/surveys/{survey}.dta\"."
                            + Words.suggest(scalar.text(), listed));
            return new Foreach.Values(Map.of());
        }
        Fields lists = fields.fields("foreach");
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String variable : lists.keys()) {
            List<String> list = lists.texts(variable);
            if (Template.isFolder(variable)) {
                lists.error(variable, "{" + variable + "} already stands for a folder. Choose another name.");
            } else if (list.size() == 1 && !Template.names(list.get(0)).isEmpty()) {
                lists.error(
                        variable,
                        "the values of \"" + variable
                                + "\" must be written out, as in [north, south]. To share a list between steps, use a YAML anchor.");
            } else if (new HashSet<>(list).size() < list.size()) {
                lists.error(variable, "\"" + variable + "\" lists a value twice. Remove one.");
            }
            values.put(variable, list.stream().distinct().toList());
        }
        variables.addAll(values.keySet());
        return new Foreach.Values(values);
    }

    private void checkParam(Fields fields, String key, String param) {
        if (!params.contains(param)) {
            fields.error(
                    key, "there is no parameter \"" + param + "\" under \"params\"." + Words.suggest(param, params));
        }
    }

    /** Checks one step's placeholders, and notes the parameters among them. */
    private final class Placeholders {
        private final Fields fields;
        private final Set<String> variables;
        private final Set<String> used;

        Placeholders(Fields fields, Set<String> variables, Set<String> used) {
            this.fields = fields;
            this.variables = variables;
            this.used = used;
        }

        /** An argument may be code with braces of its own, so there only a near miss that starts a path is refused. */
        void check(String key, String text, boolean path) {
            for (String name : Template.names(text)) {
                if (variables.contains(name) || (!path && name.equals("seed") && !params.contains(name))) {
                    continue;
                }
                if (params.contains(name)) {
                    used.add(name);
                    continue;
                }
                List<String> known = new ArrayList<>(List.of("data", "out"));
                known.addAll(variables);
                known.addAll(params);
                String suggestion = Words.suggest(name, known);
                if (path
                        || (!suggestion.isEmpty()
                                && !text.contains(" ")
                                && !text.contains("(")
                                && (text.contains("/") || text.startsWith("{")))) {
                    fields.error(
                            key,
                            "{" + name + "} in \"" + text + "\" is neither a foreach variable nor a parameter."
                                    + suggestion);
                }
            }
        }
    }
}

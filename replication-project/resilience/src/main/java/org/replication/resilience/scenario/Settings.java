package org.replication.resilience.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.replication.resilience.model.Quintile;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Named values from a settings file. A faulty one is noted with its line and read as its default, so all are found. */
final class Settings {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    record Problem(int line, String text) {}

    /** The numbers that a setting allows, and how to say so. */
    record Range(String words, DoublePredicate allows) {
        static final Range FRACTION = new Range("a number from 0 to 1", x -> x >= 0 && x <= 1);
        static final Range POSITIVE = new Range("a number above 0", x -> x > 0);
        static final Range NOT_NEGATIVE = new Range("a number of 0 or more", x -> x >= 0);
    }

    private final String prefix;
    private final List<Problem> problems;
    private final Map<String, NodeTuple> given = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    Settings(List<NodeTuple> entries, String prefix, List<Problem> problems) {
        this.prefix = prefix;
        this.problems = problems;
        for (NodeTuple entry : entries) {
            String key = shown(entry.getKeyNode());
            NodeTuple earlier = given.putIfAbsent(key, entry);
            if (earlier != null) {
                problems.add(new Problem(
                        line(entry.getKeyNode()),
                        prefix + key + " is already set in line " + line(earlier.getKeyNode()) + ". Keep one."));
            }
        }
    }

    String text(String key, String fallback) {
        Optional<Node> value = value(key);
        if (value.isPresent() && !(value.get() instanceof ScalarNode)) {
            expected(key, "a line of text", "");
        }
        return value.map(Settings::shown).filter(text -> !text.isEmpty()).orElse(fallback);
    }

    double number(String key, double fallback, Range range) {
        Optional<String> text = value(key).map(Settings::shown);
        if (text.isEmpty()) {
            return fallback;
        }
        if (NUMBER.matcher(text.get()).matches()) {
            double number = Double.parseDouble(text.get());
            if (Double.isFinite(number) && range.allows().test(number)) {
                return number;
            }
        }
        boolean misspelt = text.get().matches("[\\d.]*,\\d+|.*%");
        expected(key, range.words(), misspelt ? " Write it with a decimal point and no % sign, as in 0.95." : "");
        return fallback;
    }

    /** One of some words, in any case; the first is the default. */
    String choice(String key, String... words) {
        String text = value(key).map(Settings::shown).orElse(words[0]);
        for (String word : words) {
            if (word.equalsIgnoreCase(text)) {
                return word;
            }
        }
        expected(key, "one of " + String.join(", ", words), "");
        return words[0];
    }

    List<Quintile> quintiles(String key) {
        Optional<Node> value = value(key);
        if (value.isEmpty() || shown(value.get()).equalsIgnoreCase("all")) {
            return Quintile.ALL;
        }
        List<String> names = value.get() instanceof SequenceNode list
                ? list.getValue().stream().map(Settings::shown).toList()
                : List.of(shown(value.get()).split("\\s*,\\s*", -1));
        List<Quintile> scope =
                names.stream().flatMap(name -> Quintile.named(name).stream()).toList();
        if (scope.isEmpty() || scope.size() < names.size()) {
            expected(key, "all, or a list of quintiles from q1 (the poorest) to q5, such as [q1, q2]", "");
            return Quintile.ALL;
        }
        return Quintile.ALL.stream().filter(scope::contains).toList();
    }

    /** The settings nested under a key, if it has any rather than one value. */
    Optional<Settings> nested(String key) {
        return value(key)
                .filter(MappingNode.class::isInstance)
                .map(node -> new Settings(((MappingNode) node).getValue(), prefix + key + ".", problems));
    }

    boolean has(String key) {
        return given.containsKey(key);
    }

    /** Notes a problem at a key's line. */
    void reject(String key, String reason) {
        NodeTuple entry = given.get(key);
        problems.add(new Problem(entry == null ? 1 : line(entry.getKeyNode()), prefix + key + " " + reason));
    }

    /** Call it after asking for every setting: a misspelt name must not pass as a policy without effect. */
    void rejectUnknown() {
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                String advice = known.stream()
                        .filter(name -> distance(name, key) <= Math.max(2, key.length() / 4) || contains(name, key))
                        .min(Comparator.comparingInt(name -> distance(name, key)))
                        .map(name -> "Did you mean " + name + "?")
                        .orElse("The settings here are " + String.join(", ", known) + ".");
                boolean cutNumber = key.matches("\\d+");
                reject(key, "is not a setting. " + (cutNumber ? "Write numbers with a decimal point." : advice));
            }
        }
    }

    private Optional<Node> value(String key) {
        if (!known.contains(key)) {
            known.add(key);
        }
        return Optional.ofNullable(given.get(key)).map(NodeTuple::getValueNode);
    }

    private void expected(String key, String what, String hint) {
        String found = value(key).map(Settings::shown).orElse("");
        reject(key, "is " + (found.isEmpty() ? "empty" : "\"" + found + "\"") + ", but must be " + what + "." + hint);
    }

    private static String shown(Node node) {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> item instanceof ScalarNode ? shown(item) : "...")
                    .toList()
                    .toString();
        }
        return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "{...}";
    }

    private static int line(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }

    private static boolean contains(String name, String key) {
        return key.length() > 2 && name.contains(key.toLowerCase(Locale.ROOT));
    }

    /** Levenshtein's. */
    private static int distance(String name, String key) {
        int[] row = new int[key.length() + 1];
        for (int i = 0; i <= name.length(); i++) {
            int diagonal = 0;
            for (int j = 0; j < row.length; j++) {
                int above = row[j];
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                } else {
                    int change = name.charAt(i - 1) == Character.toLowerCase(key.charAt(j - 1)) ? 0 : 1;
                    row[j] = Math.min(diagonal + change, Math.min(above, row[j - 1]) + 1);
                }
                diagonal = above;
            }
        }
        return row[key.length()];
    }
}

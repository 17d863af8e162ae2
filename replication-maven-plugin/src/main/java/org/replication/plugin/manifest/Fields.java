package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.Words;

/**
 * Reads the keys of one mapping. A wrong value is noted and replaced by a harmless one, so that reading goes on and all
 * mistakes are reported together.
 */
final class Fields {
    private final String owner;
    private final Place place;
    private final Map<String, Node.Entry> entries;
    private final Problems problems;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, String> missing = new LinkedHashMap<>();

    /** {@code owner} is how messages call the mapping, such as {@code step "clean"}. */
    Fields(String owner, Place place, Node node, Problems problems) {
        this.owner = owner;
        this.place = place;
        this.problems = problems;
        this.entries = node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
        if (!(node instanceof Node.Mapping) && !isEmpty(node)) {
            problems.error(node.place(), owner + " must be keys with values, such as {key: value}.");
        }
    }

    Place place() {
        return place;
    }

    Place place(String key) {
        Node.Entry entry = entries.get(key);
        return entry == null ? place : entry.place();
    }

    Set<String> keys() {
        return entries.keySet();
    }

    boolean has(String key) {
        return node(key).isPresent();
    }

    Optional<Node> node(String key) {
        asked.add(key);
        Node.Entry entry = entries.get(key);
        return entry == null || isEmpty(entry.value()) ? Optional.empty() : Optional.of(entry.value());
    }

    void error(String key, String message) {
        problems.error(place(key), owner + ": " + message);
    }

    /** Notes that a key is lacking, unless {@link #done()} finds that it was only misspelt. */
    void lacks(String key, String advice) {
        missing.put(key, advice);
    }

    /** Empty if not given. */
    String text(String key) {
        return node(key).map(node -> text(key, node)).orElse("");
    }

    String text(String key, Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        // YAML reads an unquoted {name} as a mapping.
        if (node instanceof Node.Mapping mapping && mapping.entries().size() == 1) {
            Map.Entry<String, Node.Entry> only =
                    mapping.entries().entrySet().iterator().next();
            if (isEmpty(only.getValue().value())) {
                return "{" + only.getKey() + "}";
            }
        }
        problems.error(
                node.place(),
                owner + ": \"" + key
                        + "\" takes plain text here. Put quotes around text that holds a colon, braces or brackets.");
        return "";
    }

    String required(String key, String advice) {
        if (!has(key)) {
            lacks(key, advice);
        }
        return text(key);
    }

    /** The items of a list; a single value is a list of one. */
    List<Node> items(String key) {
        return node(key)
                .map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
                .orElse(List.of());
    }

    List<String> texts(String key) {
        return items(key).stream().map(node -> text(key, node)).toList();
    }

    List<Written> paths(String key) {
        List<Written> paths = new ArrayList<>();
        for (Node node : items(key)) {
            String text = text(key, node);
            if (text.isBlank() || text.indexOf(0) >= 0) {
                error(key, "\"" + key + "\" holds something that is not a path. Remove it.");
            } else {
                Template.choices(text).forEach(path -> paths.add(new Written(path, node.place())));
            }
        }
        return paths;
    }

    Fields fields(String key) {
        return fields(key, "\"" + key + "\" of " + owner);
    }

    Fields fields(String key, String name) {
        return new Fields(name, place(key), node(key).orElse(new Node.Mapping(Map.of(), place)), problems);
    }

    Fields fields(String key, Node item) {
        return new Fields("\"" + key + "\" of " + owner, item.place(), item, problems);
    }

    Map<String, String> textMap(String key) {
        Fields map = fields(key);
        Map<String, String> texts = new LinkedHashMap<>();
        map.keys().forEach(name -> texts.put(name, String.join(",", map.texts(name))));
        return texts;
    }

    boolean flag(String key, boolean usual) {
        return parsed(key, "true or false", Quantities::flag).orElse(usual);
    }

    Optional<Long> whole(String key, long least) {
        return parsed(
                key,
                "a whole number from " + least + " up",
                text -> Quantities.whole(text).filter(n -> n >= least));
    }

    Optional<BigDecimal> number(String key) {
        return parsed(key, "a number such as 0.05", Quantities::number);
    }

    <T> Optional<T> parsed(String key, String expected, Function<String, Optional<T>> parser) {
        String text = text(key).strip();
        Optional<T> value = text.isEmpty() ? Optional.empty() : parser.apply(text);
        if (!text.isEmpty() && value.isEmpty()) {
            error(
                    key,
                    "\"" + key + "\" is \"" + text + "\", but must be " + expected + "."
                            + (text.matches("-?\\d+,\\d+") ? " Write a point for the decimal comma." : ""));
        }
        return value;
    }

    <E extends Enum<E>> Optional<E> choice(String key, E[] options) {
        List<String> labels = Arrays.stream(options).map(Words::label).toList();
        String text = text(key);
        int index = labels.indexOf(text);
        if (index < 0 && !text.isEmpty()) {
            error(
                    key,
                    "\"" + key + "\" is \"" + text + "\", but must be one of " + String.join(", ", labels) + "."
                            + Words.suggest(text, labels));
        }
        return index < 0 ? Optional.empty() : Optional.of(options[index]);
    }

    /** Reports the keys that nothing asked for, and those that were lacking. */
    void done() {
        for (String key : entries.keySet()) {
            if (!asked.contains(key) && !key.startsWith("x-")) {
                Words.nearest(key, asked).ifPresent(missing::remove);
                String suggestion = Words.suggest(key, asked);
                error(
                        key,
                        "\"" + key + "\" is not a known key."
                                + (suggestion.isEmpty()
                                        ? " The keys here are " + String.join(", ", asked) + "."
                                        : suggestion));
            }
        }
        missing.forEach((key, advice) -> problems.error(place, owner + " has no \"" + key + "\". " + advice));
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }
}

package org.replication.plugin.manifest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns YAML text into nodes. */
final class Yaml {
    private static final int DEEPEST = 50;

    private final String file;
    private final Problems problems;
    private final Iterator<Event> events;
    private final Map<String, Node> anchors = new HashMap<>();

    private Yaml(String file, String text, Problems problems) {
        this.file = file;
        this.problems = problems;
        this.events = new Parse(
                        LoadSettings.builder().setCodePointLimit(64 << 20).build())
                .parseString(text)
                .iterator();
    }

    /** Empty if the text is not YAML, which is then among the problems. */
    static Optional<Node> parse(String file, String text, Problems problems) {
        try {
            return Optional.of(new Yaml(file, text, problems).document());
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            String written =
                    text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
            problems.error(
                    new Place(file, line),
                    "this is not valid YAML: " + e.getProblem() + ".\n" + written.strip() + "\n"
                            + advice(written, text));
        } catch (YamlEngineException e) {
            problems.error(
                    new Place(file, 0),
                    "this is not valid YAML: " + e.getMessage() + ". Save it as plain text in UTF-8.");
        }
        return Optional.empty();
    }

    private static String advice(String line, String whole) {
        Matcher hidden =
                Pattern.compile("(?m)(?:^[ -]*|^[ -]*[\\w.-]+:)\\u00A0").matcher(whole);
        if (hidden.find()) {
            return "Line " + whole.substring(0, hidden.end()).lines().count()
                    + " has a no-break space, as text copied from a web page may. Type a plain space for it.";
        }
        if (line.contains("\t")) {
            return "Indent with spaces, not tabs.";
        }
        return Pattern.compile("(?:^|[\\s,\\[])[^\"'\\s,]*\\{\\w+}")
                        .matcher(line)
                        .find()
                ? "Put quotes around a path with a placeholder, as in \"{data}/wages.csv\"."
                : "Check the indentation, brackets and quotes of this line and the one before.";
    }

    private Node document() {
        Node root = new Node.Mapping(Map.of(), new Place(file, 1));
        boolean read = false;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node node = node(event, 0);
                if (!read) {
                    root = node;
                } else if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
                    problems.error(node.place(), "a second YAML document starts here. Remove the --- before it.");
                }
                read = true;
            }
        }
        return root;
    }

    private Node node(Event event, int depth) {
        Place place = new Place(
                file, event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
        if (depth > DEEPEST) {
            throw new YamlEngineException("it is nested more than " + DEEPEST + " deep at line " + place.line());
        }
        if (event instanceof AliasEvent alias) {
            Node target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                problems.error(
                        place,
                        "*" + alias.getAlias() + " refers to no anchor above. If it is a glob, put quotes around it.");
                return new Node.Scalar("", place);
            }
            return target;
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.isPlain()
                    && (scalar.getValue().equals("~") || scalar.getValue().equals("null"));
            node = new Node.Scalar(nothing ? "" : scalar.getValue(), place);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(place, depth) : mapping(place, depth);
        }
        if (event instanceof NodeEvent named) {
            named.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        }
        return node;
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, depth + 1));
        }
        return new Node.Sequence(items, place);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            Node key = node(event, depth + 1);
            Node value = node(events.next(), depth + 1);
            if (!(key instanceof Node.Scalar name)) {
                problems.error(key.place(), "a key must be plain text. Put quotes around it.");
            } else if (name.text().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                Node.Entry earlier = entries.putIfAbsent(name.text(), new Node.Entry(key.place(), value));
                if (earlier != null) {
                    problems.error(
                            key.place(),
                            "\"" + name.text() + "\" is already given on line "
                                    + earlier.place().line() + ". Rename or remove one.");
                }
            }
        }
        for (Node base : merged) {
            if (base instanceof Node.Mapping mapping) {
                mapping.entries().forEach(entries::putIfAbsent);
            } else {
                problems.error(base.place(), "<< takes an anchor of keys and values.");
            }
        }
        return new Node.Mapping(entries, place);
    }
}

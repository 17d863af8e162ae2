package org.replication.plugin.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.replication.plugin.document.Html;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.plan.Task;
import org.replication.plugin.setup.Words;

/** Draws the steps left to right, each after those that it needs, with a step's items as one box. */
final class StepGraph {
    private static final int WIDTH = 178;
    private static final int HEIGHT = 40;
    private static final int ACROSS = WIDTH + 36;
    private static final int DOWN = HEIGHT + 10;
    private static final int LONGEST_NAME = 24;

    private record Box(StepGroup group, int column, int row) {}

    private final Results results;
    private final StepList steps;
    private final Map<String, Set<String>> before = new HashMap<>();

    StepGraph(Results results, StepList steps) {
        this.results = results;
        this.steps = steps;
        Plan plan = results.plan().orElseThrow();
        for (Task task : plan.tasks()) {
            Set<String> names = before.computeIfAbsent(StepGroup.name(task), name -> new LinkedHashSet<>());
            plan.upstream(task).forEach(other -> names.add(StepGroup.name(other)));
            names.remove(StepGroup.name(task));
        }
    }

    void add(Html html) {
        List<StepGroup> groups = StepGroup.of(results.steps());
        html.element(
                "p",
                "A full run takes "
                        + Words.duration(
                                groups.stream().mapToDouble(StepGroup::seconds).sum())
                        + ", adding up each step's last real run.",
                "class",
                "muted");
        Map<String, Box> boxes = place(groups);
        int width = boxes.values().stream().mapToInt(Box::column).max().orElse(0) * ACROSS + WIDTH + 2;
        int height = boxes.values().stream().mapToInt(Box::row).max().orElse(0) * DOWN + HEIGHT + 2;
        html.open("div", "class", "scroll graph")
                .open(
                        "svg",
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "style",
                        "min-width:" + width * 3 / 5 + "px;max-width:" + width + "px",
                        "role",
                        "img",
                        "aria-label",
                        "The graph of steps");
        boxes.forEach((name, to) ->
                nearest(name).stream().map(boxes::get).filter(Objects::nonNull).forEach(from -> edge(html, from, to)));
        boxes.values().forEach(box -> box(html, box));
        html.close("svg", "div");
    }

    private Set<String> needed(String name) {
        return before.getOrDefault(name, Set.of());
    }

    /** Without those that it also needs through another step, whose lines would only hide the rest. */
    private Set<String> nearest(String name) {
        Set<String> further = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(needed(name));
        while (!pending.isEmpty()) {
            needed(pending.pop()).stream().filter(further::add).forEach(pending::push);
        }
        Set<String> nearest = new LinkedHashSet<>(needed(name));
        nearest.removeAll(further);
        return nearest;
    }

    /** Within a column, boxes follow the mean height of those that they need, which keeps lines from crossing. */
    private Map<String, Box> place(List<StepGroup> groups) {
        Map<String, Integer> columnOf = new HashMap<>();
        Map<Integer, List<StepGroup>> columns = new TreeMap<>();
        for (StepGroup group : groups) {
            int column = needed(group.name()).stream()
                    .mapToInt(name -> columnOf.getOrDefault(name, -1) + 1)
                    .max()
                    .orElse(0);
            columnOf.put(group.name(), column);
            columns.computeIfAbsent(column, key -> new ArrayList<>()).add(group);
        }
        Map<String, Box> boxes = new LinkedHashMap<>();
        columns.forEach((column, members) -> {
            members.sort(Comparator.comparingDouble(group -> needed(group.name()).stream()
                    .map(boxes::get)
                    .filter(Objects::nonNull)
                    .mapToInt(Box::row)
                    .average()
                    .orElse(0)));
            for (int row = 0; row < members.size(); row++) {
                boxes.put(members.get(row).name(), new Box(members.get(row), column, row));
            }
        });
        return boxes;
    }

    private static void edge(Html html, Box from, Box to) {
        int x1 = from.column * ACROSS + WIDTH + 1;
        int y1 = from.row * DOWN + HEIGHT / 2;
        int x2 = to.column * ACROSS + 1;
        int y2 = to.row * DOWN + HEIGHT / 2;
        String path =
                "M" + x1 + " " + y1 + "C" + (x1 + 20) + " " + y1 + " " + (x2 - 20) + " " + y2 + " " + x2 + " " + y2;
        html.element("path", "", "d", path, "data-from", from.group.name(), "data-to", to.group.name());
    }

    private void box(Html html, Box box) {
        StepGroup group = box.group;
        String name = group.name();
        html.open("a", "href", "#" + steps.anchor(group.items().get(0)), "class", group.status(), "data-name", name)
                .open("g", "transform", "translate(" + (box.column * ACROSS + 1) + " " + (box.row * DOWN + 1) + ")");
        html.element("title", name)
                .element("rect", "", "width", Integer.toString(WIDTH), "height", Integer.toString(HEIGHT), "rx", "5");
        html.element(
                "text",
                name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name,
                "x",
                "9",
                "y",
                "17");
        String count = group.items().size() > 1 ? "× " + group.items().size() + ", " : "";
        html.element(
                        "text",
                        count + group.status() + (group.seconds() == 0 ? "" : ", " + Words.duration(group.seconds())),
                        "x",
                        "9",
                        "y",
                        "32",
                        "class",
                        "small")
                .close("g", "a");
    }
}

package org.replication.plugin.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds which of many globs overlap another without trying them all, so that planning stays linear. */
public final class GlobIndex<T> {
    public record Entry<T>(Glob glob, T value) {}

    /** A file or folder, with the globs whose base it is. */
    private static final class Node<T> {
        final @Nullable Node<T> parent;
        final List<Entry<T>> entries = new ArrayList<>(0);
        final NavigableMap<String, Node<T>> children = new TreeMap<>();

        Node(@Nullable Node<T> parent) {
            this.parent = parent;
        }
    }

    private final Node<T> root = new Node<>(null);
    private final Map<String, Node<T>> nodes = new HashMap<>(Map.of(".", root));

    public void add(Glob glob, T value) {
        node(glob.base()).entries.add(new Entry<>(glob, value));
    }

    /** Those above it first, from the top down, then those below it in the order of their bases. */
    public List<Entry<T>> overlapping(Glob query) {
        String base = query.base();
        List<Entry<T>> found = new ArrayList<>(0);
        addDownTo(nearest(base), found);
        Node<T> node = nodes.get(base);
        if (node != null && !node.children.isEmpty()) {
            Map<String, List<Entry<T>>> below = new TreeMap<>();
            addBelow(node, query.text().equals(".") ? "" : query.prefix(), below);
            below.values().forEach(found::addAll);
        }
        if (!found.isEmpty()) {
            found.removeIf(entry -> !entry.glob().overlaps(query));
        }
        return found;
    }

    /** The entries that cover this one file. */
    public List<Entry<T>> covering(String name) {
        List<Entry<T>> found = new ArrayList<>(0);
        for (Node<T> node = nearest(name); node != null; node = node.parent) {
            for (int i = node.entries.size() - 1; i >= 0; i--) {
                if (node.entries.get(i).glob().covers(name)) {
                    found.add(0, node.entries.get(i));
                }
            }
        }
        return found;
    }

    /** Every glob's text, to suggest from. */
    public List<String> names() {
        return new TreeMap<>(nodes)
                .values().stream()
                        .flatMap(node -> node.entries.stream())
                        .map(entry -> entry.glob().text())
                        .toList();
    }

    private Node<T> node(String name) {
        Node<T> node = nodes.get(name);
        if (node == null) {
            Node<T> parent = node(folder(name));
            node = new Node<>(parent);
            parent.children.put(name, node);
            nodes.put(name, node);
        }
        return node;
    }

    private Node<T> nearest(String name) {
        Node<T> node = nodes.get(name);
        return node != null ? node : nearest(folder(name));
    }

    private void addDownTo(@Nullable Node<T> node, List<Entry<T>> found) {
        if (node != null) {
            addDownTo(node.parent, found);
            if (!node.entries.isEmpty()) {
                found.addAll(node.entries);
            }
        }
    }

    private void addBelow(Node<T> node, String prefix, Map<String, List<Entry<T>>> below) {
        for (Map.Entry<String, Node<T>> child : node.children.tailMap(prefix).entrySet()) {
            if (!child.getKey().startsWith(prefix)) {
                break;
            }
            below.put(child.getKey(), child.getValue().entries);
            addBelow(child.getValue(), prefix, below);
        }
    }

    private static String folder(String name) {
        int slash = name.lastIndexOf('/');
        return slash < 0 ? "." : name.substring(0, slash);
    }
}

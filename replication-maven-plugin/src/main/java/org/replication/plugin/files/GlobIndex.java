package org.replication.plugin.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds which of many globs overlap another without trying them all, so that planning stays linear. */
public final class GlobIndex<T> {
    public record Entry<T>(Glob glob, T value) {}

    private final NavigableMap<String, List<Entry<T>>> byBase = new TreeMap<>();

    public void add(Glob glob, T value) {
        byBase.computeIfAbsent(glob.base(), base -> new ArrayList<>(1)).add(new Entry<>(glob, value));
    }

    public List<Entry<T>> overlapping(Glob query) {
        List<Entry<T>> found = new ArrayList<>();
        String prefix = query.text().equals(".") ? "" : query.prefix();
        if (!prefix.isEmpty()) {
            collect(byBase.get("."), query, found);
        }
        for (int slash = prefix.indexOf('/', 1); slash > 0; slash = prefix.indexOf('/', slash + 1)) {
            collect(byBase.get(prefix.substring(0, slash)), query, found);
        }
        String from = prefix;
        if (!query.isWild() && !prefix.isEmpty()) {
            collect(byBase.get(prefix), query, found);
            from = prefix + "/";
        }
        for (Map.Entry<String, List<Entry<T>>> below = byBase.ceilingEntry(from);
                below != null && below.getKey().startsWith(from);
                below = byBase.higherEntry(below.getKey())) {
            collect(below.getValue(), query, found);
        }
        return found;
    }

    /** The entries that cover this one file. */
    public List<Entry<T>> covering(String name) {
        List<Entry<T>> found = overlapping(new Glob(name));
        found.removeIf(entry -> !entry.glob().covers(name));
        return found;
    }

    /** Every glob's text, to suggest from. */
    public List<String> names() {
        return byBase.values().stream()
                .flatMap(List::stream)
                .map(entry -> entry.glob().text())
                .toList();
    }

    private void collect(@Nullable List<Entry<T>> entries, Glob query, List<Entry<T>> found) {
        if (entries != null) {
            for (Entry<T> entry : entries) {
                if (entry.glob().overlaps(query)) {
                    found.add(entry);
                }
            }
        }
    }
}

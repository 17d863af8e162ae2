package org.replication.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds columns by name: exactly, then regardless of letter case, then of spaces, underscores and hyphens too. */
final class Names {
    private static final int SEVERAL = -2;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> anyCase = new HashMap<>();
    private final Map<String, Integer> squeezed = new HashMap<>();

    Names(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            add(exact, names.get(i), i);
            add(anyCase, names.get(i).toLowerCase(Locale.ROOT), i);
            add(squeezed, squeeze(names.get(i)), i);
        }
    }

    private static void add(Map<String, Integer> places, String key, int index) {
        places.put(key, places.containsKey(key) ? SEVERAL : index);
    }

    /** The column's place; negative if there is none, or more than one. */
    int find(String name) {
        Integer index = exact.get(name);
        if (index == null) {
            index = anyCase.get(name.toLowerCase(Locale.ROOT));
        }
        return index != null ? index : squeezed.getOrDefault(squeeze(name), -1);
    }

    /** The column's place, or -1. */
    int findOne(String file, String name) {
        int index = find(name);
        if (index == SEVERAL) {
            throw new FormatException(
                    file + " has more than one column called " + name + ". Rename all but the one that is meant.");
        }
        return index;
    }

    int require(String file, String name) {
        int index = findOne(file, name);
        if (index < 0) {
            throw absent(file, List.of(name));
        }
        return index;
    }

    FormatException absent(String file, List<String> wanted) {
        return new FormatException(
                file + " has no column " + String.join(", ", wanted) + ". Its columns are " + some(names) + ".");
    }

    static String some(Collection<String> names) {
        List<String> first =
                names.stream().limit(20).map(FormatException::quote).toList();
        return String.join(", ", first) + (names.size() > 20 ? " and " + (names.size() - 20) + " more" : "");
    }

    static String squeeze(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Text.isBlank(c) && c != '_' && c != '-') {
                key.append(c);
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    private static String folded(String name) {
        return name.trim().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Numbers the repeats, since a Tablesaw table cannot hold two names that differ only in letter case. */
    static List<String> unique(List<String> names) {
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            taken.add(folded(name));
        }
        Map<String, Integer> seen = new HashMap<>();
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String key = folded(name);
            int count = seen.getOrDefault(key, 0) + 1;
            while (count > 1 && !taken.add(key + "_" + count)) {
                count++;
            }
            seen.put(key, count);
            unique.add(count == 1 ? name : name.trim() + "_" + count);
        }
        return unique;
    }
}

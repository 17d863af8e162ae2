package org.replication.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which columns to read, and as what. Names match regardless of letter case, spaces and underscores; the columns come
 * in the order asked for, and under the names asked for.
 *
 * <pre>{@code
 * Columns.of("v001", "v002").ifPresent("v190").as(CellType.TEXT, "v001")
 * }</pre>
 */
public final class Columns {
    private final boolean all;
    private final Map<String, Boolean> required;
    private final Map<String, CellType> types;
    private final @Nullable CellType others;

    private Columns(
            boolean all, Map<String, Boolean> required, Map<String, CellType> types, @Nullable CellType others) {
        this.all = all;
        this.required = required;
        this.types = types;
        this.others = others;
    }

    public static Columns all() {
        return new Columns(true, Map.of(), Map.of(), null);
    }

    /** Columns that the file must have. */
    public static Columns of(String... names) {
        return of(List.of(names));
    }

    public static Columns of(Collection<String> names) {
        return new Columns(false, Map.of(), Map.of(), null).with(names, true);
    }

    /** Also these, where the file has them. */
    public Columns ifPresent(String... names) {
        return ifPresent(List.of(names));
    }

    public Columns ifPresent(Collection<String> names) {
        return with(names, false);
    }

    /** Reads these columns as this type, whatever the manifest declares. */
    public Columns as(CellType type, String... names) {
        Map<String, CellType> more = new LinkedHashMap<>(types);
        for (String name : names) {
            more.put(name, type);
        }
        return new Columns(all, required, more, others);
    }

    /** Reads as this type every column that {@link #as} does not name. As numbers, Stata's dates stay as stored. */
    public Columns allAs(CellType type) {
        return new Columns(all, required, types, type);
    }

    private Columns with(Collection<String> names, boolean needed) {
        Map<String, Boolean> more = new LinkedHashMap<>(required);
        for (String name : names) {
            more.put(name, needed || more.getOrDefault(name, false));
        }
        return new Columns(all, more, types, others);
    }

    /** One column to decode; without a type it takes the file's own. */
    record Pick(int index, String name, @Nullable CellType type) {}

    List<Pick> pick(String file, List<String> inFile, Map<String, String> declared) {
        Names names = new Names(inFile);
        Map<Integer, String> renamed = new HashMap<>();
        Map<Integer, CellType> typed = new HashMap<>();
        for (Map.Entry<String, String> column : new TreeMap<>(declared).entrySet()) {
            int index = names.findOne(file, column.getKey());
            renamed.put(index, column.getKey());
            if (others == null && !column.getValue().isBlank()) {
                typed.put(index, CellType.named(column.getValue()));
            }
        }
        for (Map.Entry<String, CellType> column : types.entrySet()) {
            typed.put(names.findOne(file, column.getKey()), column.getValue());
        }
        Map<Integer, String> chosen = new LinkedHashMap<>();
        for (int i = 0; all && i < inFile.size(); i++) {
            chosen.put(i, renamed.getOrDefault(i, inFile.get(i)));
        }
        List<String> absent = new ArrayList<>();
        for (Map.Entry<String, Boolean> column : required.entrySet()) {
            int index = names.findOne(file, column.getKey());
            if (index >= 0) {
                chosen.putIfAbsent(index, column.getKey());
            } else if (column.getValue()) {
                absent.add(column.getKey());
            }
        }
        if (!absent.isEmpty()) {
            throw names.absent(file, absent);
        }
        List<String> unique = Names.unique(List.copyOf(chosen.values()));
        List<Pick> picks = new ArrayList<>();
        for (int index : chosen.keySet()) {
            picks.add(new Pick(index, unique.get(picks.size()), typed.getOrDefault(index, others)));
        }
        return picks;
    }
}

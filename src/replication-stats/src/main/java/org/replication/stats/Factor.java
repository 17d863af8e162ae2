package org.replication.stats;

import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A categorical variable: each row's level from 0, or -1 if it is missing. Every level occurs. */
final class Factor {
    final int[] codes;
    final int levels;
    final boolean complete;
    private final IntFunction<String> labels;

    private Factor(int[] codes, int levels, boolean complete, IntFunction<String> labels) {
        this.codes = codes;
        this.levels = levels;
        this.complete = complete;
        this.labels = labels;
    }

    /** Levels in ascending order. {@code Integer.MIN_VALUE} is missing, as in Tablesaw. */
    static Factor of(int[] values) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        boolean complete = true;
        for (int value : values) {
            if (value == Integer.MIN_VALUE) {
                complete = false;
            } else {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        long range = Math.max(0, (long) max - min + 1);
        if (!fitsTable(range, values.length)) {
            return ranked(Variable.widen(values));
        }
        int lowest = min;
        return compact(values, min, (int) range, complete, level -> Integer.toString(level + lowest));
    }

    static Factor of(double[] values) {
        int[] whole = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            whole[i] = (int) values[i];
            if (Double.isNaN(values[i])) {
                whole[i] = Integer.MIN_VALUE;
            } else if (whole[i] != values[i] || whole[i] == Integer.MIN_VALUE) {
                return ranked(values);
            }
        }
        return of(whole);
    }

    /** Levels in the order of their characters, whatever the locale. Null and empty text are missing. */
    static Factor of(int size, IntFunction<@Nullable String> text) {
        Map<String, Integer> seen = new HashMap<>();
        int[] codes = new int[size];
        boolean complete = true;
        for (int i = 0; i < size; i++) {
            String value = text.apply(i);
            codes[i] = value == null || value.isEmpty() ? -1 : seen.computeIfAbsent(value, unused -> seen.size());
            complete &= codes[i] >= 0;
        }
        List<String> sorted = seen.keySet().stream().sorted().toList();
        int[] rank = new int[sorted.size()];
        for (int level = 0; level < rank.length; level++) {
            rank[Objects.requireNonNull(seen.get(sorted.get(level)))] = level;
        }
        Arrays.setAll(codes, i -> codes[i] < 0 ? -1 : rank[codes[i]]);
        return new Factor(codes, rank.length, complete, sorted::get);
    }

    private static Factor ranked(double[] values) {
        DoubleOpenHashSet distinct = new DoubleOpenHashSet();
        boolean complete = true;
        for (double value : values) {
            if (Double.isNaN(value)) {
                complete = false;
            } else {
                distinct.add(value + 0.0);
            }
        }
        double[] sorted = distinct.toDoubleArray();
        Arrays.sort(sorted);
        int[] codes = new int[values.length];
        Arrays.setAll(codes, i -> Double.isNaN(values[i]) ? -1 : Arrays.binarySearch(sorted, values[i] + 0.0));
        return new Factor(codes, sorted.length, complete, level -> labelOf(sorted[level]));
    }

    static String labelOf(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private static boolean fitsTable(long range, int rows) {
        return range <= Math.min(4L * rows + 1024, 1 << 28);
    }

    /** Numbers the values that occur; values that are so numbered already are not copied. */
    private static Factor compact(int[] values, int min, int range, boolean complete, IntFunction<String> labels) {
        int[] rank = new int[range];
        for (int value : values) {
            if (value >= min) {
                rank[value - min] = 1;
            }
        }
        int[] present = IntStream.range(0, range).filter(v -> rank[v] == 1).toArray();
        if (complete && min == 0 && present.length == range) {
            return new Factor(values, range, true, labels);
        }
        for (int level = 0; level < present.length; level++) {
            rank[present[level]] = level;
        }
        int[] codes = new int[values.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = values[i] >= min ? rank[values[i] - min] : -1;
        }
        return new Factor(codes, present.length, complete, level -> labels.apply(present[level]));
    }

    Factor select(int[] rows) {
        int[] selected = new int[rows.length];
        boolean all = true;
        for (int i = 0; i < rows.length; i++) {
            selected[i] = codes[rows[i]];
            all &= selected[i] >= 0;
        }
        return compact(selected, 0, levels, all, labels);
    }

    /** One level for each pair of levels that occurs. */
    Factor and(Factor other) {
        int[] pairs = new int[codes.length];
        int width = other.levels;
        boolean both = complete && other.complete;
        IntFunction<String> left = labels;
        IntFunction<String> right = other.labels;
        if (fitsTable((long) levels * width, codes.length)) {
            for (int i = 0; i < pairs.length; i++) {
                pairs[i] = (codes[i] | other.codes[i]) < 0 ? -1 : codes[i] * width + other.codes[i];
            }
            return compact(pairs, 0, levels * width, both, p -> left.apply(p / width) + "^" + right.apply(p % width));
        }
        Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
        seen.defaultReturnValue(-1);
        LongArrayList keys = new LongArrayList();
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = -1;
            if ((codes[i] | other.codes[i]) >= 0) {
                long key = (long) codes[i] * width + other.codes[i];
                pairs[i] = seen.putIfAbsent(key, keys.size());
                if (pairs[i] < 0) {
                    pairs[i] = keys.size();
                    keys.add(key);
                }
            }
        }
        return new Factor(
                pairs,
                keys.size(),
                both,
                p -> left.apply((int) (keys.getLong(p) / width)) + "^" + right.apply((int) (keys.getLong(p) % width)));
    }

    String label(int level) {
        return labels.apply(level);
    }

    /** For each level here, the level of the same name in the other factor, or -1. */
    int[] levelsIn(Factor other) {
        if (other == this) {
            return IntStream.range(0, levels).toArray();
        }
        Map<String, Integer> known = new HashMap<>();
        for (int level = 0; level < other.levels; level++) {
            known.put(other.label(level), level);
        }
        return IntStream.range(0, levels)
                .map(l -> known.getOrDefault(label(l), -1))
                .toArray();
    }

    int[] counts() {
        int[] counts = new int[levels];
        for (int code : codes) {
            counts[code]++;
        }
        return counts;
    }

    double[] sums(double[] values, double @Nullable [] weights) {
        double[] sums = new double[levels];
        for (int i = 0; i < codes.length; i++) {
            sums[codes[i]] += weights == null ? values[i] : values[i] * weights[i];
        }
        return sums;
    }

    /** Whether each level lies within one level of the other factor. */
    boolean isNestedIn(Factor other) {
        if (other == this || levels < other.levels) {
            return other == this;
        }
        int[] parent = new int[levels];
        for (int i = 0; i < codes.length; i++) {
            if (parent[codes[i]] == 0) {
                parent[codes[i]] = other.codes[i] + 1;
            } else if (parent[codes[i]] != other.codes[i] + 1) {
                return false;
            }
        }
        return true;
    }

    /** The number of groups of levels that no row connects, in the graph of both factors' levels. */
    int componentsWith(Factor other) {
        int[] parent = IntStream.range(0, levels + other.levels).toArray();
        int components = parent.length;
        for (int i = 0; i < codes.length && components > 1; i++) {
            int a = root(parent, codes[i]);
            int b = root(parent, levels + other.codes[i]);
            if (a != b) {
                parent[Math.min(a, b)] = Math.max(a, b);
                components--;
            }
        }
        return components;
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}

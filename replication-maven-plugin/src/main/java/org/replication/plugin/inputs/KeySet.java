package org.replication.plugin.inputs;

import java.util.List;
import org.replication.api.DataFile;
import org.replication.formats.Batch;
import org.replication.formats.Columns;
import org.replication.formats.TableReader;
import org.replication.formats.Values;

/**
 * Keys with the line on which each first stood. A key is kept as a 128-bit hash of its text, so that one of any length
 * takes 24 bytes, and the number 12 of one file meets the text "12" of another.
 */
final class KeySet {
    private static final int SLOT = 3;
    private static final int SHARDS = 256;

    /** Split by hash, so that growing never needs room for a second copy of the whole. */
    private final long[][] shards = new long[SHARDS][8 * SLOT];

    private final int[] sizes = new int[SHARDS];
    private long high;
    private long low;

    static boolean isWhole(List<Values> parts, int row) {
        for (Values part : parts) {
            if (part.isMissing(row)) {
                return false;
            }
        }
        return true;
    }

    /** Bad cells are passed over, since the file's own check reports them. */
    void addAll(DataFile file, List<String> key) {
        try (TableReader reader = TableReader.scan(file, Columns.of(key), bad -> {})) {
            for (Batch batch : reader) {
                List<Values> parts = key.stream().map(batch::column).toList();
                for (int row = 0; row < batch.size(); row++) {
                    if (isWhole(parts, row)) {
                        add(parts, row, batch.line(row));
                    }
                }
            }
        }
    }

    /** Returns the line on which the key already stands, or 0 if it is new. Lines count from 1. */
    long add(List<Values> parts, int row, long line) {
        int shard = hash(parts, row);
        long[] slots = shards[shard];
        int at = find(slots, high, low);
        if (slots[at + 2] != 0) {
            return slots[at + 2];
        }
        slots[at] = high;
        slots[at + 1] = low;
        slots[at + 2] = line;
        if (++sizes[shard] > slots.length / SLOT / 4 * 3) {
            shards[shard] = grown(slots);
        }
        return 0;
    }

    boolean contains(List<Values> parts, int row) {
        long[] slots = shards[hash(parts, row)];
        return slots[find(slots, high, low) + 2] != 0;
    }

    /** Sets both halves of the hash, and returns the shard. */
    private int hash(List<Values> parts, int row) {
        high = 1;
        low = 2;
        for (Values part : parts) {
            String text = part.text(row);
            for (int i = 0; i < text.length(); i++) {
                absorb(text.charAt(i));
            }
            absorb(-1);
        }
        return (int) (high >>> 56);
    }

    private void absorb(int next) {
        high = mix(high + next);
        low = mix(low ^ high);
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    private static int find(long[] slots, long high, long low) {
        int mask = slots.length / SLOT - 1;
        int slot = (int) low & mask;
        while (slots[slot * SLOT + 2] != 0 && (slots[slot * SLOT] != high || slots[slot * SLOT + 1] != low)) {
            slot = (slot + 1) & mask;
        }
        return slot * SLOT;
    }

    private static long[] grown(long[] slots) {
        long[] more = new long[slots.length * 2];
        for (int at = 0; at < slots.length; at += SLOT) {
            if (slots[at + 2] != 0) {
                System.arraycopy(slots, at, more, find(more, slots[at], slots[at + 1]), SLOT);
            }
        }
        return more;
    }
}

package org.replication.religion.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The persons of a country in key order, and the way from a key to its row, in whatever order another file has them. */
final class Roster {
    static final int ABSENT = -1;
    static final int FIRST_YEAR = 1800;
    static final int LAST_YEAR = 2300;
    static final long LAST_SERIAL = 999_999_999_999L;
    static final int LAST_NUMBER = 9999;

    private static final int NUMBER_BITS = 14;
    private static final int SERIAL_BITS = 40;

    private final long[] keys;

    /** Open addressing over row + 1; made only once a file turns out to be in another order. */
    private int[] slots = new int[0];

    /** Sorts the keys and keeps the array. */
    Roster(long[] keys) {
        this.keys = keys;
        Arrays.sort(keys);
    }

    /** One number that sorts by year, household and person. */
    static long key(int year, long serial, int number) {
        return ((((long) (year - FIRST_YEAR) << SERIAL_BITS) | serial) << NUMBER_BITS) | number;
    }

    int size() {
        return keys.length;
    }

    int year(int row) {
        return FIRST_YEAR + (int) (keys[row] >>> (SERIAL_BITS + NUMBER_BITS));
    }

    long serial(int row) {
        return (keys[row] >>> NUMBER_BITS) & ((1L << SERIAL_BITS) - 1);
    }

    int number(int row) {
        return (int) (keys[row] & ((1 << NUMBER_BITS) - 1));
    }

    /** The row after the last of the household that starts at this one. */
    int endOfHousehold(int first) {
        int end = first + 1;
        while (end < keys.length && keys[end] >>> NUMBER_BITS == keys[first] >>> NUMBER_BITS) {
            end++;
        }
        return end;
    }

    /** The first row of the census of this year, or of the next one. */
    int start(int year) {
        int found = Arrays.binarySearch(keys, key(year, 0, 0));
        return found >= 0 ? found : -found - 1;
    }

    List<Integer> years() {
        List<Integer> years = new ArrayList<>();
        for (int row = 0; row < keys.length; row = start(year(row) + 1)) {
            years.add(year(row));
        }
        return years;
    }

    /** The row of each key, or {@link #ABSENT}. */
    int[] rows(long[] wanted) {
        int[] rows = new int[wanted.length];
        if (wanted.length == 0 || isRun(wanted, rows)) {
            return rows;
        }
        if (slots.length == 0) {
            index();
        }
        // Each round looks one slot further for the keys not yet found. Its loops do not branch on what they load, so
        // the processor waits for many cache misses at once.
        int[] open = new int[wanted.length];
        Arrays.setAll(open, i -> i);
        long[] found = new long[wanted.length];
        for (int round = 0, left = open.length; left > 0; round++) {
            for (int at = 0; at < left; at++) {
                rows[open[at]] = slots[(slot(wanted[open[at]]) + round) & (slots.length - 1)] - 1;
            }
            for (int at = 0; at < left; at++) {
                found[at] = keys[Math.max(0, rows[open[at]])];
            }
            int still = 0;
            for (int at = 0; at < left; at++) {
                int i = open[at];
                open[still] = i;
                still += rows[i] != ABSENT && found[at] != wanted[i] ? 1 : 0;
            }
            left = still;
        }
        return rows;
    }

    private boolean isRun(long[] wanted, int[] rows) {
        int first = Arrays.binarySearch(keys, wanted[0]);
        int end = first + wanted.length;
        if (first < 0 || end > keys.length || !Arrays.equals(keys, first, end, wanted, 0, wanted.length)) {
            return false;
        }
        Arrays.setAll(rows, i -> first + i);
        return true;
    }

    /** The first row whose key is also the next row's, or {@link #ABSENT}. */
    int firstRepeat() {
        return IntStream.range(1, keys.length)
                .filter(row -> keys[row] == keys[row - 1])
                .findFirst()
                .orElse(ABSENT);
    }

    private void index() {
        slots = new int[Integer.highestOneBit(Math.max(1, keys.length)) * 4];
        for (int row = 0; row < keys.length; row++) {
            int slot = slot(keys[row]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = row + 1;
        }
    }

    private int slot(long key) {
        long mixed = (key ^ (key >>> NUMBER_BITS)) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> (Integer.numberOfLeadingZeros(slots.length) + 33));
    }
}

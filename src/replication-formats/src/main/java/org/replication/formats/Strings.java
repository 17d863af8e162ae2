package org.replication.formats;

import java.util.Arrays;

/** Decodes a column's repeated texts once each, which saves both time and memory. */
final class Strings {
    private static final int SLOT_BITS = 11;
    private static final int LONGEST = 64;

    interface Decoder {
        String decode(byte[] bytes, int from, int to);
    }

    private final Decoder decoder;
    /** A text's length and last seven bytes, which for a short text is all of it. */
    private long[] tails = {};

    private byte[][] keys = {};
    private String[] texts = {};

    Strings(Decoder decoder) {
        this.decoder = decoder;
    }

    String get(byte[] bytes, int from, int to) {
        if (to - from > LONGEST) {
            return decoder.decode(bytes, from, to);
        }
        long tail = 0;
        for (int i = from; i < to; i++) {
            tail = tail << 8 | (bytes[i] & 0xFF);
        }
        return find(tail, bytes, from, to);
    }

    /** The text that ends at a zero byte, or else at the limit. */
    String untilZero(byte[] bytes, int from, int limit) {
        long tail = 0;
        int to = from;
        while (to != limit && bytes[to] != 0) {
            tail = tail << 8 | (bytes[to++] & 0xFF);
        }
        return to - from > LONGEST ? decoder.decode(bytes, from, to) : find(tail, bytes, from, to);
    }

    private String find(long lastBytes, byte[] bytes, int from, int to) {
        long tail = lastBytes << 8 | (to - from + 1);
        int slot = (int) ((tail * 0x9E37_79B9_7F4A_7C15L) >>> (64 - SLOT_BITS));
        if (slot < tails.length
                && tails[slot] == tail
                && (to - from < 8 || Arrays.equals(keys[slot], 0, to - from, bytes, from, to))) {
            return texts[slot];
        }
        return learn(slot, tail, bytes, from, to);
    }

    private String learn(int slot, long tail, byte[] bytes, int from, int to) {
        if (tails.length == 0) {
            tails = new long[1 << SLOT_BITS];
            keys = new byte[tails.length][];
            texts = new String[tails.length];
        }
        texts[slot] = decoder.decode(bytes, from, to);
        tails[slot] = tail;
        keys[slot] = Arrays.copyOfRange(bytes, from, to);
        return texts[slot];
    }
}

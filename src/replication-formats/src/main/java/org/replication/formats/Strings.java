package org.replication.formats;

import java.util.Arrays;

/** Decodes a column's repeated texts once each, which saves both time and memory. */
final class Strings {
    private static final int SLOTS = 1024;
    private static final int LONGEST = 64;

    interface Decoder {
        String decode(byte[] bytes, int from, int to);
    }

    private final Decoder decoder;
    private byte[][] keys = {};
    private String[] texts = {};

    Strings(Decoder decoder) {
        this.decoder = decoder;
    }

    String get(byte[] bytes, int from, int to) {
        if (to - from > LONGEST) {
            return decoder.decode(bytes, from, to);
        }
        if (keys.length == 0) {
            keys = new byte[SLOTS][];
            texts = new String[SLOTS];
        }
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + bytes[i];
        }
        int slot = (hash * 0x9E3779B1) >>> 22;
        byte[] key = keys[slot];
        if (key == null || !matches(key, bytes, from, to)) {
            texts[slot] = decoder.decode(bytes, from, to);
            keys[slot] = Arrays.copyOfRange(bytes, from, to);
        }
        return texts[slot];
    }

    private static boolean matches(byte[] key, byte[] bytes, int from, int to) {
        if (key.length != to - from) {
            return false;
        }
        for (int i = 0; i < key.length; i++) {
            if (key[i] != bytes[from + i]) {
                return false;
            }
        }
        return true;
    }
}

package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Rows of untyped cells, as in a CSV file or a sheet. */
interface Grid extends Closeable {
    byte PLAIN = 0;
    byte QUOTED = 1;
    /** A number that the file stores as one, written here with a decimal point whatever the file's text uses. */
    byte NUMBER = 2;

    /** Fills {@code row} with the next one; false at the end. Its bytes last until the next call. */
    boolean next(Row row) throws IOException;

    /** Opens a file's grid at its start. */
    interface Opener extends Closeable {
        Grid open() throws IOException;

        /** What separates cells; 0 in a sheet. */
        char delimiter();

        @Override
        default void close() throws IOException {}
    }

    /** Cells as ranges of UTF-8 bytes, so that a number is read without making a string. */
    final class Row {
        static final int MAX_CELLS = 1 << 20;

        byte[] bytes = {};
        int[] from = new int[16];
        int[] to = new int[16];
        byte[] kind = new byte[16];
        int size;
        long line;
        boolean undecodable;
        private byte[] own = new byte[256];
        private int used;

        void clear(long newLine) {
            size = 0;
            used = 0;
            line = newLine;
            undecodable = false;
        }

        void add(int start, int end, byte cellKind) {
            if (size == from.length) {
                grow();
            }
            from[size] = start;
            to[size] = end;
            kind[size++] = cellKind;
        }

        void add(String text, byte cellKind) {
            byte[] encoded = text.getBytes(UTF_8);
            if (used + encoded.length > own.length) {
                own = Arrays.copyOf(own, 2 * (used + encoded.length));
            }
            System.arraycopy(encoded, 0, own, used, encoded.length);
            bytes = own;
            add(used, used + encoded.length, cellKind);
            used += encoded.length;
        }

        private void grow() {
            if (size >= MAX_CELLS) {
                throw new UncheckedIOException(new IOException("line " + line + " has over a million cells"));
            }
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            kind = Arrays.copyOf(kind, 2 * size);
        }

        String text(int cell) {
            return new String(bytes, from[cell], to[cell] - from[cell], UTF_8);
        }

        boolean isEmpty(int cell) {
            for (int i = from[cell]; i < to[cell]; i++) {
                if (bytes[i] > ' ') {
                    return false;
                }
            }
            return from[cell] == to[cell] || Text.trim(text(cell)).isEmpty();
        }

        boolean isEmptyFrom(int first) {
            for (int cell = first; cell < size; cell++) {
                if (!isEmpty(cell)) {
                    return false;
                }
            }
            return true;
        }
    }
}

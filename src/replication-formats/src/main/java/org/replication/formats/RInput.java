package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The numbers and strings of R's serialisation: XDR, native binary or ASCII. */
final class RInput {
    private static final int CHUNK = 8192;
    private static final int TRUSTED = 1 << 21;

    private final Origin origin;
    private final ByteInput in;
    private final boolean ascii;
    private long budget = Runtime.getRuntime().maxMemory() / 4 * 3;

    RInput(Origin origin, ByteInput in) throws IOException {
        this.origin = origin;
        this.in = in;
        ascii = in.accept("A\n") || in.accept("A\r\n");
        if (!ascii && in.accept("B\n")) {
            in.order(ByteOrder.LITTLE_ENDIAN);
        } else if (!ascii && !in.accept("X\n")) {
            throw new FormatException(origin + " is not a file from R's saveRDS or save. Download or save it again.");
        }
    }

    /** Counts memory before it is taken. */
    void spend(long count, int bytesEach) {
        budget -= count * bytesEach;
        if (budget < 0) {
            throw new FormatException(origin + " declares more data than fit in the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java may use. Unless the file is"
                    + " damaged, give the step more with `memory` in replication.yaml.");
        }
    }

    /** A vector's length, checked against what is left of the file and of memory. */
    int length(int storedEach, int heldEach) throws IOException {
        int length = integer();
        if (length < 0 || length > Integer.MAX_VALUE / 2) {
            throw new IOException("it declares a vector of a negative length, or of over a billion elements");
        }
        in.expect((long) length * (ascii ? 1 : storedEach));
        spend(length, heldEach);
        return length;
    }

    /** How much of a vector to allocate when so many elements have come: of a compressed file, little on trust. */
    int room(int filled, int length) {
        return in.knowsSize() ? length : (int) Math.min(length, Math.max(TRUSTED, 4L * filled));
    }

    int integer() throws IOException {
        if (!ascii) {
            return in.i32();
        }
        String word = word();
        return word.equals("NA") ? RObject.NA_INTEGER : Integer.parseInt(word);
    }

    int[] integers(int length, boolean raw) throws IOException {
        int[] values = {};
        for (int at = 0; at < length; at += CHUNK) {
            int count = Math.min(CHUNK, length - at);
            values = at < values.length ? values : Arrays.copyOf(values, room(at, length));
            if (ascii || raw) {
                for (int i = at; i < at + count; i++) {
                    values[i] = !raw ? integer() : ascii ? Integer.parseInt(word(), 16) : in.u8();
                }
            } else {
                in.need(4 * count).asIntBuffer().get(values, at, count);
                in.skip(4L * count);
            }
        }
        return values;
    }

    double[] doubles(int length) throws IOException {
        double[] values = {};
        for (int at = 0; at < length; at += CHUNK) {
            int count = Math.min(CHUNK, length - at);
            values = at < values.length ? values : Arrays.copyOf(values, room(at, length));
            if (ascii) {
                for (int i = at; i < at + count; i++) {
                    String word = word();
                    values[i] =
                            word.equals("NA") ? RObject.NA_REAL : Double.parseDouble(word.replace("Inf", "Infinity"));
                }
            } else {
                in.need(8 * count).asDoubleBuffer().get(values, at, count);
                in.skip(8L * count);
            }
        }
        return values;
    }

    String string(int length, Strings decoder) throws IOException {
        if (ascii || length < 0 || length > CHUNK) {
            byte[] bytes = ascii ? unescape(length) : in.bytes(length);
            spend(length, 1);
            return decoder.get(bytes, 0, bytes.length);
        }
        ByteBuffer buffer = in.need(length);
        int start = buffer.arrayOffset() + buffer.position();
        buffer.position(buffer.position() + length);
        return decoder.get(buffer.array(), start, start + length);
    }

    private String word() throws IOException {
        skipBlanks();
        StringBuilder word = new StringBuilder();
        while (word.length() < 128 && in.has(1) && peek() > ' ') {
            word.append((char) in.u8());
        }
        return word.toString();
    }

    private int peek() throws IOException {
        ByteBuffer buffer = in.need(1);
        return buffer.get(buffer.position()) & 0xFF;
    }

    private void skipBlanks() throws IOException {
        while (peek() <= ' ') {
            in.skip(1);
        }
    }

    private byte[] unescape(int length) throws IOException {
        in.expect(length);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (length > 0) {
            skipBlanks();
        }
        while (bytes.size() < length) {
            int c = in.u8();
            if (c == '\\' && peek() >= '0' && peek() <= '7') {
                c = Integer.parseInt(new String(in.bytes(3), ISO_8859_1), 8);
            } else if (c == '\\') {
                c = in.u8();
                int letter = "abtnvfr".indexOf(c);
                c = letter >= 0 ? 7 + letter : c;
            }
            bytes.write(c);
        }
        return bytes.toByteArray();
    }
}

package org.replication.formats;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Binary values from a stream. A length that a file declares is believed only as far as its bytes arrive. */
final class ByteInput implements Closeable {
    private final InputStream in;
    private final long size;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private long fetched;

    ByteInput(Origin origin) throws IOException {
        in = origin.open();
        size = origin.size();
    }

    void order(ByteOrder order) {
        buffer.order(order);
    }

    long position() {
        return fetched - buffer.remaining();
    }

    boolean knowsSize() {
        return size >= 0;
    }

    /** Fails unless this many bytes can follow. */
    void expect(long count) throws EOFException {
        if (count < 0 || (size >= 0 && count > size - position())) {
            throw new EOFException();
        }
    }

    /** The buffer, with at least this many bytes from its position on. */
    ByteBuffer need(int count) throws IOException {
        if (buffer.remaining() < count && !fill(count)) {
            throw new EOFException();
        }
        return buffer;
    }

    boolean has(int count) throws IOException {
        return buffer.remaining() >= count || fill(count);
    }

    private boolean fill(int count) throws IOException {
        buffer.compact();
        while (buffer.position() < count) {
            if (!buffer.hasRemaining()) {
                int larger = (int) Math.min(count, 4L * buffer.capacity());
                buffer = ByteBuffer.allocate(larger).order(buffer.order()).put(buffer.flip());
            }
            int read = in.read(buffer.array(), buffer.position(), buffer.remaining());
            if (read < 0) {
                break;
            }
            fetched += read;
            buffer.position(buffer.position() + read);
        }
        return buffer.flip().remaining() >= count;
    }

    int u8() throws IOException {
        return need(1).get() & 0xFF;
    }

    int u16() throws IOException {
        return need(2).getShort() & 0xFFFF;
    }

    int i32() throws IOException {
        return need(4).getInt();
    }

    long u32() throws IOException {
        return i32() & 0xFFFF_FFFFL;
    }

    long i64() throws IOException {
        return need(8).getLong();
    }

    byte[] bytes(long count) throws IOException {
        expect(count);
        if (count > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 4)) {
            throw new IOException("it declares one item of " + count + " bytes, more than memory can hold");
        }
        ByteBuffer from = need((int) count);
        byte[] bytes = new byte[(int) count];
        from.get(bytes);
        return bytes;
    }

    /** Passes over this text if it comes next. */
    boolean accept(String text) throws IOException {
        if (!has(text.length())) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (buffer.get(buffer.position() + i) != text.charAt(i)) {
                return false;
            }
        }
        buffer.position(buffer.position() + text.length());
        return true;
    }

    void require(String text) throws IOException {
        need(text.length());
        if (!accept(text)) {
            throw new IOException(text + " should stand at byte " + position());
        }
    }

    void skip(long count) throws IOException {
        expect(count);
        long left = count;
        if (size >= 0 && left > buffer.remaining()) {
            left -= buffer.remaining();
            buffer.position(buffer.limit());
            in.skipNBytes(left);
            fetched += left;
            return;
        }
        while (left > 0) {
            int step = (int) Math.min(left, need(1).remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
    }

    /** Reads on to the end, where a compressed file keeps its checksum. */
    void drain() throws IOException {
        while (size < 0 && has(1)) {
            buffer.position(buffer.limit());
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

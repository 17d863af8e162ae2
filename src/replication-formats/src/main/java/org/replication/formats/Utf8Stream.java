package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** Text in another encoding as UTF-8. What cannot be decoded becomes a byte that UTF-8 forbids, on its own line. */
final class Utf8Stream extends InputStream {
    private static final char UNDECODABLE = '\uFFFF';

    private final Reader reader;
    private final char[] chars = new char[8193];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(InputStream in, Charset charset) {
        reader = new InputStreamReader(
                in,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!pending.hasRemaining()) {
            int count = reader.read(chars, 0, chars.length - 1);
            if (count < 0) {
                return false;
            }
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            byte[] bytes = new String(chars, 0, count).getBytes(UTF_8);
            for (int i = 0; i + 2 < bytes.length; i++) {
                if (bytes[i] == (byte) 0xEF && bytes[i + 1] == (byte) 0xBF && bytes[i + 2] == (byte) 0xBF) {
                    bytes[i] = (byte) 0xFF;
                }
            }
            pending = ByteBuffer.wrap(bytes);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

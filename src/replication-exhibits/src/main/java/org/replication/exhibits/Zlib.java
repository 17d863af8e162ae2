package org.replication.exhibits;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** Quick compression of bytes that arrive in parts. */
final class Zlib {
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 14];

    Zlib add(byte[] part) {
        deflater.setInput(part);
        while (!deflater.needsInput()) {
            drain();
        }
        return this;
    }

    byte[] finish() {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        deflater.end();
        return packed.toByteArray();
    }

    private void drain() {
        packed.write(buffer, 0, deflater.deflate(buffer));
    }
}

package org.replication.exhibits;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Encodes PNG files. ImageIO tries five filters on every row, which costs more than drawing the figure. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte DIFFERENCE_FROM_ABOVE = 2;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    Png(int width, int height, boolean alpha) {
        file.writeBytes(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) (alpha ? 6 : 2))
                        .array());
    }

    Png resolution(int dotsPerInch) {
        int perMetre = (int) Math.round(dotsPerInch / 0.0254);
        return chunk(
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
    }

    Png text(String key, String value) {
        return value.isEmpty()
                ? this
                : chunk("iTXt", (key + "\0\0\0\0\0" + Escape.line(value)).getBytes(StandardCharsets.UTF_8));
    }

    byte[] finish(int[] pixels, int width, boolean alpha) {
        int channels = alpha ? 4 : 3;
        byte[] row = new byte[1 + width * channels];
        Zlib rows = new Zlib();
        for (int start = 0; start < pixels.length; start += width) {
            Arrays.fill(row, (byte) 0);
            row[0] = DIFFERENCE_FROM_ABOVE;
            for (int x = 0; x < width; x++) {
                int pixel = pixels[start + x];
                int above = start == 0 ? 0 : pixels[start + x - width];
                if (pixel != above) {
                    int at = 1 + x * channels;
                    row[at] = (byte) ((pixel >> 16) - (above >> 16));
                    row[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
                    row[at + 2] = (byte) (pixel - above);
                    if (alpha) {
                        row[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
                    }
                }
            }
            rows.add(row);
        }
        return chunk("IDAT", rows.finish()).chunk("IEND", new byte[0]).file.toByteArray();
    }

    private Png chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
        return this;
    }
}

package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The records of a CSV file.
 *
 * <p>Commons CSV makes a string of every cell, which costs more than the rest of reading together. So a line whose
 * cells are bare or simply quoted is split in place, and Commons CSV gets the records with anything more to them.
 */
final class CsvGrid implements Grid {
    private static final int MAX_RECORD = 16 << 20;

    private final Origin origin;
    private final InputStream in;
    private final byte delimiter;
    private byte[] buffer = new byte[1 << 16];
    private int position;
    /** The end of the whole lines in the buffer: the byte before it is CR or LF, so scans need no other bound. */
    private int lineLimit;

    private int limit;
    private boolean exhausted;
    private long line;
    private @Nullable QuotedRecords quoted;

    private CsvGrid(Origin origin, InputStream in, char delimiter) {
        this.origin = origin;
        this.in = in;
        this.delimiter = (byte) delimiter;
    }

    static Opener opener(Origin origin, ReadOptions options) throws IOException {
        Charset charset = Text.marked(origin.head()).or(options::encoding).orElse(UTF_8);
        String start;
        try (InputStream in = decoded(origin, charset)) {
            start = new String(in.readNBytes(1 << 16), UTF_8);
        }
        if (start.indexOf(0) >= 0) {
            throw new FormatException(origin + ", line "
                    + (start.substring(0, start.indexOf(0)) + ".").lines().count()
                    + ": there is a zero byte, which text does not have. The file is damaged, or in none of the formats"
                    + " that can be read: CSV, TSV, xlsx, Stata, R and NetCDF.");
        }
        char delimiter = Delimiters.of(start, options, origin.name());
        return new Opener() {
            @Override
            public Grid open() throws IOException {
                return new CsvGrid(origin, decoded(origin, charset), delimiter);
            }

            @Override
            public char delimiter() {
                return delimiter;
            }
        };
    }

    private static InputStream decoded(Origin origin, Charset charset) throws IOException {
        return charset.equals(UTF_8) ? origin.open() : new Utf8Stream(origin.open(), charset);
    }

    @Override
    public boolean next(Row row) throws IOException {
        if (position == lineLimit && !fill()) {
            return false;
        }
        while (buffer[position] == (byte) 0xEF
                && buffer[position + 1] == (byte) 0xBB
                && buffer[position + 2] == (byte) 0xBF) {
            position += 3;
        }
        row.clear(line + 1);
        if (!split(row)) {
            row.clear(line + 1);
            if (quoted == null) {
                quoted = new QuotedRecords(origin, (char) delimiter, this, MAX_RECORD);
            }
            quoted.read(row);
        }
        return true;
    }

    private boolean split(Row row) {
        byte[] bytes = buffer;
        byte separator = delimiter;
        int at = position;
        int seen = 0;
        row.bytes = bytes;
        while (true) {
            int start = at;
            byte b = bytes[at];
            if (b == '"') {
                b = bytes[++at];
                while (b != '"' && b != '\n' && b != '\r') {
                    seen |= b;
                    b = bytes[++at];
                }
                if (b != '"') {
                    return false;
                }
                row.add(start + 1, at, QUOTED);
                b = bytes[++at];
            } else {
                while (b != separator && (b > '"' || (b != '\n' && b != '\r' && b != '"'))) {
                    seen |= b;
                    b = bytes[++at];
                }
                row.add(start, at, PLAIN);
            }
            if (b == '\n' || b == '\r') {
                row.undecodable = seen < 0 && !Text.isUtf8(bytes, position, at);
                endLine(at);
                return true;
            }
            if (b != separator) {
                return false;
            }
            at++;
        }
    }

    /** The next physical line without its end, or null after the last. */
    @Nullable
    String readLine(Row row) throws IOException {
        if (position == lineLimit && !fill()) {
            return null;
        }
        int end = position;
        while (buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        row.undecodable |= !Text.isUtf8(buffer, position, end);
        String text = new String(buffer, position, end - position, UTF_8);
        endLine(end);
        return text;
    }

    private void endLine(int end) {
        line++;
        position = end + (buffer[end] == '\r' && end + 1 < lineLimit && buffer[end + 1] == '\n' ? 2 : 1);
    }

    private boolean fill() throws IOException {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        lineLimit = 0;
        while (lineLimit == 0 && !exhausted) {
            if (limit >= buffer.length - 1) {
                if (limit >= MAX_RECORD - 1) {
                    throw FormatException.damaged(origin, "line " + (line + 1) + " is longer than 16 MB");
                }
                buffer = Arrays.copyOf(buffer, 2 * buffer.length);
            }
            int wanted = buffer.length - 1 - limit;
            int count = in.readNBytes(buffer, limit, wanted);
            limit += count;
            exhausted = count < wanted;
            if (exhausted && limit > 0 && buffer[limit - 1] != '\n' && buffer[limit - 1] != '\r') {
                buffer[limit++] = '\n';
            }
            // A CR at the very end waits for the LF that may follow it.
            lineLimit = !exhausted && buffer[limit - 1] == '\r' ? limit - 1 : limit;
            while (lineLimit > 0 && buffer[lineLimit - 1] != '\n' && buffer[lineLimit - 1] != '\r') {
                lineLimit--;
            }
        }
        return lineLimit > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

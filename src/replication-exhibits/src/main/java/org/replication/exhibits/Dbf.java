package org.replication.exhibits;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.replication.api.StepException;

/** The dBASE table that holds a shapefile's attributes. */
final class Dbf {
    private static final int DESCRIPTOR = 32;
    private static final byte END_OF_FIELDS = 0x0D;

    private Dbf() {}

    /** A row is empty if it is marked as deleted. With no code page, text is UTF-8 where it can be, else Windows-1252. */
    static List<Optional<Map<String, String>>> read(Path file, byte[] bytes, String codePage) {
        Charset charset = charset(file, codePage);
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<Optional<Map<String, String>>> rows = new ArrayList<>();
        try {
            int rowLength = in.getChar(10);
            Objects.checkIndex(0, rowLength);
            Objects.checkFromToIndex(0, in.getInt(4), bytes.length / rowLength);
            for (int row = 0; row < in.getInt(4); row++) {
                int start = in.getChar(8) + row * rowLength;
                int at = start + 1;
                Map<String, String> values = new LinkedHashMap<>();
                for (int field = DESCRIPTOR; in.get(field) != END_OF_FIELDS; field += DESCRIPTOR) {
                    int length = Byte.toUnsignedInt(in.get(field + 16));
                    String value = text(bytes, at, length, charset);
                    boolean number = in.get(field + 11) == 'N' || in.get(field + 11) == 'F';
                    // Numbers are padded with zeros to a fixed width, and stars mean missing.
                    values.put(
                            text(bytes, field, 11, charset), number ? value.replaceFirst("^\\*+$|\\.0*$", "") : value);
                    at += length;
                }
                rows.add(in.get(start) == '*' ? Optional.empty() : Optional.of(values));
            }
        } catch (IndexOutOfBoundsException e) {
            throw new StepException(file + " is cut short, or is not a .dbf file. Fetch it again.", e);
        }
        return rows;
    }

    static byte[] write(List<Map<String, String>> rows) {
        Map<String, Integer> widths = new TreeMap<>();
        rows.forEach(row ->
                row.forEach((name, value) -> widths.merge(name, Math.max(1, utf8(value).length), Math::max)));
        int header = DESCRIPTOR * (widths.size() + 1) + 1;
        int rowLength = 1 + widths.values().stream().mapToInt(width -> width).sum();
        ByteBuffer out =
                ByteBuffer.allocate(header + rows.size() * rowLength + 1).order(ByteOrder.LITTLE_ENDIAN);
        out.put(new byte[] {3, 100, 1, 1})
                .putInt(rows.size())
                .putChar((char) header)
                .putChar((char) rowLength)
                .position(DESCRIPTOR);
        widths.forEach((name, width) -> {
            Require.that(
                    utf8(name).length <= 10 && width <= 254,
                    "A shapefile cannot hold the attribute " + name
                            + ": names have at most 10 characters, and values 254.");
            out.put(Arrays.copyOf(utf8(name), 11))
                    .put((byte) 'C')
                    .putInt(0)
                    .put(width.byteValue())
                    .put(new byte[15]);
        });
        out.put(END_OF_FIELDS);
        for (Map<String, String> row : rows) {
            out.put((byte) ' ');
            widths.forEach((name, width) -> {
                byte[] value = utf8(row.getOrDefault(name, ""));
                out.put(value).put(utf8(" ".repeat(width - value.length)));
            });
        }
        return out.put((byte) 0x1A).array();
    }

    private static Charset charset(Path file, String codePage) {
        try {
            String name =
                    codePage.replaceFirst("^(ANSI )?(125[0-9])$", "windows-$2").replaceFirst("^8859-?", "ISO-8859-");
            return name.isEmpty() || name.equals("65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new StepException(
                    "The .cpg file beside " + file + " names the unknown encoding " + codePage
                            + ". Write one such as UTF-8 in it.",
                    e);
        }
    }

    private static String text(byte[] bytes, int start, int length, Charset charset) {
        String text = new String(bytes, start, length, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, start, length, Charset.forName("windows-1252"));
        }
        return (text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))).strip();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}

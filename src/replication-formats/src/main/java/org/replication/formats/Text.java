package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Decodes text files as editors and spreadsheets save them. */
public final class Text {
    private Text() {}

    /**
     * A whole file, without its byte-order mark and with every line ended by LF. It may be UTF-8, UTF-16 or UTF-32.
     *
     * @throws FormatException naming the line, if it is none of these
     */
    public static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file), file.toString());
        } catch (IOException e) {
            throw FormatException.reading(file, e);
        }
    }

    /** Like {@link #read}, for bytes that messages call {@code name}. */
    public static String decode(byte[] bytes, String name) {
        Charset charset = marked(bytes).orElse(UTF_8);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String lines = text.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            throw new FormatException(name + ", line " + lines.split("\n", -1).length + ": this is not "
                    + charset.name() + " text. The file may be in a Windows code page; save it as UTF-8.");
        }
        int start = 0;
        while (lines.startsWith("\uFEFF", start)) {
            start++;
        }
        return lines.substring(start);
    }

    /** The encoding that the first bytes give away, by a byte-order mark or by the zeros of UTF-16. */
    static Optional<Charset> marked(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return charset("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return charset("UTF-32BE");
        }
        int length = Math.min(head.length, 512);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (startsWith(head, 0xFE, 0xFF) || (zeros[0] > length / 8 && zeros[1] <= zeros[0] / 16)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (startsWith(head, 0xFF, 0xFE) || (zeros[1] > length / 8 && zeros[0] <= zeros[1] / 16)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    static boolean startsWith(byte[] head, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i >= head.length || head[i] != (byte) magic[i]) {
                return false;
            }
        }
        return true;
    }

    static Optional<Charset> charset(String name) {
        String known = switch (Names.squeeze(name)) {
            case "latin1" -> "ISO-8859-1";
            case "macroman", "macintosh" -> "x-MacRoman";
            case "utf8sig", "utf8bom" -> "UTF-8";
            default -> name.strip();
        };
        try {
            return Optional.of(Charset.forName(known));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static boolean isUtf8(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return !UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(bytes, i, to - i), CharBuffer.allocate(to - i), true)
                        .isError();
            }
        }
        return true;
    }

    /** Spaces of every kind, also those that come along unseen with text pasted from a web page. */
    static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }
}

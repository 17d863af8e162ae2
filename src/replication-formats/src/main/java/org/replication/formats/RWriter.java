package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Serialises R objects in version 2 of the XDR format, which every R since 1.4 reads. */
final class RWriter {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final Map<String, Integer> symbols = new HashMap<>();

    private RWriter(OutputStream out) {
        this.out = out;
    }

    static void writeOne(Path file, RObject object) {
        write(file, "X\n", writer -> writer.item(object));
    }

    static void writeAll(Path file, Map<String, RObject> objects) {
        write(file, "RDX2\nX\n", writer -> writer.pairs(objects, false));
    }

    private static void write(Path file, String magic, Writing<RWriter> content) {
        Writing.file(file, true, out -> {
            out.write(magic.getBytes(ISO_8859_1));
            RWriter writer = new RWriter(out);
            writer.integer(2);
            // The version of R that supposedly wrote this, and the oldest that can read it.
            writer.integer(0x04_00_00);
            writer.integer(0x02_03_00);
            content.write(writer);
            writer.flush();
        });
    }

    private void item(RObject object) throws IOException {
        int code = switch (object.type()) {
            case NULL -> RCodes.NULL;
            case SYMBOL -> RCodes.SYMBOL;
            case LOGICAL -> RCodes.LOGICAL;
            case INTEGER -> RCodes.INTEGER;
            case DOUBLE -> RCodes.DOUBLE;
            case COMPLEX -> RCodes.COMPLEX;
            case CHARACTER -> RCodes.STRINGS;
            case RAW -> RCodes.RAW;
            case LIST -> RCodes.LIST;
            case S4 -> RCodes.S4;
            default -> throw new FormatException("An R " + object + " cannot be written, as its content is not kept.");
        };
        if (code == RCodes.NULL) {
            integer(code);
            return;
        }
        if (code == RCodes.SYMBOL) {
            symbol(object.strings().get(0));
            return;
        }
        Optional<RObject> classes = object.attribute("class");
        boolean s4 = code == RCodes.S4
                || classes.flatMap(names -> names.attribute("package")).isPresent();
        integer(code
                | (classes.isPresent() ? RCodes.IS_OBJECT : 0)
                | (object.attributes().isEmpty() ? 0 : RCodes.HAS_ATTRIBUTES)
                | (s4 ? RCodes.IS_S4 : 0));
        if (code != RCodes.S4) {
            integer(object.length());
            content(object);
        }
        if (!object.attributes().isEmpty()) {
            pairs(object.attributes(), true);
        }
    }

    private void content(RObject object) throws IOException {
        switch (object.type()) {
            case DOUBLE, COMPLEX -> {
                for (double value : object.doubles()) {
                    room().putLong(Double.doubleToRawLongBits(value));
                }
            }
            case CHARACTER -> {
                List<String> texts = object.strings();
                for (int i = 0; i < texts.size(); i++) {
                    chars(object.isNa(i) ? null : texts.get(i));
                }
            }
            case LIST -> {
                for (RObject element : object.elements()) {
                    item(element);
                }
            }
            case RAW -> {
                for (int value : object.integers()) {
                    room().put((byte) value);
                }
            }
            default -> {
                for (int value : object.integers()) {
                    integer(value);
                }
            }
        }
    }

    private void pairs(Map<String, RObject> values, boolean slots) throws IOException {
        for (Map.Entry<String, RObject> pair : values.entrySet()) {
            integer(RCodes.PAIRLIST | RCodes.HAS_TAG);
            symbol(pair.getKey());
            if (slots && pair.getValue().type() == RObject.Type.NULL) {
                symbol(RCodes.NULL_SLOT);
            } else {
                item(pair.getValue());
            }
        }
        integer(RCodes.NULL);
    }

    private void symbol(String name) throws IOException {
        Integer known = symbols.putIfAbsent(name, symbols.size() + 1);
        integer(known == null ? RCodes.SYMBOL : known << 8 | RCodes.REFERENCE);
        if (known == null) {
            chars(name);
        }
    }

    private void chars(@Nullable String text) throws IOException {
        if (text == null) {
            integer(RCodes.CHARS);
            integer(-1);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        integer(RCodes.CHARS | (bytes.length == text.length() ? RCodes.IN_ASCII : RCodes.IN_UTF8));
        integer(bytes.length);
        for (byte b : bytes) {
            room().put(b);
        }
    }

    private void integer(int value) throws IOException {
        room().putInt(value);
    }

    private ByteBuffer room() throws IOException {
        if (buffer.remaining() < 8) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}

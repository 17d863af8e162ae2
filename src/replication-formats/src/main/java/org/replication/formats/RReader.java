package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unserialises R objects. It runs no code: functions and environments are only passed over. */
final class RReader {
    private static final int MAX_DEPTH = 500;
    private static final int OBJECT_BYTES = 64;

    private final Origin origin;
    private final RInput in;
    private final List<RObject> references = new ArrayList<>();
    private final Strings latin1;
    private final Strings utf8;
    private final Strings unmarked;
    private int depth;

    /** A file's one object or, from {@code save}, the list of its objects by name. */
    record Content(RObject object, boolean workspace) {}

    private RReader(Origin origin, ByteInput bytes, ReadOptions options) throws IOException {
        this.origin = origin;
        in = new RInput(origin, bytes);
        int version = in.integer();
        in.integers(2, false);
        if (version != 2 && version != 3) {
            throw new IOException("it is in version " + version + " of R's format, where 2 or 3 was expected");
        }
        latin1 = strings(ISO_8859_1);
        utf8 = strings(UTF_8);
        Optional<Charset> recorded = version == 3 ? Text.charset(in.string(in.integer(), latin1)) : Optional.empty();
        unmarked = options.encoding()
                .or(() -> recorded.filter(charset -> !charset.equals(StandardCharsets.US_ASCII)))
                .map(this::strings)
                .orElse(utf8);
    }

    /** What is not the UTF-8 that it should be is taken as Latin-1, which loses no byte. */
    private Strings strings(Charset charset) {
        return new Strings((bytes, from, to) -> {
            in.spend(1, 48 + Math.min(to - from, 8192));
            boolean broken = charset.equals(UTF_8) && !Text.isUtf8(bytes, from, to);
            return new String(bytes, from, to - from, broken ? ISO_8859_1 : charset);
        });
    }

    static Content read(Origin origin, ReadOptions options) throws IOException {
        try (ByteInput bytes = new ByteInput(origin)) {
            boolean workspace = bytes.accept("RD");
            if (workspace) {
                bytes.skip(2);
                bytes.accept("\r");
                bytes.skip(1);
            }
            RObject object = new RReader(origin, bytes, options).item();
            bytes.drain();
            return new Content(object, workspace);
        } catch (OutOfMemoryError e) {
            throw FormatException.tooLarge(origin);
        }
    }

    private RObject item() throws IOException {
        return item(in.integer());
    }

    private RObject item(int flags) throws IOException {
        descend();
        RObject object = switch (flags & 0xFF) {
            case RCodes.NULL -> RObject.NULL;
            case RCodes.BASE_ENVIRONMENT, RCodes.EMPTY_ENVIRONMENT, RCodes.BASE_NAMESPACE, RCodes.GLOBAL_ENVIRONMENT ->
                RObject.of(RObject.Type.ENVIRONMENT);
            case RCodes.MISSING_ARGUMENT, RCodes.UNBOUND -> symbol("");
            case RCodes.REFERENCE -> reference(flags >>> 8 == 0 ? in.integer() : flags >>> 8);
            case RCodes.SYMBOL -> remember(symbol(Objects.toString(chars(in.integer()), "NA")));
            case RCodes.PERSISTENT, RCodes.PACKAGE, RCodes.NAMESPACE -> {
                in.integer();
                strings();
                yield remember(RObject.of(RObject.Type.ENVIRONMENT));
            }
            case RCodes.ENVIRONMENT -> {
                in.integer();
                yield passOver(RObject.Type.ENVIRONMENT, 4);
            }
            case RCodes.PAIRLIST, RCodes.LANGUAGE, RCodes.CLOSURE, RCodes.PROMISE, RCodes.DOTS -> pairs(flags);
            case RCodes.ALTREP -> withAttributes(RAltrep.expand(origin, item(), item(), in), item());
            default -> {
                RObject bare = bare(flags);
                yield (flags & RCodes.HAS_ATTRIBUTES) == 0 ? bare : withAttributes(bare, item());
            }
        };
        depth--;
        return object;
    }

    private void descend() throws IOException {
        in.spend(1, OBJECT_BYTES);
        if (++depth > MAX_DEPTH) {
            throw new IOException("its objects are nested more than " + MAX_DEPTH + " deep");
        }
    }

    private RObject bare(int flags) throws IOException {
        return switch (flags & 0xFF) {
            case RCodes.LOGICAL -> RObject.of(RObject.Type.LOGICAL, in.integers(in.length(4, 4), false));
            case RCodes.INTEGER -> RObject.ofIntegers(in.integers(in.length(4, 4), false));
            case RCodes.RAW -> RObject.of(RObject.Type.RAW, in.integers(in.length(1, 4), true));
            case RCodes.DOUBLE -> RObject.ofDoubles(in.doubles(in.length(8, 8)));
            case RCodes.COMPLEX -> RObject.of(RObject.Type.COMPLEX, in.doubles(2 * in.length(16, 16)));
            case RCodes.STRINGS -> strings();
            case RCodes.CHARS -> RObject.ofStrings(chars(flags));
            case RCodes.LIST, RCodes.EXPRESSION -> {
                List<RObject> elements = new ArrayList<>();
                for (int left = in.length(4, 8); left > 0; left--) {
                    elements.add(item());
                }
                yield RObject.ofList(elements);
            }
            case RCodes.S4 -> RObject.of(RObject.Type.S4);
            case RCodes.POINTER -> passOver(RObject.Type.OTHER, 2);
            case RCodes.WEAK_REFERENCE -> passOver(RObject.Type.OTHER, 0);
            case RCodes.SPECIAL, RCodes.BUILTIN -> {
                in.string(in.integer(), latin1);
                yield RObject.of(RObject.Type.FUNCTION);
            }
            case RCodes.BYTECODE -> {
                in.integer();
                skipBytecode();
                yield RObject.of(RObject.Type.OTHER);
            }
            default -> throw new IOException("it holds an object of the unknown type " + (flags & 0xFF));
        };
    }

    private static RObject symbol(String name) {
        return name.equals(RCodes.NULL_SLOT) ? RObject.NULL : RObject.of(RObject.Type.SYMBOL, new String[] {name});
    }

    private RObject remember(RObject object) {
        references.add(object);
        return object;
    }

    private RObject reference(int number) throws IOException {
        if (number < 1 || number > references.size()) {
            throw new IOException("it refers to an object that it does not hold");
        }
        return references.get(number - 1);
    }

    private RObject passOver(RObject.Type type, int parts) throws IOException {
        RObject object = remember(RObject.of(type));
        for (int i = 0; i < parts; i++) {
            item();
        }
        return object;
    }

    private RObject strings() throws IOException {
        int length = in.length(8, 4);
        @Nullable String[] values = {};
        for (int i = 0; i < length; i++) {
            values = i < values.length ? values : Arrays.copyOf(values, in.room(i, length));
            values[i] = chars(in.integer());
        }
        return RObject.ofStrings(values);
    }

    private @Nullable String chars(int flags) throws IOException {
        if ((flags & 0xFF) != RCodes.CHARS) {
            throw new IOException("something else stands where a string should");
        }
        int length = in.integer();
        Strings decoder = (flags & (RCodes.IN_LATIN1 | RCodes.IN_BYTES)) != 0
                ? latin1
                : (flags & RCodes.IN_UTF8) != 0 ? utf8 : unmarked;
        return length == -1 ? null : in.string(length, decoder);
    }

    /** Follows the chain in a loop, since a long one would overflow the stack. */
    private RObject pairs(int first) throws IOException {
        List<RObject> values = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        RObject attributes = RObject.NULL;
        int flags = first;
        do {
            RObject own = (flags & RCodes.HAS_ATTRIBUTES) == 0 ? RObject.NULL : item();
            attributes = values.isEmpty() ? own : attributes;
            RObject tag = (flags & RCodes.HAS_TAG) == 0 ? RObject.NULL : item();
            tags.add(tag.type() == RObject.Type.SYMBOL ? tag.strings().get(0) : "");
            values.add(item());
            flags = in.integer();
        } while ((flags & 0xFF) == RCodes.PAIRLIST);
        if ((flags & 0xFF) != RCodes.NULL) {
            tags.add("");
            values.add(item(flags));
        }
        return switch (first & 0xFF) {
            case RCodes.PAIRLIST ->
                withAttributes(
                        RObject.ofList(values).with("names", RObject.ofStrings(tags.toArray(new String[0]))),
                        attributes);
            case RCodes.CLOSURE -> RObject.of(RObject.Type.FUNCTION);
            default -> RObject.of(RObject.Type.LANGUAGE);
        };
    }

    private static RObject withAttributes(RObject object, RObject pairs) {
        Map<String, RObject> attributes = new LinkedHashMap<>(object.attributes());
        List<String> names = pairs.names();
        for (int i = 0; i < names.size(); i++) {
            attributes.put(names.get(i), pairs.get(i));
        }
        return names.isEmpty() ? object : object.withAttributes(attributes);
    }

    private void skipBytecode() throws IOException {
        descend();
        item();
        for (int left = in.length(4, 0); left > 0; left--) {
            int type = in.integer();
            if (type == RCodes.BYTECODE) {
                skipBytecode();
            } else {
                skipCompiledCall(type);
            }
        }
        depth--;
    }

    private void skipCompiledCall(int first) throws IOException {
        descend();
        int type = first;
        while (true) {
            if (type == RCodes.BYTECODE_DEFINITION) {
                in.integer();
                type = in.integer();
            }
            if (type == RCodes.LANGUAGE_WITH_ATTRIBUTES || type == RCodes.PAIRLIST_WITH_ATTRIBUTES) {
                item();
            } else if (type != RCodes.LANGUAGE && type != RCodes.PAIRLIST) {
                break;
            }
            item();
            skipCompiledCall(in.integer());
            type = in.integer();
        }
        if (type == RCodes.BYTECODE_REFERENCE) {
            in.integer();
        } else {
            item();
        }
        depth--;
    }
}

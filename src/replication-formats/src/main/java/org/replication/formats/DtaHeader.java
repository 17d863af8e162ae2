package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that precedes the data in a Stata file of format 104 to 119. */
final class DtaHeader {
    /** Stata/MP holds 120,000. */
    private static final int MAX_VARIABLES = 200_000;

    final int release;
    final ByteOrder order;
    final long rows;
    final String label;
    final List<DtaStorage.Field> fields = new ArrayList<>();
    final List<String> names;
    final List<String> formats;
    final List<String> labelSets;
    final List<String> labels;
    final long dataStart;
    int width;

    private final ByteInput in;
    private final Optional<Charset> encoding;

    DtaHeader(Origin origin, ByteInput in, Optional<Charset> encoding) throws IOException {
        this.in = in;
        this.encoding = encoding;
        boolean tagged = in.accept("<stata_dta><header><release>");
        String digits = tagged ? new String(in.bytes(3), ISO_8859_1) : Integer.toString(in.u8());
        if (!digits.matches(tagged ? "11[789]" : "10[458]|11[01345]")) {
            throw new FormatException(origin + " is not a Stata file of format 104 to 119. If Stata opens it, save"
                    + " it there with: saveold FILE, version(14)");
        }
        release = Integer.parseInt(digits);
        tag("</release><byteorder>");
        boolean big = tagged ? in.accept("MSF") : in.u8() == 1;
        order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.order(order);
        in.skip(tagged ? 0 : 2);
        tag(big ? "</byteorder><K>" : "LSF</byteorder><K>");
        long count = release == 119 ? in.u32() : in.u16();
        tag("</K><N>");
        rows = release >= 118 ? in.i64() : in.u32();
        if (count > MAX_VARIABLES || rows < 0 || rows > 1L << 40 || (count == 0 && rows > Integer.MAX_VALUE)) {
            throw new IOException("it declares " + count + " variables and " + rows + " observations");
        }
        tag("</N><label>");
        label = text(tagged ? (release >= 118 ? in.u16() : in.u8()) : (release >= 108 ? 81 : 32));
        tag("</label><timestamp>");
        in.skip(tagged ? in.u8() : (release >= 105 ? 18 : 0));
        tag("</timestamp></header><map>");
        in.skip(tagged ? 14 * 8 : 0);
        tag("</map><variable_types>");
        readFields((int) count);
        tag("</variable_types><varnames>");
        names = texts(nameWidth());
        tag("</varnames><sortlist>");
        in.skip((count + 1) * (release == 119 ? 4 : 2));
        tag("</sortlist><formats>");
        formats = texts(release >= 118 ? 57 : release >= 114 ? 49 : release >= 105 ? 12 : 7);
        tag("</formats><value_label_names>");
        labelSets = texts(nameWidth());
        tag("</value_label_names><variable_labels>");
        labels = texts(release >= 118 ? 321 : release >= 108 ? 81 : 32);
        tag("</variable_labels><characteristics>");
        skipCharacteristics();
        tag("</characteristics><data>");
        dataStart = in.position();
        if (width > 0 && rows > Long.MAX_VALUE / 2 / width) {
            throw new IOException("it declares " + rows + " observations");
        }
        in.expect(rows * width);
    }

    boolean isTagged() {
        return release >= 117;
    }

    int nameWidth() {
        return release >= 118 ? 129 : release >= 110 ? 33 : 9;
    }

    /** Text up to its first zero. Some files of format 118 hold Latin-1, although they should not. */
    String decode(byte[] bytes, int from, int limit) {
        int to = from;
        while (to < limit && bytes[to] != 0) {
            to++;
        }
        boolean utf8 = release >= 118 && Text.isUtf8(bytes, from, to);
        return new String(bytes, from, to - from, utf8 ? UTF_8 : encoding.orElse(ISO_8859_1));
    }

    private void tag(String text) throws IOException {
        if (isTagged()) {
            in.require(text);
        }
    }

    private String text(int length) throws IOException {
        return decode(in.bytes(length), 0, length);
    }

    private List<String> texts(int length) throws IOException {
        List<String> texts = new ArrayList<>();
        while (texts.size() < fields.size()) {
            texts.add(text(length));
        }
        return texts;
    }

    private void readFields(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            int code = isTagged() ? in.u16() : modern(in.u8());
            DtaStorage.Field field = DtaStorage.Field.of(code, width)
                    .orElseThrow(() -> new IOException("variable " + (fields.size() + 1) + " has no known type"));
            fields.add(field);
            width += field.width();
        }
    }

    private int modern(int code) {
        if (release >= 111) {
            return code > 250 ? DtaStorage.BYTE.code - (code - 251) : code;
        }
        int letter = "bilfd".indexOf(code);
        return letter >= 0 ? DtaStorage.BYTE.code - letter : code - 127;
    }

    private void skipCharacteristics() throws IOException {
        while (isTagged() && in.accept("<ch>")) {
            in.skip(in.u32());
            in.require("</ch>");
        }
        boolean more = !isTagged() && release >= 105;
        while (more) {
            more = in.u8() != 0;
            long length = release >= 110 ? in.u32() : in.u16();
            in.skip(more ? length : 0);
        }
    }
}

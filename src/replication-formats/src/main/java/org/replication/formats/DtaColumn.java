package org.replication.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Decodes one variable from a block of a Stata file's rows. */
final class DtaColumn {
    private final DtaHeader header;
    private final DtaStorage.Field field;
    private final Map<Long, String> strls;
    private final Strings strings;
    private final int stride;

    DtaColumn(DtaHeader header, DtaStorage.Field field, Map<Long, String> strls) {
        this.header = header;
        this.field = field;
        this.strls = strls;
        this.strings = new Strings(header::decode);
        this.stride = header.width;
    }

    /** Fills {@code into} between two rows, from the block's position on. */
    void decode(ByteBuffer block, Values into, int from, int to) throws IOException {
        int start = block.position() + field.offset();
        switch (field.storage()) {
            case BYTE -> bytes(block.array(), start, into.numbers, from, to);
            case INT -> shorts(block, start, into.numbers, from, to);
            case LONG -> ints(block, start, into.numbers, from, to);
            case FLOAT -> floats(block, start, into.numbers, from, to);
            case DOUBLE -> doubles(block, start, into.numbers, from, to);
            case STR -> texts(block.array(), start, into.texts, from, to);
            case STRL -> longTexts(block, start, into.texts, from, to);
        }
    }

    /** Before format 113 only the largest value of a type is missing. */
    private int firstMissing() {
        return (int) field.storage().firstMissing + (header.release < 113 ? 26 : 0);
    }

    private void bytes(byte[] block, int start, double[] into, int from, int to) {
        int missing = firstMissing();
        for (int row = from, at = start; row < to; row++, at += stride) {
            int value = block[at];
            into[row] = value < missing ? value : Values.missing(value - missing);
        }
    }

    private void shorts(ByteBuffer block, int start, double[] into, int from, int to) {
        int missing = firstMissing();
        for (int row = from, at = start; row < to; row++, at += stride) {
            int value = block.getShort(at);
            into[row] = value < missing ? value : Values.missing(value - missing);
        }
    }

    private void ints(ByteBuffer block, int start, double[] into, int from, int to) {
        int missing = firstMissing();
        for (int row = from, at = start; row < to; row++, at += stride) {
            int value = block.getInt(at);
            into[row] = value < missing ? value : Values.missing(value - missing);
        }
    }

    private void floats(ByteBuffer block, int start, double[] into, int from, int to) {
        for (int row = from, at = start; row < to; row++, at += stride) {
            int bits = block.getInt(at);
            into[row] = bits < DtaStorage.FLOAT_MISSING
                    ? Float.intBitsToFloat(bits)
                    : missing((bits - DtaStorage.FLOAT_MISSING) >> 11);
        }
    }

    private void doubles(ByteBuffer block, int start, double[] into, int from, int to) {
        long oldMissing = header.release <= 105 ? Double.doubleToLongBits(0x1p333) : DtaStorage.DOUBLE_MISSING;
        for (int row = from, at = start; row < to; row++, at += stride) {
            long bits = block.getLong(at);
            into[row] = bits < DtaStorage.DOUBLE_MISSING && bits != oldMissing
                    ? Double.longBitsToDouble(bits)
                    : missing((bits - DtaStorage.DOUBLE_MISSING) >> 40);
        }
    }

    private double missing(long code) {
        return Values.missing(header.release >= 113 && code > 0 && code <= 26 ? (int) code : 0);
    }

    private void texts(byte[] block, int start, String[] into, int from, int to) {
        int width = field.width();
        for (int row = from, at = start; row < to; row++, at += stride) {
            int end = at;
            while (end < at + width && block[end] != 0) {
                end++;
            }
            into[row] = strings.get(block, at, end);
        }
    }

    /** A reference is a variable's number and then an observation's, in eight bytes that each format splits anew. */
    private void longTexts(ByteBuffer block, int start, String[] into, int from, int to) throws IOException {
        int variableBits = header.release == 117 ? 32 : header.release == 118 ? 16 : 24;
        boolean little = header.order.equals(ByteOrder.LITTLE_ENDIAN);
        int lowBits = little ? variableBits : 64 - variableBits;
        for (int row = from, at = start; row < to; row++, at += stride) {
            long reference = block.getLong(at);
            long low = reference & ((1L << lowBits) - 1);
            long high = reference >>> lowBits;
            String text = reference == 0 ? "" : strls.get(little ? DtaTrailer.key(low, high) : DtaTrailer.key(high, low));
            if (text == null) {
                throw new IOException("a cell refers to a long string that is not in the file");
            }
            into[row] = text;
        }
    }
}

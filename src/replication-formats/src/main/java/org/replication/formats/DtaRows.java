package org.replication.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Decodes the chosen variables of a Stata file's rows.
 *
 * <p>A large file is read in about the time that the JVM takes to warm up. One small method for a whole row is compiled
 * early and cheaply, which here counts for more than the speed of a loop for each type.
 */
final class DtaRows {
    private static final double[] MISSING =
            IntStream.range(0, 27).mapToDouble(Values::missing).toArray();
    private static final int BYTE = 1;
    private static final int INT = 2;
    private static final int LONG = 3;
    private static final int FLOAT = 4;
    private static final int DOUBLE = 5;
    private static final int TEXT = 6;

    private final DtaHeader header;
    private final List<DtaStorage.Field> fields;
    private final Map<Long, String> strls;
    private final int[] kinds;
    private final int[] offsets;
    private final int[] firstMissing;
    private final long oldMissing;

    private final Strings[] strings;

    DtaRows(DtaHeader header, List<DtaStorage.Field> fields, Map<Long, String> strls) {
        this.header = header;
        this.fields = fields;
        this.strls = strls;
        kinds = new int[fields.size()];
        offsets = new int[kinds.length];
        firstMissing = new int[kinds.length];
        strings = new Strings[kinds.length];
        for (int i = 0; i < kinds.length; i++) {
            DtaStorage storage = fields.get(i).storage();
            kinds[i] = switch (storage) {
                case BYTE -> BYTE;
                case INT -> INT;
                case LONG -> LONG;
                case FLOAT -> FLOAT;
                case DOUBLE -> DOUBLE;
                case STR, STRL -> TEXT;
            };
            offsets[i] = fields.get(i).offset();
            // Before format 113 only the largest value of a type is missing.
            firstMissing[i] = (int) storage.firstMissing + (header.release < 113 ? 26 : 0);
            strings[i] = new Strings(header::decode);
        }
        oldMissing = header.release <= 105 ? Double.doubleToLongBits(0x1p333) : DtaStorage.DOUBLE_MISSING;
    }

    /** Fills the columns between two rows, from the block's position on. It may change the block's bytes. */
    void decode(ByteBuffer block, List<Values> columns, int from, int to) throws IOException {
        double[][] numbers = new double[kinds.length][];
        int start = block.arrayOffset() + block.position();
        for (int i = 0; i < kinds.length; i++) {
            numbers[i] = columns.get(i).numbers;
            DtaStorage.Field field = fields.get(i);
            if (field.storage() == DtaStorage.STR) {
                texts(block.array(), start + offsets[i], field.width(), strings[i], columns.get(i).texts, from, to);
            } else if (field.storage() == DtaStorage.STRL) {
                longTexts(block, block.position() + offsets[i], columns.get(i).texts, from, to);
            } else if (header.order.equals(ByteOrder.BIG_ENDIAN)) {
                reverse(block.array(), start + offsets[i], field.width(), to - from);
            }
        }
        numbers(block.array(), start, numbers, from, to);
    }

    private void numbers(byte[] b, int start, double[][] into, int from, int to) {
        for (int row = from, at = start; row < to; row++, at += header.width) {
            row(b, at, into, row);
        }
    }

    private void row(byte[] b, int start, double[][] into, int row) {
        for (int i = 0; i < kinds.length; i++) {
            int at = start + offsets[i];
            int kind = kinds[i];
            if (kind == TEXT) {
                continue;
            }
            int low = b[at];
            if (kind >= INT) {
                low = (low & 0xFF) | b[at + 1] << 8;
            }
            if (kind >= LONG) {
                low = (low & 0xFFFF) | (b[at + 2] & 0xFF) << 16 | b[at + 3] << 24;
            }
            if (kind <= LONG) {
                into[i][row] = low < firstMissing[i] ? low : MISSING[low - firstMissing[i]];
            } else if (kind == FLOAT) {
                into[i][row] = low < DtaStorage.FLOAT_MISSING
                        ? Float.intBitsToFloat(low)
                        : missing((low - DtaStorage.FLOAT_MISSING) >> 11);
            } else {
                int high = (b[at + 4] & 0xFF) | (b[at + 5] & 0xFF) << 8 | (b[at + 6] & 0xFF) << 16 | b[at + 7] << 24;
                long bits = (low & 0xFFFF_FFFFL) | (long) high << 32;
                into[i][row] = bits < DtaStorage.DOUBLE_MISSING && bits != oldMissing
                        ? Double.longBitsToDouble(bits)
                        : missing((bits - DtaStorage.DOUBLE_MISSING) >> 40);
            }
        }
    }

    private double missing(long code) {
        return MISSING[header.release >= 113 && code > 0 && code <= 26 ? (int) code : 0];
    }

    private void reverse(byte[] b, int start, int width, int rows) {
        for (int at = start; at < start + rows * header.width; at += header.width) {
            for (int low = at, high = at + width - 1; low < high; low++, high--) {
                byte kept = b[low];
                b[low] = b[high];
                b[high] = kept;
            }
        }
    }

    private void texts(byte[] b, int start, int width, Strings known, String[] into, int from, int to) {
        for (int row = from, at = start; row < to; row++, at += header.width) {
            into[row] = known.untilZero(b, at, at + width);
        }
    }

    /** A reference is a variable's number and then an observation's, in eight bytes that each format splits anew. */
    private void longTexts(ByteBuffer block, int start, String[] into, int from, int to) throws IOException {
        int variableBits = header.release == 117 ? 32 : header.release == 118 ? 16 : 24;
        boolean little = header.order.equals(ByteOrder.LITTLE_ENDIAN);
        int lowBits = little ? variableBits : 64 - variableBits;
        for (int row = from, at = start; row < to; row++, at += header.width) {
            long reference = block.getLong(at);
            long low = reference & ((1L << lowBits) - 1);
            long high = reference >>> lowBits;
            String text =
                    reference == 0 ? "" : strls.get(little ? DtaTrailer.key(low, high) : DtaTrailer.key(high, low));
            if (text == null) {
                throw new IOException("a cell refers to a long string that is not in the file");
            }
            into[row] = text;
        }
    }
}

package org.replication.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** NetCDF's types, in the order of their codes from 1, each with the value that fills unwritten cells. */
enum NetCdfType {
    BYTE(1, Double.NaN),
    CHAR(1, Double.NaN),
    SHORT(2, -32_767),
    INT(4, -2_147_483_647),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122),
    UBYTE(1, Double.NaN),
    USHORT(2, 65_535),
    UINT(4, 4_294_967_295.0),
    INT64(8, -0x1p63),
    UINT64(8, 0x1p64),
    /** Strings and compound values, which are no plain numbers. */
    OTHER(0, Double.NaN);

    final int width;
    final double fill;

    NetCdfType(int width, double fill) {
        this.width = width;
        this.fill = fill;
    }

    static NetCdfType of(int code) throws IOException {
        if (code < 1 || code >= values().length) {
            throw new IOException("it uses the unknown type " + code);
        }
        return values()[code - 1];
    }

    int code() {
        return Arrays.asList(values()).indexOf(this) + 1;
    }

    /** The value that starts at this byte. */
    double get(ByteBuffer bytes, int at) {
        return switch (this) {
            case BYTE -> bytes.get(at);
            case CHAR, UBYTE -> bytes.get(at) & 0xFF;
            case SHORT -> bytes.getShort(at);
            case USHORT -> bytes.getShort(at) & 0xFFFF;
            case INT -> bytes.getInt(at);
            case UINT -> (double) (bytes.getInt(at) & 0xFFFF_FFFFL);
            case FLOAT -> bytes.getFloat(at);
            case DOUBLE -> bytes.getDouble(at);
            case INT64 -> (double) bytes.getLong(at);
            case UINT64 -> (double) bytes.getLong(at) + (bytes.getLong(at) < 0 ? 0x1p64 : 0);
            case OTHER -> Double.NaN;
        };
    }
}

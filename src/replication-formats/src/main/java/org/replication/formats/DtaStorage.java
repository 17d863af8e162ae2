package org.replication.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Stata's storage types. In each numeric one, the 27 values from {@code firstMissing} on are . and .a to .z. */
enum DtaStorage {
    BYTE(1, 65530, 101, "%8.0g"),
    INT(2, 65529, 32_741, "%8.0g"),
    LONG(4, 65528, 2_147_483_621, "%12.0g"),
    FLOAT(4, 65527, 0x1p127, "%9.0g"),
    DOUBLE(8, 65526, 0x1p1023, "%10.0g"),
    STRL(8, 32768, 0, "%9s"),
    STR(0, 0, 0, "");

    static final int LONGEST_STR = 2045;
    static final int FLOAT_MISSING = 0x7f00_0000;
    static final long DOUBLE_MISSING = 0x7fe0_0000_0000_0000L;

    final int width;
    final int code;
    final double firstMissing;
    final String format;

    DtaStorage(int width, int code, double firstMissing, String format) {
        this.width = width;
        this.code = code;
        this.firstMissing = firstMissing;
        this.format = format;
    }

    /** A variable's type and its place in a row. */
    record Field(DtaStorage storage, int width, int offset) {
        /** From the type codes of format 117 and later. */
        static Optional<Field> of(int code, int offset) {
            if (code >= 1 && code <= LONGEST_STR) {
                return Optional.of(new Field(STR, code, offset));
            }
            for (DtaStorage storage : values()) {
                if (storage.code == code && storage != STR) {
                    return Optional.of(new Field(storage, storage.width, offset));
                }
            }
            return Optional.empty();
        }

        static Optional<Field> named(String name, int offset) {
            if (name.matches("str\\d{1,4}")) {
                return of(Integer.parseInt(name.substring(3)), offset);
            }
            return Arrays.stream(values())
                    .map(storage -> new Field(storage, storage.width, offset))
                    .filter(field -> field.storage != STR && field.name().equals(name))
                    .findFirst();
        }

        String name() {
            return switch (storage) {
                case STR -> "str" + width;
                case STRL -> "strL";
                default -> storage.name().toLowerCase(Locale.ROOT);
            };
        }

        CellType type() {
            return switch (storage) {
                case STR, STRL -> CellType.TEXT;
                case FLOAT, DOUBLE -> CellType.NUMBER;
                default -> CellType.INTEGER;
            };
        }
    }
}

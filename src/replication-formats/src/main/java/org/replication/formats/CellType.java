package org.replication.formats;

/** What a column holds. */
public enum CellType {
    /** Whole numbers of up to 2^53 in size. */
    INTEGER,
    NUMBER,
    TEXT,
    /** As a number, days since 1970-01-01. */
    DATE,
    /** As a number, milliseconds since 1970-01-01 00:00; a time with a zone is converted to UTC. */
    DATE_TIME,
    /** As a number, 0 or 1. */
    BOOLEAN;

    /** The type that the manifest calls {@code integer}, {@code number}, {@code text}, {@code date} or so. */
    public static CellType named(String name) {
        for (CellType type : values()) {
            if (type.name().equalsIgnoreCase(name.strip())) {
                return type;
            }
        }
        throw new FormatException(
                FormatException.quote(name) + " is not a column type. Use integer, number, text, date or boolean.");
    }

    boolean numeric() {
        return this == INTEGER || this == NUMBER;
    }
}

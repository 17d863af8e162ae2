package org.replication.exhibits;

/** A series and the kind of mark by which a legend shows it. */
record Key(Series series, Swatch swatch) {
    /** In the order in which they are painted over each other. */
    enum Swatch {
        NONE,
        FILL,
        LINE,
        POINT
    }
}

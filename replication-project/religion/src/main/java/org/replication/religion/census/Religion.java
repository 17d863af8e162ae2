package org.replication.religion.census;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The five major religions, in the order that breaks ties, and the blank of those who were not asked or did not say. */
public enum Religion {
    CHRISTIAN("Christian"),
    MUSLIM("Muslim"),
    TRADITIONAL("Traditional"),
    OTHER("Other"),
    NONE("No Religion"),
    BLANK("");

    /** The three that the paper compares. */
    public static final List<Religion> COMPARED = List.of(CHRISTIAN, MUSLIM, TRADITIONAL);

    /** Those that are set against Christians. */
    public static final List<Religion> AGAINST_CHRISTIANS = List.of(MUSLIM, TRADITIONAL);

    public static final List<Religion> FIVE = List.of(CHRISTIAN, MUSLIM, TRADITIONAL, OTHER, NONE);

    private final String label;

    Religion(String label) {
        this.label = label;
    }

    public static Optional<Religion> labelled(String label) {
        return Arrays.stream(values()).filter(one -> one.label.equals(label)).findFirst();
    }

    public String label() {
        return label;
    }

    /** The name as it stands in column names. */
    public String key() {
        return label.toLowerCase(Locale.ROOT);
    }

    public boolean isKnown() {
        return this != BLANK;
    }

    public boolean isCompared() {
        return this == CHRISTIAN || this == MUSLIM || this == TRADITIONAL;
    }

    /** Its place in arrays that hold a value for each religion. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}

package org.replication.religion.analysis;

import java.util.Locale;

/** The samples by sex. Those whose sex is unknown are only in the first. */
enum Sex {
    ALL,
    BOYS,
    GIRLS;

    boolean holds(int male) {
        return this == ALL || male == (this == BOYS ? 1 : 0);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.replication.religion.analysis;

import java.util.Locale;

/** What is taken off a religion's share of migrants to allow for how many leave its origin anyway. */
enum Demeaning {
    NONE,
    UNWEIGHTED,
    WEIGHTED;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

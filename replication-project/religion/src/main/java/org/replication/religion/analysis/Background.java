package org.replication.religion.analysis;

import java.util.List;
import java.util.Locale;
import org.replication.religion.census.Person;

/** The samples, by schooling across the generations, in which transmission and migration are shown. */
enum Background {
    ALL,
    ILLITERATE_OLD,
    MOVED_UP,
    STAYED_ILLITERATE;

    static final List<Background> EACH = List.of(values());

    boolean holds(Person person) {
        boolean illiterateOld = person.hasBothEducations() && !person.old().literate();
        return switch (this) {
            case ALL -> true;
            case ILLITERATE_OLD -> illiterateOld;
            case MOVED_UP -> illiterateOld && person.own().literate();
            case STAYED_ILLITERATE -> illiterateOld && !person.own().literate();
        };
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

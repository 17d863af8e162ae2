package org.replication.religion.analysis;

import java.util.List;
import org.replication.religion.census.Person;

/**
 * A point on the horizontal axis of a figure over time.
 *
 * @param axis {@code decade} for the decade of birth, or {@code age} for an age within the cohort of the 1980s
 */
record Period(String axis, int value) {
    static Period decade(int decade) {
        return new Period("decade", decade);
    }

    /** The periods to which a person of known age belongs. */
    static List<Period> of(Person person) {
        Period decade = decade(person.decade());
        return person.decade() == 1980 ? List.of(decade, new Period("age", person.age())) : List.of(decade);
    }

    boolean isDecade() {
        return axis.equals("decade");
    }

    /** The weight of a country in the continent's value. */
    double population(String iso, Populations populations) {
        return populations.ofCohort(iso, isDecade() ? value : 1980);
    }
}

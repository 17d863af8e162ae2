package org.replication.religion.analysis;

import java.util.List;
import org.replication.religion.census.Person;

/**
 * Mobility between two generations.
 *
 * @param up the share who completed primary school, among those whose old generation did not
 * @param down the share who did not, among those whose old generation did
 * @param literateOld the share whose old generation did
 */
record Moves(Mean up, Mean down, Mean literateOld) {
    static final List<String> DIRECTIONS = List.of("up", "down");

    Moves() {
        this(new Mean(), new Mean(), new Mean());
    }

    void add(Person person) {
        if (!person.hasBothEducations()) {
            return;
        }
        literateOld.add(person.old().literate());
        if (person.old().literate()) {
            down.add(!person.own().literate());
        } else {
            up.add(person.own().literate());
        }
    }

    void add(Moves other) {
        up.add(other.up);
        down.add(other.down);
        literateOld.add(other.literateOld);
    }

    Mean in(String direction) {
        return direction.equals("up") ? up : down;
    }

    boolean isEmpty() {
        return literateOld.count() == 0;
    }
}

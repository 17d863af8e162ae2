package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.replication.religion.census.Person;
import org.replication.religion.census.Place;
import org.replication.religion.census.Religion;

/** Young migrants of illiterate elders, and how well those who stayed did in the places that they left and reached. */
final class Movers {
    /**
     * One mover.
     *
     * @param mixed whether the household's young span several generations
     * @param mixedWithParent the same, among those of them who have a parent of known attainment
     */
    record Mover(
            Person.Home home,
            Religion religion,
            int decade,
            int male,
            int ageAtMove,
            int origin,
            int destination,
            boolean literate,
            boolean illiterateParents,
            boolean mixed,
            boolean mixedWithParent) {}

    /** A mover with the quality of the origin, and how much better the destination is. */
    record Move(Mover mover, double origin, double gain) {}

    /** With the religion blank, the cell is that of all religions, the unknown included. */
    private record Cell(int area, int decade, Religion religion) {}

    private final List<Mover> movers = new ArrayList<>();

    /** Upward mobility at 14 to 25. A religion's cell exists as soon as it has a non-migrant of any age. */
    private final Map<Cell, Mean> quality = new HashMap<>();

    void add(List<Person> household) {
        for (Person person : household) {
            Place place = person.place();
            if (!place.migrationKnown() || !known(person.age())) {
                continue;
            }
            boolean atRisk = person.own().aged(14, 25)
                    && person.hasBothEducations()
                    && !person.old().literate();
            if (!place.migrant()) {
                addStayer(person, atRisk);
            } else if (atRisk
                    && person.religion().isCompared()
                    && known(person.old().age())
                    && known(place.yearsSinceMove())) {
                addMover(person, household);
            }
        }
    }

    private void addStayer(Person person, boolean atRisk) {
        if (person.religion().isCompared()) {
            Mean own = cell(person, person.religion());
            if (atRisk) {
                own.add(person.own().literate());
            }
        }
        if (atRisk) {
            cell(person, Religion.BLANK).add(person.own().literate());
        }
    }

    private Mean cell(Person person, Religion religion) {
        return quality.computeIfAbsent(new Cell(person.place().area(), person.decade(), religion), cell -> new Mean());
    }

    private void addMover(Person person, List<Person> household) {
        int ageAtMove = person.age() - person.place().yearsSinceMove();
        if (ageAtMove >= 1 && ageAtMove <= 18) {
            movers.add(new Mover(
                    person.home(),
                    person.religion(),
                    person.decade(),
                    person.male(),
                    ageAtMove,
                    person.place().origin(),
                    person.place().area(),
                    person.own().literate(),
                    Math.max(
                                    person.kin().mother().attainment(),
                                    person.kin().father().attainment())
                            == 0,
                    spansGenerations(household, member -> true),
                    spansGenerations(household, member -> known(member.kin().parentsAttainment()))));
        }
    }

    private static boolean spansGenerations(List<Person> household, Predicate<Person> counted) {
        return household.stream()
                        .filter(member ->
                                member.own().aged(14, 25) && member.religion().isKnown())
                        .filter(member ->
                                member.hasBothEducations() && known(member.old().age()) && counted.test(member))
                        .mapToInt(member -> member.role().generation())
                        .distinct()
                        .count()
                > 1;
    }

    /**
     * The movers at both of whose ends their own religion lives. The gain is NaN where a place has no quality.
     *
     * @param own whether places are judged by the mover's own religion, rather than by everybody
     */
    List<Move> moves(boolean own) {
        List<Move> moves = new ArrayList<>();
        for (Mover mover : movers) {
            if (quality.containsKey(new Cell(mover.origin(), mover.decade(), mover.religion()))
                    && quality.containsKey(new Cell(mover.destination(), mover.decade(), mover.religion()))) {
                Religion judges = own ? mover.religion() : Religion.BLANK;
                double origin = quality(new Cell(mover.origin(), mover.decade(), judges));
                moves.add(new Move(
                        mover, origin, quality(new Cell(mover.destination(), mover.decade(), judges)) - origin));
            }
        }
        return moves;
    }

    private double quality(Cell cell) {
        return quality.getOrDefault(cell, new Mean()).value();
    }
}

package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;

/** The cells of one country, district or migration area: one for each birth decade and religion. */
final class AreaCells {
    static final IntPredicate ALL_DECADES = decade -> true;

    /** An area of a country; persons whose area is not known make up one with the id {@link Codes#MISSING}. */
    record Area(String iso, int id) {}

    record Cohort(int decade, Religion religion) {}

    private final Map<Cohort, MobilityCell> cells = new LinkedHashMap<>();

    /** Adds the person to the cells of this area, if age and religion are known. */
    static void tally(Map<Area, AreaCells> areas, int id, Person person) {
        if (known(person.age()) && person.religion().isKnown()) {
            areas.computeIfAbsent(new Area(person.iso(), id), area -> new AreaCells())
                    .cells
                    .computeIfAbsent(new Cohort(person.decade(), person.religion()), cohort -> new MobilityCell())
                    .add(person);
        }
    }

    /** The cells of every district that is known. */
    static Map<Area, AreaCells> ofDistricts(Censuses censuses) throws IOException {
        Map<Area, AreaCells> districts = new LinkedHashMap<>();
        censuses.forEachPerson(person -> tally(districts, person.place().district(), person));
        districts.keySet().removeIf(area -> !known(area.id()));
        return districts;
    }

    Map<Cohort, MobilityCell> cells() {
        return cells;
    }

    MobilityCell of(int decade, Religion religion) {
        return cells.getOrDefault(new Cohort(decade, religion), new MobilityCell());
    }

    /** Mobility at 14 to 18 of one religion in these decades. */
    Moves teens(IntPredicate decades, Religion religion) {
        return pooled(decades, List.of(religion), MobilityCell::teens);
    }

    Moves pooled(IntPredicate decades, List<Religion> religions, Function<MobilityCell, Moves> ages) {
        Moves pooled = new Moves();
        cells.forEach((cohort, cell) -> {
            if (decades.test(cohort.decade()) && religions.contains(cohort.religion())) {
                pooled.add(ages.apply(cell));
            }
        });
        return pooled;
    }
}

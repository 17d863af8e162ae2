package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;

/** The regression sample: Christians, Muslims and Traditionalists of 14 to 18 with both educations known. */
final class Teens {
    private record Group(Similarity.Cell cell, Religion religion) {}

    private final List<Teen> rows = new ArrayList<>();
    private final Map<Group, Teen.Peers> peers = new HashMap<>();
    private final Map<String, Integer> cohorts = new HashMap<>();
    private final Map<String, Integer> localities = new HashMap<>();
    private final Similarity similarity = new Similarity();

    static Teens of(Censuses censuses) throws IOException {
        Teens teens = new Teens();
        censuses.forEachHousehold(teens::add);
        return teens;
    }

    void add(List<Person> household) {
        HouseholdControls controls = null;
        for (Person person : household) {
            if (!person.own().aged(14, 18) || !person.religion().isCompared()) {
                continue;
            }
            similarity.add(person);
            if (!known(person.old().attainment())) {
                continue;
            }
            Teen.Peers own =
                    peers.computeIfAbsent(new Group(Similarity.Cell.of(person), person.religion()), this::peers);
            own.literateOld().add(person.old().literate());
            if (known(person.own().attainment())) {
                controls = controls == null ? new HouseholdControls(household) : controls;
                rows.add(new Teen(person, own, controls.of(person)));
            }
        }
    }

    private Teen.Peers peers(Group group) {
        Similarity.Cell cell = group.cell();
        return new Teen.Peers(
                cell,
                group.religion(),
                cohorts.computeIfAbsent(cell.iso() + cell.decade(), key -> cohorts.size()),
                localities.computeIfAbsent(cell.iso() + cell.district(), key -> localities.size()),
                new Mean());
    }

    /** Country by country. */
    List<Teen> rows() {
        return rows;
    }

    Similarity similarity() {
        return similarity;
    }
}

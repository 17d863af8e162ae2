package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Countries;
import org.replication.religion.census.EthnicGroups;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** How far religion cuts across ethnic groups. */
public final class EthnicMixing implements Step {
    private record Group(String iso, int id) {}

    private final Map<Group, Map<Integer, long[]>> groups = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        censuses.only(Countries.ETHNICITY::contains).forEachPerson(this::add);
        if (groups.isEmpty()) {
            context.skip("needs the extract in raw/eth of a country whose ethnic groups the paper analyses");
            return;
        }
        Needs.ethnicity(context, censuses);
        Results.write(context, "ethnic_counts", counts());
        Results.write(context, "ethnic_herfindahl", herfindahl(EthnicGroups.read(context)));
        Results.write(context, "ethnic_summary", summary());
    }

    void add(Person person) {
        if (known(person.age())
                && known(person.ethnicGroup())
                && person.religion().isKnown()) {
            groups.computeIfAbsent(new Group(person.iso(), person.ethnicGroup()), group -> new TreeMap<>())
                    .computeIfAbsent(person.decade(), decade -> new long[Religion.FIVE.size()])[
                    person.religion().index()]++;
        }
    }

    Rows counts() {
        Rows rows = new Rows("iso bd eth_hrm major_religion nobs");
        groups.forEach((group, decades) -> decades.forEach((decade, counts) -> Religion.FIVE.stream()
                .filter(religion -> counts[religion.index()] > 0)
                .forEach(religion ->
                        rows.add(group.iso(), decade, group.id(), religion.label(), counts[religion.index()]))));
        return rows.sortedBy("iso bd eth_hrm major_religion");
    }

    Rows herfindahl(EthnicGroups names) {
        Rows rows = new Rows("iso eth_hrm name all_cohorts born_1980s");
        groups.forEach((group, decades) -> rows.add(
                group.iso(),
                group.id(),
                names.name(group.id()),
                herfindahl(pooled(decades)),
                herfindahl(decades.getOrDefault(1980, new long[1]))));
        return rows.sortedBy("iso eth_hrm");
    }

    /** The chance that two members, drawn with replacement, are of the same kind. */
    static double herfindahl(long[] counts) {
        double all = (double) Arrays.stream(counts).sum();
        return Arrays.stream(counts)
                .mapToDouble(count -> count / all * (count / all))
                .sum();
    }

    Rows summary() {
        Map<String, Integer> groupsOfReligion = new HashMap<>();
        List<Integer> religionsOfGroup = new ArrayList<>();
        groups.forEach((group, decades) -> {
            long[] counts = pooled(decades);
            List<Religion> present = Religion.FIVE.stream()
                    .filter(one -> counts[one.index()] > 0)
                    .toList();
            religionsOfGroup.add(present.size());
            present.forEach(religion -> groupsOfReligion.merge(group.iso() + religion.label(), 1, Integer::sum));
        });
        Rows rows = new Rows("measure n min median mean max sd");
        rows.add(
                "religions_per_group",
                Summary.of(religionsOfGroup, count -> count).cells());
        rows.add(
                "groups_per_religion",
                Summary.of(groupsOfReligion.values(), count -> count).cells());
        return rows;
    }

    private static long[] pooled(Map<Integer, long[]> decades) {
        long[] sums = new long[Religion.FIVE.size()];
        decades.values().forEach(counts -> Arrays.setAll(sums, at -> sums[at] + counts[at]));
        return sums;
    }
}

package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Coverage;
import org.replication.religion.census.Person;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** How many persons each census holds, and how many are left after each requirement of the analysis. */
public final class SampleCounts implements Step {
    private static final String FUNNEL =
            "raw rel rel_age rel_age_edu edu_14plus edu_14_25 edu_14_18 old_14plus old_14_25 old_14_18";
    private static final int[] OLDEST = {Integer.MAX_VALUE, 25, 18};

    private record Census(String iso, int year) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and added to in place.
    private record Counts(long[] funnel, Set<Integer> ethnicGroups) {}

    private final Map<Census, Counts> censuses = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses persons = Censuses.of(context);
        persons.forEachPerson(this::add);
        Rows funnel = funnel();
        Results.write(context, "sample_funnel", funnel);
        Results.write(context, "sample_totals", totals(funnel));
        Results.write(context, "census_ethnic_groups", ethnicGroups(persons));
    }

    void add(Person person) {
        Counts counts = censuses.computeIfAbsent(
                new Census(person.iso(), person.year()), census -> new Counts(new long[10], new HashSet<>()));
        long[] funnel = counts.funnel();
        funnel[0]++;
        if (!person.religion().isKnown()) {
            return;
        }
        funnel[1]++;
        funnel[2] += known(person.age()) ? 1 : 0;
        if (!known(person.age()) || !known(person.own().attainment())) {
            return;
        }
        funnel[3]++;
        for (int band = 0; band < OLDEST.length; band++) {
            if (person.own().aged(14, OLDEST[band])) {
                funnel[4 + band]++;
                funnel[7 + band] += person.hasBothEducations() ? 1 : 0;
            }
        }
        if (person.age() >= 14 && known(person.ethnicGroup())) {
            counts.ethnicGroups().add(person.ethnicGroup());
        }
    }

    Rows funnel() {
        Rows rows = new Rows("iso year " + FUNNEL);
        censuses.forEach((census, counts) -> {
            if (counts.funnel()[1] > 0) {
                rows.add(
                        census.iso(),
                        census.year(),
                        Arrays.stream(counts.funnel()).boxed().toList());
            }
        });
        return rows;
    }

    private static Rows totals(Rows funnel) {
        Rows rows = new Rows("countries censuses " + FUNNEL);
        rows.add(
                funnel.distinct("iso").size(),
                funnel.size(),
                Arrays.stream(FUNNEL.split(" ", -1)).map(funnel::sum).toList());
        return rows;
    }

    /** The total adds up each country's largest count. Countries without an ethnicity extract have no count. */
    private Rows ethnicGroups(Censuses persons) {
        Set<String> asked = persons.coverage().stream()
                .filter(Coverage::ethnicity)
                .map(Coverage::iso)
                .collect(Collectors.toSet());
        Rows rows = new Rows("iso year neth");
        Map<String, Integer> largest = new HashMap<>();
        censuses.forEach((census, counts) -> {
            if (counts.funnel()[1] > 0 && asked.contains(census.iso())) {
                rows.add(census.iso(), census.year(), counts.ethnicGroups().size());
                largest.merge(census.iso(), counts.ethnicGroups().size(), Math::max);
            }
        });
        rows.add(
                "Total",
                Double.NaN,
                largest.values().stream().mapToInt(count -> count).sum());
        return rows;
    }
}

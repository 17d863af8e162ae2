package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Coverage;
import org.replication.religion.census.District;
import org.replication.religion.census.Person;
import org.replication.religion.table.Rows;

/** The number of districts in each census, and their populations in each country's latest. */
final class DistrictSizes {
    private record Census(String iso, int year) {}

    private final Censuses censuses;
    private final Map<Census, Map<Integer, double[]>> populations = new LinkedHashMap<>();
    private final Map<Census, BitSet> withAdults = new LinkedHashMap<>();

    DistrictSizes(Censuses censuses) {
        this.censuses = censuses;
    }

    void add(Person person) {
        int district = person.place().district();
        if (!known(district)) {
            return;
        }
        Census census = new Census(person.iso(), person.year());
        populations.computeIfAbsent(census, absent -> new HashMap<>())
                        .computeIfAbsent(district, absent -> new double[1])[0] +=
                person.weight();
        if (person.age() >= 14
                && person.religion().isKnown()
                && known(person.own().attainment())) {
            withAdults.computeIfAbsent(census, absent -> new BitSet()).set(district);
        }
    }

    private Map<Integer, double[]> latest(Coverage country) {
        return populations.getOrDefault(new Census(country.iso(), latestYear(country)), Map.of());
    }

    private static int latestYear(Coverage country) {
        return country.censuses().stream().max(Comparator.naturalOrder()).orElse(MISSING);
    }

    /** Every district of any census; the population is empty for those that the latest one lacks. */
    Rows districts() {
        Rows rows = new Rows("iso district province covariate_key pop");
        List<District> districts = censuses.districts();
        for (Coverage country : censuses.coverage()) {
            districts.stream()
                    .filter(district -> district.iso().equals(country.iso()))
                    .forEach(district -> rows.add(
                            List.of(district.iso(), district.number()),
                            List.of(Codes.cell(district.province()), Codes.cell(district.covariateKey())),
                            latest(country).getOrDefault(district.number(), new double[] {Double.NaN})[0]));
        }
        return rows;
    }

    Rows latestCensus() {
        Rows rows = new Rows("iso census_year ndist sum_pop mean_pop med_pop std_pop");
        for (Coverage country : censuses.coverage()) {
            Summary sizes = Summary.of(latest(country).values(), population -> population[0]);
            if (sizes.count() > 0) {
                rows.add(
                        country.iso(),
                        latestYear(country),
                        sizes.count(),
                        sizes.sum(),
                        sizes.mean(),
                        sizes.quantile(0.5),
                        sizes.sd());
            }
        }
        rows.add("Total", Double.NaN, rows.sum("ndist"), Collections.nCopies(4, Double.NaN));
        return rows;
    }

    /** "Total" adds up each country's largest count, and "Any" counts the districts of any census. */
    Rows byCensus() {
        Rows rows = new Rows("iso year ndist");
        Map<String, Integer> largest = new HashMap<>();
        withAdults.forEach((census, districts) -> {
            rows.add(census.iso(), census.year(), districts.cardinality());
            largest.merge(census.iso(), districts.cardinality(), Math::max);
        });
        BitSet any = new BitSet();
        withAdults.values().forEach(any::or);
        rows.add(
                "Total",
                Double.NaN,
                largest.values().stream().mapToInt(count -> count).sum());
        rows.add("Any", Double.NaN, any.cardinality());
        return rows;
    }
}

package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Denominations;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The size of each denomination and religion, and the schooling of the adults of each religion. */
public final class ReligionSizes implements Step {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}']*");
    private static final Set<String> SMALL_WORDS = Set.of("a", "and", "for", "in", "not", "of", "or", "the", "to");

    private record Denomination(String iso, int code, Religion religion) {}

    private record Schooled(int decade, Religion religion, int years) {}

    /** Everybody, and those whose old generation's attainment is known. */
    private final Map<Denomination, long[]> sizes = new LinkedHashMap<>();

    private final Map<String, Map<Schooled, long[]>> schooling = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses.of(context).forEachPerson(this::add);
        Populations populations = Populations.read(context);
        Rows denominations = sizes(Denominations.read(context));
        Results.write(context, "religion_sizes", denominations);
        Results.write(context, "religion_shares", meanShares(denominations, populations));
        Results.write(context, "schooling_distribution", schooling(populations));
    }

    void add(Person person) {
        if (person.religion().isKnown()) {
            long[] size = sizes.computeIfAbsent(
                    new Denomination(person.iso(), person.denomination(), person.religion()), key -> new long[2]);
            size[0]++;
            size[1] += known(person.old().attainment()) ? 1 : 0;
        }
        int decade = person.decade();
        if (person.age() >= 25
                && decade >= 1950
                && decade <= 1980
                && known(person.own().years())) {
            Schooled key = new Schooled(decade, person.religion(), person.own().years());
            schooling.computeIfAbsent(person.iso(), iso -> new LinkedHashMap<>())
                    .computeIfAbsent(key, absent -> new long[1])[0]++;
        }
    }

    Rows sizes(Denominations names) {
        Rows rows = new Rows("iso religiond_str major_religion nrorg shrorg nr shr nrorge shrorge nre shre");
        sizes.forEach((denomination, size) -> {
            String iso = denomination.iso();
            List<Double> cells = new ArrayList<>();
            for (int sample = 0; sample < size.length; sample++) {
                double country = total(sample, other -> other.iso().equals(iso));
                double religion =
                        total(sample, other -> other.iso().equals(iso) && other.religion() == denomination.religion());
                cells.addAll(List.of((double) size[sample], size[sample] / country, religion, religion / country));
            }
            rows.add(
                    iso,
                    titleCase(names.label(iso, denomination.code())),
                    denomination.religion().label(),
                    cells);
        });
        return rows.sortedBy("iso -shr -shrorg religiond_str");
    }

    private double total(int sample, Predicate<Denomination> counted) {
        return sizes.entrySet().stream()
                .filter(entry -> counted.test(entry.getKey()))
                .mapToDouble(entry -> entry.getValue()[sample])
                .sum();
    }

    private static String titleCase(String label) {
        return WORD.matcher(label)
                .replaceAll(word -> word.start() > 0 && SMALL_WORDS.contains(word.group())
                        ? word.group()
                        : word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                                + word.group().substring(1));
    }

    /** A religion that a country lacks has the share 0 there. */
    static Rows meanShares(Rows sizes, Populations populations) {
        Rows rows = new Rows("weighted major_religion shr shre");
        for (boolean weighted : new boolean[] {false, true}) {
            for (Religion religion : Religion.FIVE) {
                Mean all = new Mean();
                Mean withOld = new Mean();
                for (String iso : sizes.distinct("iso")) {
                    Rows own = sizes.where("iso", iso).where("major_religion", religion.label());
                    double weight = weighted ? populations.in1980(iso) : 1;
                    all.add(own.isEmpty() ? 0 : own.number("shr"), weight);
                    withOld.add(own.isEmpty() ? 0 : own.number("shre"), weight);
                }
                rows.add(weighted, religion.label(), all.value(), withOld.value());
            }
        }
        return rows;
    }

    /** As in the authors' code, persons of unknown religion count towards the weights but have no row. */
    Rows schooling(Populations populations) {
        Map<String, Long> counts = new LinkedHashMap<>();
        schooling.forEach((iso, cells) ->
                counts.put(iso, cells.values().stream().mapToLong(n -> n[0]).sum()));
        ToDoubleFunction<String> weight = populations.weights(counts);
        Map<Schooled, double[]> pooled = new LinkedHashMap<>();
        schooling.forEach((iso, cells) -> cells.forEach((key, count) -> {
            double[] sums = pooled.computeIfAbsent(key, absent -> new double[2]);
            sums[0] += count[0];
            sums[1] += count[0] * weight.applyAsDouble(iso);
        }));
        Rows rows = new Rows("bd major_religion ysc n nwt");
        pooled.forEach((key, sums) -> {
            if (key.religion().isKnown()) {
                rows.add(key.decade(), key.religion().label(), key.years(), sums[0], sums[1]);
            }
        });
        return rows.sortedBy("bd major_religion ysc");
    }
}

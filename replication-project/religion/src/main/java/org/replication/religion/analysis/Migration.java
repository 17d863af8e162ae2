package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Person;
import org.replication.religion.census.Place;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** The share of each religion that has left its area of origin. */
public final class Migration implements Step {
    /** The censuses that one of the authors' samples leaves out. */
    private static final Set<String> OUTLIERS =
            Set.of("RWA1991", "ETH1984", "SEN1988", "ZAF2001", "MWI2008", "UGA1991");

    private record Cell(String iso, Period period, int year, int origin) {}

    private record Point(String sample, Period period, String iso) {}

    private record Census(String iso, int year) {}

    private final Map<Cell, Map<Background, Origin>> cells = new LinkedHashMap<>();
    private final Map<Census, Mean> censuses = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses persons = Censuses.of(context);
        if (!Needs.geography(context, persons)) {
            return;
        }
        Map<AreaCells.Area, AreaCells> areas = new LinkedHashMap<>();
        persons.forEachPerson(person -> {
            add(person);
            if (Emigration.DECADES.test(person.decade())) {
                AreaCells.tally(areas, person.place().area(), person);
            }
        });
        if (cells.isEmpty()) {
            context.skip("needs a census whose geography file gives a birthplace or an earlier residence");
            return;
        }
        Populations populations = Populations.read(context);
        Rows countries = byCountry();
        Rows origins = byOrigin();
        Results.write(context, "migrant_shares_by_census", byCensus());
        Results.write(context, "migrant_shares_by_census_origin", byCensusAndOrigin());
        Results.write(context, "migrant_shares_by_origin", origins);
        Results.write(context, "migrant_shares_by_country", countries);
        Results.write(context, "migrant_shares_continent", continent(countries, populations));
        Emigration emigration = new Emigration(areas, origins);
        Scatters scatters = emigration.scatters();
        Results.write(context, "emigration_regressions", emigration.regressions(populations));
        Results.write(context, "emigration_scatters", scatters.points());
        Results.write(context, "emigration_slopes", scatters.lines());
    }

    static boolean inSample(Person person) {
        return known(person.age())
                && person.religion().isKnown()
                && person.place().migrationKnown();
    }

    void add(Person person) {
        if (!inSample(person)) {
            return;
        }
        Place place = person.place();
        censuses.computeIfAbsent(new Census(person.iso(), person.year()), census -> new Mean())
                .add(place.migrant() ? 1 : 0, person.weight());
        for (Period period : Period.of(person)) {
            Map<Background, Origin> samples = cells.computeIfAbsent(
                    new Cell(person.iso(), period, person.year(), place.origin()),
                    cell -> new EnumMap<>(Background.class));
            for (Background sample : Background.EACH) {
                if (sample.holds(person)) {
                    samples.computeIfAbsent(sample, absent -> new Origin(person.year(), place.origin()))
                            .add(person.religion().index(), person.weight(), place.migrant());
                }
            }
        }
    }

    Rows byCensus() {
        Rows rows = new Rows("iso year share");
        censuses.forEach((census, share) -> rows.add(census.iso(), census.year(), share.value()));
        return rows;
    }

    Rows byCensusAndOrigin() {
        return ofOrigins(
                "iso year org",
                cell -> cell.period().equals(Period.decade(1980)),
                cell -> List.of(cell.iso(), cell.year(), cell.origin()));
    }

    Rows byOrigin() {
        return ofOrigins(
                "iso bd org",
                cell -> cell.period().isDecade(),
                cell -> List.of(cell.iso(), cell.period().value(), cell.origin()));
    }

    private Rows ofOrigins(String columns, Predicate<Cell> wanted, Function<Cell, List<Object>> key) {
        Map<List<Object>, List<Origin>> groups = new LinkedHashMap<>();
        cells.forEach((cell, samples) -> {
            if (wanted.test(cell)) {
                groups.computeIfAbsent(key.apply(cell), absent -> new ArrayList<>())
                        .add(samples.get(Background.ALL));
            }
        });
        String keys = columns.replace(" org", " major_religion org");
        Rows rows = new Rows(keys + " shr_nofe shr_uwfe shr_wfe");
        groups.forEach((labels, origins) -> shares(origins)
                .forEach(
                        (religion, shares) -> rows.add(labels.subList(0, 2), religion.label(), labels.get(2), shares)));
        return rows.sortedBy(keys);
    }

    /** For each religion that is present, its value under each demeaning. */
    private static Map<Religion, List<Double>> shares(List<Origin> origins) {
        List<double[]> means = Arrays.stream(Demeaning.values())
                .map(demeaning -> Origin.mean(origins, demeaning))
                .toList();
        Map<Religion, List<Double>> shares = new EnumMap<>(Religion.class);
        for (Religion religion : Religion.FIVE) {
            if (!Double.isNaN(means.get(0)[religion.index()])) {
                shares.put(
                        religion,
                        means.stream().map(mean -> mean[religion.index()]).toList());
            }
        }
        return shares;
    }

    Rows byCountry() {
        Map<Point, List<Origin>> points = new LinkedHashMap<>();
        cells.forEach((cell, samples) -> samples.forEach((sample, origin) -> {
            boolean usual = sample == Background.ALL && !OUTLIERS.contains(cell.iso() + cell.year());
            for (String name : usual ? List.of(sample.key(), "no_outliers") : List.of(sample.key())) {
                points.computeIfAbsent(new Point(name, cell.period(), cell.iso()), point -> new ArrayList<>())
                        .add(origin);
            }
        }));
        Rows rows = new Rows("sample axis period iso major_religion none unweighted weighted");
        points.forEach((point, origins) -> shares(origins)
                .forEach((religion, shares) -> rows.add(
                        point.sample(),
                        point.period().axis(),
                        point.period().value(),
                        point.iso(),
                        religion.label(),
                        shares)));
        return rows.sortedBy("sample axis period iso major_religion");
    }

    static Rows continent(Rows countries, Populations populations) {
        Rows rows = new Rows("sample axis period major_religion none unweighted weighted countries");
        countries.groupedBy("sample axis period major_religion").forEach((labels, present) -> {
            List<Double> means = new ArrayList<>();
            for (Demeaning demeaning : Demeaning.values()) {
                Mean mean = new Mean();
                for (Row row : present) {
                    Period period = new Period(row.text("axis"), row.integer("period"));
                    mean.add(row.number(demeaning.key()), period.population(row.text("iso"), populations));
                }
                means.add(mean.value());
            }
            rows.add(labels, means, String.join(" ", present.distinct("iso")));
        });
        return rows;
    }
}

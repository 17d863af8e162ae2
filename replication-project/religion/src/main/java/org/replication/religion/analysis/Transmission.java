package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The religion of the young, given that of their old generation. */
public final class Transmission implements Step {
    private static final int FIVE = Religion.FIVE.size();

    private record Cell(String iso, int year, Period period, Religion old) {}

    private record Point(Background sample, Period period, Religion old) {}

    /** The sum of person weights by own religion, in each sample. */
    private final Map<Cell, Map<Background, double[]>> cells = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses.of(context).forEachPerson(this::add);
        Results.write(context, "transmission", shares(Populations.read(context)));
        Results.write(context, "transmission_countries", countries());
    }

    void add(Person person) {
        if (!known(person.age())
                || !person.religion().isKnown()
                || !person.old().religion().isKnown()) {
            return;
        }
        for (Period period : Period.of(person)) {
            Map<Background, double[]> samples = cells.computeIfAbsent(
                    new Cell(person.iso(), person.year(), period, person.old().religion()),
                    cell -> new EnumMap<>(Background.class));
            for (Background sample : Background.EACH) {
                if (sample.holds(person)) {
                    samples.computeIfAbsent(sample, absent -> new double[FIVE])[
                                    person.religion().index()] +=
                            person.weight();
                }
            }
        }
    }

    /** For each country, the share of each religion, as a mean over the censuses that have anybody in it. */
    private Map<Point, Map<String, Mean[]>> byCountry() {
        Map<Point, Map<String, Mean[]>> points = new LinkedHashMap<>();
        cells.forEach((cell, samples) -> samples.forEach((sample, weights) -> {
            Mean[] shares = points.computeIfAbsent(
                            new Point(sample, cell.period(), cell.old()), point -> new TreeMap<>())
                    .computeIfAbsent(
                            cell.iso(),
                            iso -> Stream.generate(Mean::new).limit(FIVE).toArray(Mean[]::new));
            double all = Arrays.stream(weights).sum();
            for (int religion = 0; religion < FIVE; religion++) {
                if (weights[religion] > 0) {
                    shares[religion].add(weights[religion] / all);
                }
            }
        }));
        return points;
    }

    Rows shares(Populations populations) {
        Rows rows = new Rows("sample axis period old_religion major_religion share");
        byCountry().forEach((point, countries) -> {
            double[] sums = new double[FIVE];
            countries.forEach((iso, shares) -> Arrays.setAll(
                    sums,
                    at -> sums[at]
                            + (shares[at].count() == 0
                                    ? 0
                                    : shares[at].value() * point.period().population(iso, populations))));
            double all = Arrays.stream(sums).sum();
            for (Religion religion : Religion.FIVE) {
                rows.add(
                        List.of(
                                point.sample().key(),
                                point.period().axis(),
                                point.period().value()),
                        List.of(point.old().label(), religion.label(), sums[religion.index()] / all));
            }
        });
        return rows.sortedBy("sample axis period old_religion");
    }

    /** Which countries stand behind each point. */
    Rows countries() {
        Rows rows = new Rows("sample axis period old_religion countries");
        byCountry()
                .forEach((point, countries) -> rows.add(
                        List.of(
                                point.sample().key(),
                                point.period().axis(),
                                point.period().value()),
                        List.of(point.old().label(), String.join(" ", countries.keySet()))));
        return rows.sortedBy("sample axis period old_religion");
    }
}

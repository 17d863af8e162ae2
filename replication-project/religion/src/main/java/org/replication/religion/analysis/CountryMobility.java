package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** Education and upward and downward mobility by country, birth decade and religion. */
public final class CountryMobility implements Step {
    private record BySex(String iso, int decade, int male) {}

    private final Map<AreaCells.Area, AreaCells> countries = new LinkedHashMap<>();
    private final Map<BySex, Map<Religion, Moves>> bySex = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses.of(context).forEachPerson(this::add);
        Results.write(context, "cells_country", cells());
        Results.write(context, "levels", levels());
        Results.write(context, "mobility_14_18", teens());
        Results.write(context, "mobility_14_18_by_sex", teensBySex());
        Results.write(context, "table_e11", twoCohorts(1940, 1980, MobilityCell::yearsFrom25));
        Results.write(context, "table_e12", twoCohorts(1950, 1990, MobilityCell::literateFrom14));
        Results.write(context, "table_e17", referenceCohort(MobilityCell::teens));
        Results.write(context, "table_e18", referenceCohort(MobilityCell::youths));
        Results.write(context, "table_e19", referenceCohortBySex());
    }

    void add(Person person) {
        AreaCells.tally(countries, 0, person);
        if (person.own().aged(14, 18) && known(person.male()) && person.hasBothEducations()) {
            bySex.computeIfAbsent(
                            new BySex(person.iso(), person.decade(), person.male()),
                            key -> new EnumMap<>(Religion.class))
                    .computeIfAbsent(person.religion(), religion -> new Moves())
                    .add(person);
        }
    }

    Rows cells() {
        Rows rows = new Rows("iso bd major_religion " + MobilityCell.COLUMNS);
        countries.forEach((country, cells) -> cells.cells().forEach((cohort, cell) -> {
            if (cell.literateFrom14().count() > 0) {
                rows.add(country.iso(), cohort.decade(), cohort.religion().label(), cell.cells());
            }
        }));
        return rows.sortedBy("iso bd major_religion");
    }

    Rows levels() {
        Rows rows = new Rows("iso bd major_religion ysc25 lit14");
        for (Row cell : cells()) {
            rows.add(cell.cells("iso bd major_religion ysc_25 lit_14"));
        }
        return rows;
    }

    Rows teens() {
        Rows rows = new Rows("iso bd major_religion up n_up down n_down up_all n_up_all down_all n_down_all");
        countries.forEach((country, cells) -> cells.cells().forEach((cohort, cell) -> {
            if (!cell.teens().isEmpty()) {
                Moves all = cells.pooled(decade -> decade == cohort.decade(), Religion.FIVE, MobilityCell::teens);
                rows.add(country.iso(), cohort.decade(), cohort.religion().label(), both(cell.teens()), both(all));
            }
        }));
        return rows.sortedBy("iso bd major_religion");
    }

    Rows teensBySex() {
        Rows rows = new Rows("iso bd male major_religion up n_up down n_down up_all n_up_all down_all n_down_all");
        bySex.forEach((key, religions) -> religions.forEach((religion, moves) -> {
            if (religion.isKnown()) {
                rows.add(key.iso(), key.decade(), key.male(), religion.label(), both(moves), both(overall(religions)));
            }
        }));
        return rows.sortedBy("iso bd male major_religion");
    }

    /** Unlike the overall figure for both sexes, this one counts those of unknown religion, as the authors' does. */
    private static Moves overall(Map<Religion, Moves> religions) {
        Moves all = new Moves();
        religions.values().forEach(all::add);
        return all;
    }

    private static List<List<Double>> both(Moves moves) {
        return List.of(moves.up().cells(), moves.down().cells());
    }

    /** Sierra Leone's only census is too early for the late cohort, so the decade before stands in. */
    Rows twoCohorts(int early, int late, Function<MobilityCell, Mean> measure) {
        Rows rows = new Rows("iso cohort bd christian muslim traditional gap");
        countries.forEach((country, cells) -> {
            for (int cohort : new int[] {early, late}) {
                int decade = cohort == late && country.iso().equals("SLE") ? late - 10 : cohort;
                List<Double> values = Religion.COMPARED.stream()
                        .map(religion ->
                                measure.apply(cells.of(decade, religion)).value())
                        .toList();
                rows.add(country.iso(), cohort, decade, values, values.get(0) - values.get(1));
            }
        });
        return rows;
    }

    Rows referenceCohort(Function<MobilityCell, Moves> ages) {
        Rows rows = new Rows("iso up_all down_all up_christian up_muslim up_traditional"
                + " down_christian down_muslim down_traditional n_up_christian n_up_muslim n_down_christian"
                + " n_down_muslim up_gap up_z down_gap down_z");
        countries.forEach((country, cells) -> {
            int cohort = Countries.referenceCohort(country.iso());
            Moves all = cells.pooled(decade -> decade == cohort, Religion.FIVE, ages);
            List<Moves> three = Religion.COMPARED.stream()
                    .map(religion -> ages.apply(cells.of(cohort, religion)))
                    .toList();
            Moves christian = three.get(0);
            Moves muslim = three.get(1);
            rows.add(
                    country.iso(),
                    List.of(all.up().value(), all.down().value()),
                    three.stream().map(moves -> moves.up().value()).toList(),
                    three.stream().map(moves -> moves.down().value()).toList(),
                    List.of(christian.up().count(), muslim.up().count()),
                    List.of(christian.down().count(), muslim.down().count()),
                    gap(christian.up(), muslim.up()),
                    gap(christian.down(), muslim.down()));
        });
        return rows;
    }

    /** The difference of two shares, and its z statistic. */
    private static List<Double> gap(Mean first, Mean second) {
        double variance = first.value() * (1 - first.value()) / first.count()
                + second.value() * (1 - second.value()) / second.count();
        double gap = first.value() - second.value();
        return List.of(gap, variance > 0 ? gap / Math.sqrt(variance) : Double.NaN);
    }

    Rows referenceCohortBySex() {
        Rows rows = new Rows("iso direction sex all christian muslim gap");
        bySex.forEach((key, religions) -> {
            if (key.decade() != Countries.referenceCohort(key.iso())) {
                return;
            }
            for (String direction : Moves.DIRECTIONS) {
                double all = overall(religions).in(direction).value();
                double christian = religions
                        .getOrDefault(Religion.CHRISTIAN, new Moves())
                        .in(direction)
                        .value();
                double muslim = religions
                        .getOrDefault(Religion.MUSLIM, new Moves())
                        .in(direction)
                        .value();
                rows.add(
                        key.iso(),
                        direction,
                        key.male() == 1 ? "boys" : "girls",
                        all,
                        christian,
                        muslim,
                        christian - muslim);
            }
        });
        return rows.sortedBy("iso direction sex");
    }
}

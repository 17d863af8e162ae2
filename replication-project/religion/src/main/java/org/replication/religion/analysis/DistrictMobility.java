package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Correlation;
import org.replication.stats.EstimationException;

/** Mobility at 14 to 18 in each district, and how it varies across districts. */
public final class DistrictMobility implements Step {
    private static final List<String> MEASURES =
            List.of("up_christian", "up_muslim", "up_traditional", "down_christian", "down_muslim", "down_traditional");

    private final Map<AreaCells.Area, AreaCells> districts = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (!Needs.geography(context, censuses)) {
            return;
        }
        DistrictSizes sizes = new DistrictSizes(censuses);
        LivingArrangements living = new LivingArrangements();
        censuses.forEachPerson(person -> {
            AreaCells.tally(districts, person.place().district(), person);
            sizes.add(person);
            living.add(person);
        });
        Rows mobility = mobility();
        Results.write(context, "cells_district", cells());
        Results.write(context, "district_mobility", mobility);
        Results.write(context, "table_e20", gaps(mobility.where("cohort", "reference")));
        Results.write(context, "table_e21", correlations(mobility));
        Results.write(context, "table_e22", distributions());
        Results.write(context, "districts", sizes.districts());
        Results.write(context, "district_size", sizes.latestCensus());
        Results.write(context, "census_districts", sizes.byCensus());
        Rows rates = living.districtRates();
        Results.write(context, "cohabitation_districts", rates);
        Results.write(context, "cohabitation_districts_summary", LivingArrangements.summary(rates));
    }

    private Rows cells() {
        Rows rows = new Rows("iso district bd major_religion " + MobilityCell.COLUMNS);
        districts.forEach((area, cells) -> cells.cells()
                .forEach((cohort, cell) -> rows.add(
                        area.iso(),
                        Codes.cell(area.id()),
                        cohort.decade(),
                        cohort.religion().label(),
                        cell.cells())));
        return rows.sortedBy("iso district bd major_religion");
    }

    private Rows mobility() {
        Rows rows = new Rows("cohort iso district"
                + MEASURES.stream().map(name -> " " + name + " n_" + name).collect(Collectors.joining()));
        districts.forEach((area, cells) -> {
            if (known(area.id())) {
                int reference = Countries.referenceCohort(area.iso());
                rows.add(
                        "pooled",
                        area.iso(),
                        area.id(),
                        measures(cells, AreaCells.ALL_DECADES).stream()
                                .map(Mean::cells)
                                .toList());
                rows.add(
                        "reference",
                        area.iso(),
                        area.id(),
                        measures(cells, decade -> decade == reference).stream()
                                .map(Mean::cells)
                                .toList());
            }
        });
        return rows.sortedBy("cohort district");
    }

    /** In the order of {@link #MEASURES}. */
    private static List<Mean> measures(AreaCells cells, IntPredicate decades) {
        List<Moves> three = Religion.COMPARED.stream()
                .map(religion -> cells.teens(decades, religion))
                .toList();
        return Stream.concat(three.stream().map(Moves::up), three.stream().map(Moves::down))
                .toList();
    }

    static Rows gaps(Rows mobility) {
        Rows rows = new Rows("direction iso n min median mean max sd share_christian_better");
        for (String direction : Moves.DIRECTIONS) {
            for (String iso : mobility.distinct("iso")) {
                double[] gaps = mobility.where("iso", iso).stream()
                        .mapToDouble(row -> row.number(direction + "_christian") - row.number(direction + "_muslim"))
                        .filter(Double::isFinite)
                        .toArray();
                double better = (double) Arrays.stream(gaps)
                        .filter(gap -> direction.equals("up") ? gap > 0 : gap < 0)
                        .count();
                rows.add(direction, iso, new Summary(Arrays.stream(gaps)).cells(), better / gaps.length);
            }
        }
        return rows;
    }

    static Rows correlations(Rows mobility) {
        Rows rows = new Rows("cohort first second correlation n");
        for (String cohort : mobility.distinct("cohort")) {
            for (String first : MEASURES) {
                for (String second : MEASURES.subList(0, MEASURES.indexOf(first))) {
                    Rows both = mobility.where("cohort", cohort).where(row -> row.has(first) && row.has(second));
                    rows.add(
                            cohort, first, second, correlation(both.numbers(first), both.numbers(second)), both.size());
                }
            }
        }
        return rows;
    }

    private static double correlation(double[] first, double[] second) {
        try {
            return Correlation.of(first, second).r();
        } catch (EstimationException tooFew) {
            return Double.NaN;
        }
    }

    private Rows distributions() {
        Rows rows = new Rows("cohort measure n mean min p10 p50 p90 max");
        for (String cohort : List.of("pooled", "1950", "1960", "1970", "reference", "1990")) {
            List<double[]> values = new ArrayList<>();
            districts.forEach((area, cells) -> {
                if (known(area.id())) {
                    values.add(ofCohort(cohort, area.iso(), cells));
                }
            });
            for (String measure : MEASURES) {
                Summary summary = Summary.of(values, district -> district[MEASURES.indexOf(measure)]);
                rows.add(
                        List.of(cohort, measure, summary.count(), summary.mean()),
                        DoubleStream.of(0, 0.1, 0.5, 0.9, 1)
                                .map(summary::quantile)
                                .boxed()
                                .toList());
            }
        }
        return rows;
    }

    /** A single decade borrows what it lacks from the next. */
    private static double[] ofCohort(String cohort, String iso, AreaCells cells) {
        if (cohort.equals("pooled")) {
            return values(cells, AreaCells.ALL_DECADES);
        }
        if (cohort.equals("reference")) {
            return values(cells, decade -> decade == Countries.referenceCohort(iso));
        }
        int first = Integer.parseInt(cohort);
        double[] own = values(cells, decade -> decade == first);
        double[] next = values(cells, decade -> decade == first + 10);
        Arrays.setAll(own, at -> Double.isNaN(own[at]) ? next[at] : own[at]);
        return own;
    }

    private static double[] values(AreaCells cells, IntPredicate decades) {
        return measures(cells, decades).stream().mapToDouble(Mean::value).toArray();
    }
}

package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Rows;

/** How alike the schooling of Christian elders is to that of Muslim or Traditional elders in the same district. */
final class Similarity {
    record Cell(String iso, int district, int decade) {
        static Cell of(Person person) {
            return new Cell(person.iso(), person.place().district(), person.decade());
        }
    }

    /** A district's place among those of its country and decade, the most alike first. */
    record Rank(double distance, int rank, int of) {
        static final Rank NONE = new Rank(Double.NaN, MISSING, MISSING);
    }

    /** For each compared religion, the person weights by the old generation's years of schooling. */
    private final Map<Cell, double[][]> schooling = new LinkedHashMap<>();

    void add(Person person) {
        int years = person.old().years();
        if (known(years)
                && known(person.place().district())
                && person.religion().isCompared()) {
            double[][] religions = schooling.computeIfAbsent(Cell.of(person), cell -> new double[3][0]);
            int religion = person.religion().index();
            if (religions[religion].length <= years) {
                religions[religion] = Arrays.copyOf(religions[religion], years + 1);
            }
            religions[religion][years] += person.weight();
        }
    }

    /** The Wasserstein distance: the area between two distribution functions on the whole numbers. */
    static double distance(double[] first, double[] second) {
        double firstTotal = Arrays.stream(first).sum();
        double secondTotal = Arrays.stream(second).sum();
        if (firstTotal == 0 || secondTotal == 0) {
            return Double.NaN;
        }
        double gap = 0;
        double area = 0;
        for (int years = 0; years < Math.max(first.length, second.length) - 1; years++) {
            gap += (years < first.length ? first[years] / firstTotal : 0)
                    - (years < second.length ? second[years] / secondTotal : 0);
            area += Math.abs(gap);
        }
        // Rounded, so that equal distances tie whatever the order of the sums.
        return Math.rint(area * 1e12) / 1e12;
    }

    Map<Cell, Rank> ranks(Religion other) {
        Map<Cell, List<Map.Entry<Cell, Double>>> cohorts = new HashMap<>();
        schooling.forEach((cell, religions) -> {
            double distance = distance(religions[Religion.CHRISTIAN.index()], religions[other.index()]);
            if (!Double.isNaN(distance)) {
                cohorts.computeIfAbsent(new Cell(cell.iso(), 0, cell.decade()), key -> new ArrayList<>())
                        .add(Map.entry(cell, distance));
            }
        });
        Map<Cell, Rank> ranks = new HashMap<>();
        for (List<Map.Entry<Cell, Double>> districts : cohorts.values()) {
            districts.sort(Map.Entry.<Cell, Double>comparingByValue()
                    .thenComparing(entry -> entry.getKey().district()));
            for (int at = 0; at < districts.size(); at++) {
                ranks.put(districts.get(at).getKey(), new Rank(districts.get(at).getValue(), at + 1, districts.size()));
            }
        }
        return ranks;
    }

    /** The more alike half of each country's districts. */
    Set<Cell> similar(Religion other) {
        return ranks(other).entrySet().stream()
                .filter(entry -> 2 * entry.getValue().rank() <= entry.getValue().of())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** The table, with the ages that it covers in its column names. */
    Rows rows(String ages) {
        Rows rows = new Rows("iso district bd w_X_m r_X_m_byc n_X_m_byc w_X_t r_X_t_byc n_X_t_byc".replace("X", ages));
        Map<Cell, Rank> muslim = ranks(Religion.MUSLIM);
        Map<Cell, Rank> traditional = ranks(Religion.TRADITIONAL);
        for (Cell cell : schooling.keySet()) {
            if (muslim.containsKey(cell) || traditional.containsKey(cell)) {
                rows.add(cell.iso(), cell.district(), cell.decade(), cells(muslim, cell), cells(traditional, cell));
            }
        }
        return rows.sortedBy("iso district bd");
    }

    private static List<Number> cells(Map<Cell, Rank> ranks, Cell cell) {
        Rank rank = ranks.getOrDefault(cell, Rank.NONE);
        return List.of(rank.distance(), Codes.cell(rank.rank()), Codes.cell(rank.of()));
    }
}

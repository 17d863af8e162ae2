package org.replication.religion.analysis;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** The population of each country by year, from which the weights of pooled results come. */
final class Populations {
    static final String FILE = "{data}/external/pop_world.csv";

    private record Key(String iso, int year) {}

    private final Map<Key, Double> populations = new HashMap<>();

    Populations(Rows rows) {
        for (Row row : rows) {
            populations.put(new Key(row.text("iso"), row.integer("year")), row.number("pop"));
        }
    }

    static Populations read(StepContext context) throws IOException {
        return new Populations(Results.read(context.input(FILE)));
    }

    double in1980(String iso) {
        return of(iso, 1980);
    }

    /** The population when those born in this decade came of age, for the decades from 1950 to 2000. */
    double ofCohort(String iso, int decade) {
        return of(iso, Math.max(1950, Math.min(2000, decade)) + 18);
    }

    /** The weight that gives each country's rows together its share of the population, with a mean of 1. */
    ToDoubleFunction<String> weights(Map<String, Long> rowsOfCountry) {
        double rows =
                rowsOfCountry.values().stream().mapToDouble(count -> count).sum();
        double people =
                rowsOfCountry.keySet().stream().mapToDouble(this::in1980).sum();
        Map<String, Double> weights = new HashMap<>();
        rowsOfCountry.forEach((iso, count) -> weights.put(iso, in1980(iso) / people / (count / rows)));
        return iso -> weights.getOrDefault(iso, Double.NaN);
    }

    <T> ToDoubleFunction<String> weights(List<T> rows, Function<T, String> iso) {
        return weights(rows.stream().collect(Collectors.groupingBy(iso, TreeMap::new, Collectors.counting())));
    }

    private double of(String iso, int year) {
        double population = populations.getOrDefault(new Key(iso, year), Double.NaN);
        if (!(population > 0)) {
            throw new StepException("external/pop_world.csv gives no population for " + iso + " in " + year
                    + ". Add the row, or restore the authors' file.");
        }
        return population;
    }
}

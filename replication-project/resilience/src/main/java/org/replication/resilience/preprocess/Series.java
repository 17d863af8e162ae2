package org.replication.resilience.preprocess;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A World Bank series: values by country code and year, with no gaps stored. */
final class Series {
    private final Map<String, TreeMap<Integer, Double>> values = new TreeMap<>();

    /** NaN is a gap. */
    void put(String iso3, int year, double value) {
        if (!Double.isNaN(value)) {
            values.computeIfAbsent(iso3, key -> new TreeMap<>()).put(year, value);
        }
    }

    /** NaN if the country has no value in any year. */
    double latest(String iso3) {
        TreeMap<Integer, Double> years = values.get(iso3);
        return years == null ? Double.NaN : years.lastEntry().getValue();
    }

    Series map(DoubleUnaryOperator change) {
        return with(this, (value, same) -> change.applyAsDouble(value));
    }

    /** Has a value only for the countries and years that both have. */
    Series with(Series other, DoubleBinaryOperator combine) {
        Series combined = new Series();
        values.forEach((iso3, years) -> {
            Map<Integer, Double> theirs = other.values.getOrDefault(iso3, new TreeMap<>());
            years.forEach((year, value) ->
                    combined.put(iso3, year, combine.applyAsDouble(value, theirs.getOrDefault(year, Double.NaN))));
        });
        return combined;
    }
}

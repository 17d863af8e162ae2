package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.replication.api.StepException;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;

/** Joins each country's events with their exposure bias and protection. */
final class Hazards {
    private final Map<String, List<Row>> ratios;
    private final Map<String, Row> bias;
    private final Map<String, Row> protection;
    private final Map<String, Double> worldBias = new HashMap<>();

    Hazards(List<Row> ratios, List<Row> bias, List<Row> protection, Map<String, Row> macro) {
        this.ratios = Row.grouped(ratios, "iso3", "hazard");
        this.bias = Row.keyed(bias, "iso3", "hazard", "income_cat");
        this.protection = Row.keyed(protection, "iso3");
        Row.grouped(bias, "hazard", "income_cat").forEach((key, rows) -> worldBias.put(key, average(rows, macro)));
    }

    /** As in the authors' code, a country of unknown population adds its bias to the sum and nothing to the weights. */
    private double average(List<Row> rows, Map<String, Row> macro) {
        double sum = 0;
        double people = 0;
        for (Row row : Row.sorted(rows, "iso3")) {
            double value = row.number("exposure_bias");
            if (ratios.containsKey(Row.key(row.text("iso3"), row.text("hazard"))) && !Double.isNaN(value)) {
                Row country = macro.get(row.text("iso3"));
                double population = country == null ? Double.NaN : country.number("pop");
                sum += Double.isNaN(population) ? value : value * population;
                people += Double.isNaN(population) ? 0 : population;
            }
        }
        return people == 0 ? 1 : sum / people;
    }

    List<Country.Event> of(String iso3) {
        SortedSet<Double> periods = new TreeSet<>();
        for (Hazard hazard : Hazard.values()) {
            rows(iso3, hazard).forEach(row -> periods.add(row.number("rp")));
        }
        List<Country.Event> events = new ArrayList<>();
        for (Hazard hazard : Hazard.values()) {
            if (!rows(iso3, hazard).isEmpty()) {
                periods.forEach(period -> events.add(event(iso3, hazard, period)));
            }
        }
        return events;
    }

    private Country.Event event(String iso3, Hazard hazard, double period) {
        List<Row> rows = rows(iso3, hazard).stream()
                .filter(row -> row.number("rp") == period)
                .toList();
        List<Country.Exposure> exposures = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            Row row = rows.stream()
                    .filter(candidate -> candidate.text("income_cat").equals(quintile.label()))
                    .findFirst()
                    .orElseThrow(() -> new StepException("hazard_ratios.csv has no row for " + iso3 + ", "
                            + hazard.label() + ", return period " + period + ", " + quintile.label() + ". Each of a"
                            + " country's hazards needs all five quintiles at the same return periods."));
            exposures.add(new Country.Exposure(row.number("fa"), bias(iso3, hazard, quintile), row.number("v")));
        }
        return new Country.Event(hazard, period, protection(iso3, hazard), exposures);
    }

    private List<Row> rows(String iso3, Hazard hazard) {
        return ratios.getOrDefault(Row.key(iso3, hazard.label()), List.of());
    }

    private double bias(String iso3, Hazard hazard, Quintile quintile) {
        if (!hazard.isWeather()) {
            return 1;
        }
        Row row = bias.get(Row.key(iso3, hazard.label(), quintile.label()));
        return row == null || Double.isNaN(row.number("exposure_bias"))
                ? worldBias.getOrDefault(Row.key(hazard.label(), quintile.label()), 1.0)
                : row.number("exposure_bias");
    }

    private double protection(String iso3, Hazard hazard) {
        Row row = protection.get(iso3);
        if (row == null || (hazard != Hazard.FLOOD && hazard != Hazard.STORM_SURGE)) {
            return 0;
        }
        double years = row.number(hazard == Hazard.FLOOD ? "MerL_Riv" : "MerL_Co");
        return Double.isNaN(years) ? 0 : years;
    }
}

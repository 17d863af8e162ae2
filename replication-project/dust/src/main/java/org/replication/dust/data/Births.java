package org.replication.dust.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Columns;
import org.replication.stats.Data;

/** The birth table, with every regressor as a numeric column. Columns are found by name, whatever their storage. */
public final class Births {
    public static final String CLUSTER = "fe_cluster";
    public static final String MOTHER = "fe_mom";
    public static final String COUNTRY_MONTH = "fe_country_month";
    public static final String YEAR = "fe_year";
    public static final String WEIGHT = "reg_wt";

    private static final String AGE = "mother_age_at_birth";
    private static final int MOST_LEVELS = 50;

    private static final List<String> LABELS = List.of(CLUSTER, MOTHER, COUNTRY_MONTH, YEAR);
    private static final List<String> NUMBERS = List.of(
            "child_die_age1",
            "region",
            WEIGHT,
            AGE,
            "pm25_post",
            "dust_share",
            "dust_bod_post",
            "rain_bod_post",
            "instrument_dust",
            "instrument_dust_lag",
            "instrument_rain",
            "instrument_rain_lag");
    private static final List<String> CONTROLS = List.of(
            "pm25_pre",
            "rain_post",
            "rain_pre",
            "tmp_post",
            "tmp_pre",
            "child_female",
            "child_multi_birth",
            "child_birth_order",
            "mother_education",
            "hh_clean_cook_fuel",
            "hh_nightlights",
            "enso_x_dust",
            "enso_x_dust_lag");

    /** A regressor: its name in results, and the column that holds it. */
    public record Term(String name, String column) {}

    private final Map<String, List<Term>> terms = new HashMap<>();
    private Data full = Data.empty();
    private final Data west;

    public static Births read(DataFile file) {
        return new Births(Rows.read(
                file,
                Columns.of(Stream.of(LABELS, NUMBERS, CONTROLS)
                        .flatMap(List::stream)
                        .toList())));
    }

    public Births(Rows rows) {
        for (String label : LABELS) {
            full = rows.isText(label)
                    ? full.with(label, rows.texts(label).toArray(String[]::new))
                    : full.with(label, rows.numbers(label));
        }
        NUMBERS.forEach(name -> full = full.with(name, rows.numbers(name)));
        for (String control : CONTROLS) {
            if (rows.isText(control)) {
                addIndicators(control, rows);
            } else {
                full = full.with(control, rows.numbers(control));
            }
        }
        full = full.with(
                "age_squared",
                Arrays.stream(full.numbers(AGE)).map(age -> age * age).toArray());
        terms.put(AGE + "^2", List.of(new Term(AGE + "^2", "age_squared")));
        check(rows.file());
        double[] region = full.numbers("region");
        west = full.where(row -> region[row] == 1);
        if (west.size() == 0) {
            throw new StepException(rows.file() + ": no birth has region 1, which marks West Africa.");
        }
    }

    public Data sample(boolean westOnly) {
        return westOnly ? west : full;
    }

    /** The regressors for these variables: one for a number, and for text one for each level but the first. */
    public List<Term> terms(List<String> variables) {
        return variables.stream()
                .flatMap(name -> terms.getOrDefault(name, List.of(new Term(name, name))).stream())
                .toList();
    }

    public List<String> columns(List<String> variables) {
        return terms(variables).stream().map(Term::column).toList();
    }

    private void addIndicators(String control, Rows rows) {
        List<String> texts = rows.texts(control);
        List<String> levels = texts.stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (levels.size() > MOST_LEVELS) {
            throw new StepException(rows.file() + ": column " + control + " is text with " + levels.size()
                    + " different values, too many to be categories. Store it as numbers.");
        }
        List<Term> indicators = new ArrayList<>();
        // A lone level is kept as a constant, so that rows where it is missing still leave the sample.
        for (String level : levels.subList(Math.min(1, levels.size() - 1), levels.size())) {
            Term term = new Term(control + "::" + level, control + "_level" + indicators.size());
            full = full.with(
                    term.column(),
                    texts.stream()
                            .mapToDouble(text -> text.isEmpty() ? Double.NaN : text.equals(level) ? 1 : 0)
                            .toArray());
            indicators.add(term);
        }
        terms.put(control, indicators);
    }

    private void check(String file) {
        double[] weights = full.numbers(WEIGHT);
        double[] died = full.numbers("child_die_age1");
        for (int row = 0; row < weights.length; row++) {
            if (!(weights[row] >= 0)) {
                throw new StepException(file + ", row " + (row + 1) + ": " + WEIGHT + " is "
                        + (Double.isNaN(weights[row]) ? "missing" : weights[row])
                        + ". Every birth needs a weight of 0 or more.");
            }
            if (died[row] != 0 && died[row] != 1 && !Double.isNaN(died[row])) {
                throw new StepException(file + ", row " + (row + 1) + ": child_die_age1 is " + died[row]
                        + ". It must be 1 for a death in the first year, and otherwise 0.");
            }
        }
    }
}

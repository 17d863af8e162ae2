package org.replication.dust.analysis;

import static org.replication.dust.analysis.Specification.Method.FIRST_STAGE;
import static org.replication.dust.analysis.Specification.Method.LEAST_SQUARES;
import static org.replication.dust.analysis.Specification.Method.TWO_STAGE;

import java.util.ArrayList;
import java.util.List;
import org.replication.dust.analysis.Specification.Method;
import org.replication.dust.data.Births;

/** The paper's regressions, in the order of its figures. Terms stand in the order of the authors' formulas. */
final class Specifications {
    private static final String CLUSTER = Births.CLUSTER;
    private static final String MOTHER = Births.MOTHER;

    private static final String DUST = "instrument_dust";
    private static final String RAIN = "instrument_rain";
    private static final String DUST_AND_LAG = DUST + " instrument_dust_lag";
    private static final String RAIN_AND_LAG = RAIN + " instrument_rain_lag";

    private static final String ENSO = "enso_x_dust enso_x_dust_lag ";
    private static final String WEATHER = "rain_post rain_pre tmp_pre tmp_post ";
    private static final String FAMILY =
            "child_female child_birth_order child_multi_birth mother_age_at_birth mother_age_at_birth^2 ";
    private static final String MAIN = WEATHER + FAMILY + "hh_nightlights";
    private static final String SCHOOLING = WEATHER + FAMILY + "mother_education hh_nightlights";
    private static final String ALL = WEATHER + FAMILY + "mother_education hh_clean_cook_fuel hh_nightlights";
    private static final String BEFORE = "pm25_pre ";

    private final List<Specification> list = new ArrayList<>();

    private Specifications() {}

    /** The 44 regressions: 22 models, each on West Africa and on the full sample. */
    static List<Specification> published() {
        Specifications all = new Specifications();
        all.both("fig2a_dust", FIRST_STAGE, DUST, MAIN, CLUSTER, true);
        all.both("fig2a_rain", FIRST_STAGE, RAIN, MAIN, CLUSTER, true);

        all.both("fig3a_ivdust", TWO_STAGE, DUST, MAIN, CLUSTER, true);
        all.rainRow(RAIN, RAIN_AND_LAG);
        all.both("fig3a_ols", LEAST_SQUARES, "", BEFORE + ALL, CLUSTER, true);

        int model = 1;
        for (String instruments : List.of(DUST_AND_LAG, RAIN_AND_LAG)) {
            all.both("ed4_m" + model++, FIRST_STAGE, instruments, MAIN, CLUSTER, true);
            all.both("ed4_m" + model++, FIRST_STAGE, instruments, ENSO + MAIN, CLUSTER, true);
            all.both("ed4_m" + model++, FIRST_STAGE, instruments, ENSO + MAIN, MOTHER, true);
        }

        model = 1;
        for (String instruments : List.of(DUST_AND_LAG, RAIN_AND_LAG)) {
            all.both("ed5_m" + model++, TWO_STAGE, instruments, WEATHER, CLUSTER, true);
            all.both("ed5_m" + model++, TWO_STAGE, instruments, ENSO + ALL, CLUSTER, true);
            all.both("ed5_m" + model++, TWO_STAGE, instruments, ALL, MOTHER, true);
            all.both("ed5_m" + model++, TWO_STAGE, instruments, WEATHER, CLUSTER, false);
        }
        all.both("ed5_m9", LEAST_SQUARES, "", BEFORE + ALL, CLUSTER, true);
        all.both("ed5_m10", LEAST_SQUARES, "", BEFORE + SCHOOLING, MOTHER, true);
        all.both("ed5_m11", LEAST_SQUARES, "", BEFORE + ALL, CLUSTER, false);
        return List.copyOf(all.list);
    }

    /**
     * Counterparts of the models that are not what their labels say: four of ED5 with the household controls that the
     * figure credits them with, and the rain row of Figure 3a with each sample given the other's instruments.
     */
    static List<Specification> alternatives() {
        Specifications all = new Specifications();
        all.rainRow(RAIN_AND_LAG, RAIN);
        all.both("ed5_m1", TWO_STAGE, DUST_AND_LAG, MAIN, CLUSTER, true);
        all.both("ed5_m4", TWO_STAGE, DUST_AND_LAG, MAIN, CLUSTER, false);
        all.both("ed5_m5", TWO_STAGE, RAIN_AND_LAG, MAIN, CLUSTER, true);
        all.both("ed5_m8", TWO_STAGE, RAIN_AND_LAG, MAIN, CLUSTER, false);
        return List.copyOf(all.list);
    }

    static Specification named(String id) {
        return published().stream()
                .filter(specification -> specification.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void both(
            String model, Method method, String instruments, String controls, String effect, boolean weighted) {
        for (boolean west : List.of(true, false)) {
            list.add(new Specification(model, west, method, names(instruments), names(controls), effect, weighted));
        }
    }

    private void rainRow(String west, String full) {
        list.add(new Specification("fig3a_ivrain", true, TWO_STAGE, names(west), names(MAIN), CLUSTER, true));
        list.add(new Specification("fig3a_ivrain", false, TWO_STAGE, names(full), names(MAIN), CLUSTER, true));
    }

    private static List<String> names(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}

package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.Arrays;
import java.util.List;

/** The household (H) and economic (E) controls of the gap regressions, under the authors' names. */
enum Control {
    HOUSEHOLD_SIZE("nhhmemb"),
    SAME_GENERATION("n_sameg_r"),
    SAME_AGE_GROUP("n_sameg_n"),
    PREVIOUS_GENERATION("n_prevg_r"),
    OLDER("n_prevg_1540"),
    PREVIOUS_GENERATION_BUT_PARENTS("n_prevg_r_nomompop"),
    OLDER_BUT_PARENTS("n_prevg_1540_nomompop"),
    MULTIGENERATIONAL("mg"),
    LIVES_WITH(""),
    RELATION(""),
    OLD_AGE_GAP("a0_birth"),
    MOTHER_AGE_GAP("amom_birth"),
    FATHER_AGE_GAP("apop_birth"),
    URBAN("urban"),
    INDUSTRY("ind0"),
    OCCUPATION("occ0");

    static final List<Control> EACH = List.of(values());
    static final List<String> ARRANGEMENTS = List.of("momonly", "poponly", "mompoponly", "othersonly", "extended");
    static final List<String> RELATIONS = List.of(
            "rh_child",
            "rh_biochild",
            "rh_othchild",
            "rh_grndchild",
            "rh_spouse",
            "rh_sibl",
            "rh_nonrel",
            "rh_othrel",
            "rh_head");

    /** The lower bounds of the bins of an age gap; from the last one on, each year is a bin. */
    private static final int[] BINS = {
        0, 5, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 26, 31, 36, 46, 56, 66, 76, 86, 96
    };

    private final String variable;

    Control(String variable) {
        this.variable = variable;
    }

    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    /** Whether it enters as a number. The others enter as a dummy for each level, missing included. */
    boolean isCount() {
        return compareTo(MULTIGENERATIONAL) < 0;
    }

    boolean isEconomic() {
        return compareTo(URBAN) >= 0;
    }

    /** The bin of the years between two ages, named by its lower bound. */
    static int bin(int elder, int age) {
        if (!known(elder)) {
            return MISSING;
        }
        int gap = Math.max(0, elder - age);
        int found = Arrays.binarySearch(BINS, gap);
        return found >= 0 || gap > BINS[BINS.length - 1] ? gap : BINS[-found - 2];
    }

    /** The variable and the level under which results list this value. */
    List<String> name(int value) {
        return switch (this) {
            case LIVES_WITH -> List.of(ARRANGEMENTS.get(value), "");
            case RELATION -> List.of(RELATIONS.get(value), "");
            case OLD_AGE_GAP, MOTHER_AGE_GAP, FATHER_AGE_GAP -> List.of(variable, binName(value));
            default -> List.of(variable, isCount() ? "" : levelName(value));
        };
    }

    private static String levelName(int value) {
        return known(value) ? String.valueOf(value) : "missing";
    }

    private static String binName(int from) {
        int at = Arrays.binarySearch(BINS, from);
        if (at < 0 || at == BINS.length - 1 || BINS[at + 1] == from + 1) {
            return levelName(from);
        }
        return from == 0 ? "0-4" : from + "_" + (BINS[at + 1] - 1);
    }
}

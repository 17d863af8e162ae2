package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

/** Attainment and years of schooling, each filled in from the other where a census gives only one. */
record Education(int attainment, int years) {
    private static final int[] YEARS_OF_LEVEL = {0, 6, 12, 16};

    /** From the IPUMS variables of these names; the last is Rwanda's own question of 1991. */
    static Education of(int edattain, int edattaind, int yrschool, int rwanda1991) {
        boolean levelGiven = edattain >= 1 && edattain <= 4;
        int attainment = levelGiven ? edattain - 1 : attainmentOfDetail(edattaind);
        int years = known(rwandanYears(rwanda1991)) ? rwandanYears(rwanda1991) : reportedYears(yrschool);
        if (!known(attainment) && known(years)) {
            attainment = attainmentOfYears(years);
        }
        if (!known(years)) {
            years = yearsOfDetail(edattaind);
        }
        if (!known(years) && levelGiven) {
            years = YEARS_OF_LEVEL[edattain - 1];
        }
        return new Education(attainment, years);
    }

    /** As in the authors' code, 120 and 130 count as primary although they stand for a part of it. */
    private static int attainmentOfDetail(int edattaind) {
        return switch (edattaind) {
            case 100, 110 -> 0;
            case 120, 130, 211, 212, 221, 222 -> 1;
            case 311, 312, 320, 321, 322 -> 2;
            case 400 -> 3;
            default -> MISSING;
        };
    }

    private static int yearsOfDetail(int edattaind) {
        return switch (edattaind) {
            case 100, 110 -> 0;
            case 120 -> 3;
            case 130 -> 4;
            case 211 -> 5;
            case 212 -> 6;
            case 221, 222 -> 9;
            case 311, 320, 321 -> 12;
            case 312, 322 -> 14;
            case 400 -> 16;
            default -> MISSING;
        };
    }

    private static int reportedYears(int yrschool) {
        return switch (yrschool) {
            case 91 -> 3;
            case 92, 93 -> 9;
            case 94 -> 14;
            case 95 -> 6;
            case 90, 96, 98, 99 -> MISSING;
            default -> yrschool;
        };
    }

    private static int rwandanYears(int code) {
        return switch (code) {
            case 1 -> 0;
            case 11, 12, 13, 14, 15, 16, 17, 18 -> code - 10;
            case 21, 22, 23 -> code - 12;
            default -> MISSING;
        };
    }

    private static int attainmentOfYears(int years) {
        int level = YEARS_OF_LEVEL.length - 1;
        while (years < YEARS_OF_LEVEL[level]) {
            level--;
        }
        return level;
    }
}

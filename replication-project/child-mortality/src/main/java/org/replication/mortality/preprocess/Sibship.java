package org.replication.mortality.preprocess;

import java.util.Arrays;

/** One woman's siblings, counted by sex and by whether they were born before, with or after her, or are undated. */
final class Sibship {
    enum Position {
        OLDER,
        SAME_YEAR,
        YOUNGER,
        UNDATED
    }

    static final int BROTHERS = 0;
    static final int SISTERS = 1;
    private static final int POSITIONS = Position.values().length;

    private final int[] born = new int[2 * POSITIONS];
    private final int[] infantDeaths = new int[2 * POSITIONS];
    private final int[] underFiveDeaths = new int[2 * POSITIONS];
    private final int[] unresolved = new int[2 * POSITIONS];

    /**
     * @param ageAtDeath in years; NaN for the living and where it is unknown
     * @param open whether the record leaves it open if the sibling reached five
     */
    void add(int sex, Position position, double ageAtDeath, boolean open) {
        int cell = cell(sex, position);
        born[cell]++;
        infantDeaths[cell] += ageAtDeath == 0 ? 1 : 0;
        underFiveDeaths[cell] += ageAtDeath < 5 ? 1 : 0;
        unresolved[cell] += open ? 1 : 0;
    }

    /** Dated siblings of one sex. */
    int born(int sex) {
        return dated(born, sex);
    }

    int underFiveDeaths(int sex) {
        return dated(underFiveDeaths, sex);
    }

    /** The first reason to remove her. Unless {@code strict}, only a count of exactly one does, as in the original. */
    boolean hasUnresolved(boolean strict) {
        return Arrays.stream(unresolved).anyMatch(count -> removes(count, strict));
    }

    /** The second reason to remove her. */
    boolean hasUndated(boolean strict) {
        for (int sex = BROTHERS; sex <= SISTERS; sex++) {
            int cell = cell(sex, Position.UNDATED);
            if (removes(born[cell], strict)
                    || removes(infantDeaths[cell], strict)
                    || removes(underFiveDeaths[cell], strict)) {
                return true;
            }
        }
        return false;
    }

    private static boolean removes(int count, boolean strict) {
        return strict ? count > 0 : count == 1;
    }

    private static int dated(int[] counts, int sex) {
        return counts[cell(sex, Position.OLDER)]
                + counts[cell(sex, Position.SAME_YEAR)]
                + counts[cell(sex, Position.YOUNGER)];
    }

    private static int cell(int sex, Position position) {
        int first = sex * POSITIONS;
        return switch (position) {
            case OLDER -> first;
            case SAME_YEAR -> first + 1;
            case YOUNGER -> first + 2;
            case UNDATED -> first + 3;
        };
    }
}

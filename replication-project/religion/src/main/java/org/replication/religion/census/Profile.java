package org.replication.religion.census;

import static org.replication.religion.census.Codes.MISSING;

/**
 * Age, education and religion: a person's own, a parent's, or those of the old generation taken together.
 *
 * @param attainment 0 below primary, 1 primary, 2 secondary, 3 university
 * @param years years of schooling
 */
public record Profile(int age, int attainment, int years, Religion religion) {
    public static final Profile NOBODY = new Profile(MISSING, MISSING, MISSING, Religion.BLANK);

    /** The paper's word for having completed primary school. */
    public boolean literate() {
        return attainment >= 1;
    }

    public boolean aged(int from, int to) {
        return age >= from && age <= to;
    }
}

package org.replication.religion.census;

/** Which members of the old generation someone lives with. */
public enum Cohabitation {
    MOTHER_ONLY("momonly"),
    FATHER_ONLY("poponly"),
    PARENTS_ONLY("mompoponly"),
    MOTHER_AND_OTHERS("momothers"),
    FATHER_AND_OTHERS("popothers"),
    PARENTS_AND_OTHERS("mompopothers"),
    OTHERS_ONLY("othersonly"),
    NOBODY("");

    private final String column;

    Cohabitation(String column) {
        this.column = column;
    }

    /** The type of someone in this role, with so many older relatives in the household, parents included. */
    public static Cohabitation of(Role role, int elders) {
        if (role.parentsPresent() == 0) {
            return elders == 0 ? NOBODY : OTHERS_ONLY;
        }
        boolean others = elders > role.parentsPresent();
        if (role.parentsPresent() == 2) {
            return others ? PARENTS_AND_OTHERS : PARENTS_ONLY;
        }
        if (role.mother() > 0) {
            return others ? MOTHER_AND_OTHERS : MOTHER_ONLY;
        }
        return others ? FATHER_AND_OTHERS : FATHER_ONLY;
    }

    public String column() {
        return column;
    }

    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}

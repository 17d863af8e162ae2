package org.replication.religion.analysis;

/** The specifications of the gap ladder, each with more controls than the last. */
enum Rung {
    RAW("0"),
    COHORT("1"),
    HOUSEHOLD("2"),
    ECONOMIC("3"),
    COHORT_PEERS("1L"),
    HOUSEHOLD_PEERS("2L"),
    ECONOMIC_PEERS("3L"),
    DISTRICT("4L"),
    SIMILAR_MUSLIM("5M"),
    SIMILAR_TRADITIONAL("5T");

    private final String spec;

    Rung(String spec) {
        this.spec = spec;
    }

    String spec() {
        return spec;
    }

    boolean hasHouseholdControls() {
        return this != RAW && this != COHORT && this != COHORT_PEERS;
    }

    boolean hasEconomicControls() {
        return hasHouseholdControls() && this != HOUSEHOLD && this != HOUSEHOLD_PEERS;
    }

    /** Whether it controls for the literacy of the peers' elders, which takes districts. */
    boolean needsGeography() {
        return compareTo(COHORT_PEERS) >= 0;
    }

    boolean hasDistrictEffects() {
        return compareTo(DISTRICT) >= 0;
    }
}

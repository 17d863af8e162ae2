package org.replication.religion.census;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

/**
 * One person of a census after preprocessing. Whole numbers are {@link Codes#MISSING} where unknown.
 *
 * @param number the person's number within the household
 * @param denomination the detailed IPUMS code of religion
 */
public record Person(
        Home home,
        int number,
        double weight,
        int male,
        int urban,
        int denomination,
        int ethnicGroup,
        Role role,
        Profile own,
        Work work,
        Kin kin,
        Place place) {

    /** The household, which a country, a census year and a serial number identify. */
    public record Home(String iso, int year, long serial) {}

    public String iso() {
        return home.iso();
    }

    public int year() {
        return home.year();
    }

    public int age() {
        return own.age();
    }

    public Religion religion() {
        return own.religion();
    }

    public Profile old() {
        return kin.old();
    }

    /** The decade of birth. */
    public int decade() {
        return known(age()) ? (year() - age()) / 10 * 10 : MISSING;
    }

    /** Whether both the person's attainment and the old generation's are known, as mobility needs. */
    public boolean hasBothEducations() {
        return known(own.attainment()) && known(old().attainment());
    }
}

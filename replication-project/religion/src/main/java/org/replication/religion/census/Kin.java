package org.replication.religion.census;

import static org.replication.religion.census.Codes.known;

/**
 * What the rest of the household says about a person.
 *
 * @param old rounded means, and the commonest religion, of the old generation
 * @param oldWork its commonest industry and occupation
 */
public record Kin(
        Profile old, Work oldWork, Profile mother, Profile father, Cohabitation cohabitation, boolean withRelative) {

    /** The rounded mean attainment of the parents alone. */
    public int parentsAttainment() {
        int ofMother = mother.attainment();
        int ofFather = father.attainment();
        return known(ofMother) && known(ofFather)
                ? Codes.roundedMean(ofMother + ofFather, 2)
                : Math.max(ofMother, ofFather);
    }
}

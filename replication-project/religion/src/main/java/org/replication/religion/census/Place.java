package org.replication.religion.census;

import static org.replication.religion.census.Codes.known;

/**
 * Where a person lives and came from.
 *
 * @param district the unit of the district analyses
 * @param area the residence again, in the coarser units in which origins are recorded
 * @param origin the area of birth or, failing that, of an earlier residence
 */
public record Place(int district, int province, int area, int origin, int yearsSinceMove) {
    public boolean migrationKnown() {
        return known(area) && known(origin);
    }

    public boolean migrant() {
        return migrationKnown() && area != origin;
    }
}

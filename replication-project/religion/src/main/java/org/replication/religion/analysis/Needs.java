package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Coverage;

/** What an analysis needs beyond the extracts that every country has, and what to say where it is lacking. */
final class Needs {
    static final String NO_GEOGRAPHY =
            "needs the geography files in raw/geo_correspondences, which place persons in districts";

    private Needs() {}

    /** Whether there are districts at all. Skips the step if not, and cautions if some censuses have none. */
    static boolean geography(StepContext context, Censuses censuses) {
        if (!censuses.hasGeography()) {
            context.skip(NO_GEOGRAPHY);
            return false;
        }
        cautionOfUnplaced(context, censuses);
        return true;
    }

    static void cautionOfUnplaced(StepContext context, Censuses censuses) {
        List<String> unplaced = new ArrayList<>();
        for (Coverage country : censuses.coverage()) {
            country.censuses().stream()
                    .filter(year -> !country.placed().contains(year))
                    .forEach(year -> unplaced.add(country.iso() + " " + year));
        }
        caution(context, "geography", unplaced);
    }

    static void ethnicity(StepContext context, Censuses censuses) {
        caution(context, "extract in raw/eth", lacking(censuses, Countries.ETHNICITY, Coverage::ethnicity));
    }

    static void moves(StepContext context, Censuses censuses) {
        caution(context, "extract in raw/migyrs", lacking(censuses, Countries.MOVERS, Coverage::moves));
    }

    private static List<String> lacking(Censuses censuses, Set<String> wanted, Predicate<Coverage> has) {
        return censuses.only(wanted::contains).coverage().stream()
                .filter(has.negate())
                .map(Coverage::iso)
                .toList();
    }

    private static void caution(StepContext context, String what, List<String> where) {
        if (!where.isEmpty()) {
            context.caveat("there is no " + what + " for " + String.join(", ", where));
        }
    }
}

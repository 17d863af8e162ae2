package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.replication.religion.census.Countries;

/**
 * One way of running the whole ladder.
 *
 * @param attainment that of the elders with whom a teenager is compared
 * @param without the controls that it leaves out
 * @param byProvince whether errors are clustered by province rather than by country and decade
 */
record Variant(
        String name,
        Predicate<Teen> holds,
        ToIntFunction<Teen> attainment,
        Set<Control> without,
        boolean ethnicEffects,
        boolean traditionalDummy,
        boolean byProvince) {

    static final Variant MAIN = new Variant("main", teen -> true, Teen::oldAttainment, Set.of(), false, true, false);

    /** Parents alone in place of the old generation. */
    static final Variant PARENTS = new Variant(
            "parents",
            teen -> known(teen.parentsAttainment()),
            Teen::parentsAttainment,
            Set.of(Control.OLD_AGE_GAP),
            false,
            true,
            false);

    static final List<Variant> POOLED =
            List.of(MAIN, PARENTS, ethnic("ethnic_fe", true), ethnic("ethnic_sample", false));

    private static Variant ethnic(String name, boolean effects) {
        Predicate<Teen> holds = teen -> known(teen.ethnicGroup()) && Countries.ETHNICITY.contains(teen.iso());
        return new Variant(name, holds, Teen::oldAttainment, Set.of(), effects, true, false);
    }

    /** One country by itself. The authors leave out Botswana's urban status. */
    static Variant country(String iso, boolean traditionalDummy) {
        return new Variant(
                iso,
                teen -> teen.iso().equals(iso) && known(teen.province()),
                Teen::oldAttainment,
                iso.equals("BWA") ? Set.of(Control.URBAN) : Set.of(),
                false,
                traditionalDummy,
                true);
    }
}

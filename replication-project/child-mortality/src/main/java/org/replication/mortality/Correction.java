package org.replication.mortality;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.replication.api.StepContext;

/** Departures from the authors' programs that the parameter {@code corrections} can ask for. None is on by default. */
public enum Correction {
    /** Remove a woman for any incomplete sibling record, not only when a count of them is exactly one. */
    INCOMPLETE_SIBLINGS,
    /** Keep a sibling born in December in that year. */
    DECEMBER_BIRTHS,
    /** Count siblings 10 to 20 in Nepal. */
    NEPAL_SIBLINGS,
    /** Count the deaths of siblings 10 to 20 in Afghanistan 2010. */
    AFGHANISTAN_SIBLINGS,
    /** Take a woman's birth year from her age where Ghana 2007 lacks it. */
    GHANA_BIRTH_YEAR,
    /** Use the same code for own land in Niger 1992 as in the other surveys. */
    NIGER_LAND,
    /** Report the effect of any sibling death as a change from 0 to 1 rather than a derivative. */
    DISCRETE_EFFECTS,
    /** In Table 3C, use cluster weights throughout and drop heights under 50 cm or over 3 m. */
    HEIGHT_PANEL,
    /** In Table 3A, drop the clusters whose outcome is constant among births with a wealth score. */
    WEALTH_CLUSTERS,
    /** In Figure A.5, control for sibship size wherever the legend says so. */
    POISSON_PANEL,
    /** In Figure A.6, give all births of a mother the same simulated siblings. */
    FORGET_BY_MOTHER,
    /** Treat "don't know" as missing for residence, a child's age at death and a sibling's sex. */
    UNKNOWN_ANSWERS,
    /** Draw Figures A.10 and A.11 from the cells of Table 4, which all have GDP. */
    CELLS_WITH_GDP;

    public static Set<Correction> chosen(StepContext context) {
        return named(context.list("corrections"));
    }

    public static Set<Correction> named(List<String> names) {
        Set<Correction> chosen = EnumSet.noneOf(Correction.class);
        for (String name : names) {
            if (name.equalsIgnoreCase("all")) {
                chosen.addAll(EnumSet.allOf(Correction.class));
            } else if (!name.equalsIgnoreCase("none")) {
                chosen.add(Choices.parse(values(), name, '-', "The parameter corrections, if not none or all,"));
            }
        }
        return chosen;
    }
}

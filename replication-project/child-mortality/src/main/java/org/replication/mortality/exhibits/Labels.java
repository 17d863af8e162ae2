package org.replication.mortality.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.replication.exhibits.Axis;

/** The words that exhibits share. */
final class Labels {
    static final String ODDS_RATIO = "Odds ratio";
    static final String MARGINAL_EFFECT = "Average marginal effect";

    /** The three kinds of model in Table 2, each with two of its columns. */
    static final List<String> MODELS =
            List.of("Any child death (logit)", "Child deaths (Poisson)", "Death of each child (logit)");

    private static final Map<String, String> VARIABLES = Map.ofEntries(
            Map.entry("age", "Age"),
            Map.entry("edyrs", "Years of education"),
            Map.entry("rural", "Rural"),
            Map.entry("numsibs", "Siblings ever born"),
            Map.entry("u5_sibs", "Sibling deaths under five"),
            Map.entry("anysib", "Any sibling death under five"),
            Map.entry("evborn", "Children ever born"),
            Map.entry("ev_u5", "Child deaths under five"),
            Map.entry("anykid", "Any child death under five"),
            Map.entry("fsibs", "Sisters ever born"),
            Map.entry("u5_fsibs", "Sister deaths under five"),
            Map.entry("msibs", "Brothers ever born"),
            Map.entry("u5_msibs", "Brother deaths under five"),
            Map.entry("q5", "Under-five mortality rate"),
            Map.entry("lngdppc", "Log GDP per person"),
            Map.entry("conflict", "Armed conflict"));

    private Labels() {}

    static String of(String variable) {
        return VARIABLES.getOrDefault(variable, variable);
    }

    /** The regressor of interest in a panel of Table 2. */
    static String term(String panel) {
        return panel.equals("A") ? "anysib" : "u5_sibs";
    }

    static String shortCountry(String country) {
        return switch (country) {
            case "Democratic Republic of the Congo" -> "DRC";
            case "Central African Republic" -> "CAR";
            default -> country;
        };
    }

    /** An axis of five-year age groups, placed at their first ages. */
    static Axis ageGroups() {
        int[] first = {20, 25, 30, 35, 40, 45};
        return Axis.titled("Age group (years)")
                .range(18.5, 46.5)
                .ticks(
                        Arrays.stream(first).asDoubleStream().toArray(),
                        Arrays.stream(first)
                                .mapToObj(age -> age + "–" + (age + 4))
                                .toList());
    }
}

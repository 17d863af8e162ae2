package org.replication.resilience.data;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The six inputs whose gaps the paper maps, lettered a to f. */
public record Coverage(String column, String heading, String shortName) {
    public static final List<Coverage> INPUTS = List.of(
            new Coverage("transfers", "Fraction of income from social protection and transfers", "Transfers"),
            new Coverage("ew", "Availability of early warning systems", "Early warning"),
            new Coverage(
                    "real_estate_share_of_value_added", "Real estate share of value added", "Real estate value added"),
            new Coverage("home_ownership_rate", "Home ownership rate", "Home ownership"),
            new Coverage("gmd_vulnerability_rel", "Dwelling materials microdata", "Dwelling materials"),
            new Coverage(
                    "exposure_bias", "Number of exposed people by hazard type and poverty line", "Exposure by income"));

    /** The letters of the inputs that are not observed, given a country's row under these headings. */
    public static String gaps(@Nullable Row country) {
        StringBuilder letters = new StringBuilder();
        for (Coverage input : INPUTS) {
            if (country == null || !country.text(input.heading).equals("available")) {
                letters.append(input.letter());
            }
        }
        return letters.toString();
    }

    public static String legend() {
        return INPUTS.stream()
                .map(input -> input.letter() + ", " + input.shortName.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; "));
    }

    private char letter() {
        return (char) ('a' + INPUTS.indexOf(this));
    }
}

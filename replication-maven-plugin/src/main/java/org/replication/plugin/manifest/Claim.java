package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A value of the paper, and where ours is found.
 *
 * @param commit the commit of the authors' code that gave the value, if it is not from the paper
 * @param from empty if it is not computable
 */
public record Claim(
        String id,
        Place place,
        String where,
        String about,
        Expected expected,
        Origin origin,
        String commit,
        Optional<From> from,
        BigDecimal scale,
        Optional<Deviation> deviation,
        String notComputable) {

    private static final Pattern HASH = Pattern.compile("\\p{XDigit}{12,}");

    public enum Origin {
        PAPER,
        CODE
    }

    /** A cell of a table or, if there is a pattern, its first group in a text file. */
    public record From(Written file, Map<String, String> row, String column, String pattern) {}

    /** The other value that we get, and why. */
    public record Deviation(Expected value, String reason) {}

    /** "the paper", or "the authors' code at 1e9da68". */
    public String authority() {
        return origin == Origin.PAPER
                ? "the paper"
                : "the authors' code"
                        + (commit.isEmpty()
                                ? ""
                                : " at " + (HASH.matcher(commit).matches() ? commit.substring(0, 7) : commit));
    }
}

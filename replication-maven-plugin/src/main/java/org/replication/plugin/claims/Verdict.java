package org.replication.plugin.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Expected;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.setup.Words;

/**
 * What became of a claim.
 *
 * @param actual our value, scaled; empty if there is none
 * @param reason why it is not simply reproduced
 * @param broken whether it could not be checked though its data are real, which is the study's fault
 */
public record Verdict(
        Claim claim, Status status, Optional<String> actual, String reason, Set<Caveat> caveats, boolean broken) {
    public enum Status {
        REPRODUCED,
        DIFFERS,
        KNOWN_DEVIATION,
        NOT_CHECKED
    }

    /** Our value with two digits more than the paper prints, for reading; empty if there is none. */
    public String shown() {
        String text = actual.orElse("");
        Optional<BigDecimal> number = Quantities.number(text);
        if (number.isEmpty()) {
            return text;
        }
        int digits = claim.expected() instanceof Expected.Near near
                ? Math.max(5, near.value().precision() + 2)
                : 5;
        BigDecimal rounded = number.get().round(new MathContext(digits)).stripTrailingZeros();
        // Rounding must never make a value that differs look like one that agrees.
        if (status == Status.DIFFERS && claim.expected().accepts(rounded.toString())) {
            return text;
        }
        return Math.abs(rounded.precision() - rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** One sentence with the place, both values and the reason. */
    public String describe() {
        String place = claim.where().isEmpty() ? "" : " (" + claim.where() + ")";
        String shown = shown();
        String ours = actual.isEmpty()
                ? ""
                : (status == Status.DIFFERS ? ", but we computed " : "; we computed ")
                        + (shown.isEmpty() ? "an empty cell" : shown);
        return "Claim \"" + claim.id() + "\"" + place + ": " + claim.authority() + " has "
                + claim.expected().printed() + ours + (reason.isEmpty() ? "" : " (" + reason + ")") + ".";
    }

    public static long count(List<Verdict> verdicts, Status status) {
        return verdicts.stream().filter(verdict -> verdict.status == status).count();
    }

    /** Such as "41 reproduced, 0 differ, 3 not checked". */
    public static String tally(List<Verdict> verdicts) {
        long known = count(verdicts, Status.KNOWN_DEVIATION);
        return count(verdicts, Status.REPRODUCED) + " reproduced, " + count(verdicts, Status.DIFFERS) + " differ, "
                + (known == 0 ? "" : Words.count(known, "known deviation") + ", ") + count(verdicts, Status.NOT_CHECKED)
                + " not checked";
    }
}

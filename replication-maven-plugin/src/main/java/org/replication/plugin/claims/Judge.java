package org.replication.plugin.claims;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.plugin.build.Build;
import org.replication.plugin.build.Gathered;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Expected;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.run.NeededFile;

/** Gives each claim its verdict. */
public final class Judge {
    private final Build build;
    private final Layout layout;
    private final Map<String, Gathered> gathered = new HashMap<>();
    private final Map<String, ResultFile> files = new HashMap<>();
    private final IdentityHashMap<Set<Caveat>, String> described = new IdentityHashMap<>();

    public Judge(Build build, Layout layout) {
        this.build = build;
        this.layout = layout;
    }

    public Verdict judge(Claim claim) {
        if (claim.from().isEmpty() || !claim.notComputable().isEmpty()) {
            return new Verdict(
                    claim,
                    Verdict.Status.NOT_CHECKED,
                    Optional.empty(),
                    "not computable: " + claim.notComputable(),
                    Set.of(),
                    false);
        }
        Claim.From from = claim.from().get();
        Gathered source = gathered.computeIfAbsent(from.file().text(), text -> gather(from.file()));
        Set<Caveat> caveats = source.caveats();
        if (source.obstacle().isPresent()) {
            Gathered.Obstacle obstacle = source.obstacle().get();
            return unchecked(
                    claim,
                    Optional.empty(),
                    obstacle.reason(),
                    caveats,
                    obstacle.status() == Outcome.Status.FAILED && caveats.isEmpty());
        }
        String actual;
        try {
            boolean numeric = !(claim.expected() instanceof Expected.Exact);
            String cell = file(from, source).value(from, numeric);
            actual = numeric ? scaled(cell, claim.scale()) : cell;
        } catch (StepException notFound) {
            return unchecked(
                    claim, Optional.empty(), String.valueOf(notFound.getMessage()), caveats, caveats.isEmpty());
        }
        if (claim.expected() instanceof Expected.Exact text
                && !text.accepts(actual)
                && text.printed().matches(".*\\d.*")
                && Quantities.number(actual).isPresent()) {
            return unchecked(
                    claim,
                    Optional.of(actual),
                    "\"" + text.printed() + "\" is not understood as a number; write it like 1.5, 2e-16 or <0.001",
                    caveats,
                    true);
        }
        return caveats.isEmpty() ? compare(claim, actual) : unchecked(claim, Optional.of(actual), "", caveats, false);
    }

    private Gathered gather(Written file) {
        Gathered found = build.gather(file);
        if (build.isUnexplained(file)) {
            found.caveats()
                    .add(new Caveat(
                            Caveat.Kind.STEP,
                            file.text(),
                            "no step makes " + file.text() + ", so nothing was computed"));
        }
        return found;
    }

    private ResultFile file(Claim.From from, Gathered source) {
        if (source.files().size() != 1) {
            throw new StepException(from.file().text() + " must be one file, but is "
                    + source.files().size());
        }
        NeededFile file = source.files().values().iterator().next();
        return files.computeIfAbsent(
                file.location(),
                name -> new ResultFile(
                        new DataFile(layout.path(name), file.read(), file.columns()), layout.show(name)));
    }

    private static Verdict compare(Claim claim, String actual) {
        Verdict.Status status = claim.expected().accepts(actual) ? Verdict.Status.REPRODUCED : Verdict.Status.DIFFERS;
        String reason = "";
        if (claim.deviation().isPresent()) {
            Claim.Deviation deviation = claim.deviation().get();
            if (status == Verdict.Status.REPRODUCED) {
                reason = "it agrees, so its knownDeviation can be removed";
            } else if (deviation.value().accepts(actual)) {
                status = Verdict.Status.KNOWN_DEVIATION;
                reason = deviation.reason();
            } else {
                reason = "it has moved off its known deviation, "
                        + deviation.value().printed();
            }
        } else if (status == Verdict.Status.DIFFERS && claim.expected() instanceof Expected.Near near) {
            reason = "the tolerance is " + near.tolerance().stripTrailingZeros().toPlainString();
        }
        return new Verdict(claim, status, Optional.of(actual), reason, Set.of(), false);
    }

    private Verdict unchecked(Claim claim, Optional<String> actual, String cause, Set<Caveat> caveats, boolean broken) {
        String rests = described.computeIfAbsent(caveats, same -> Caveat.describe(same, 4));
        String reason = rests.contains(cause) ? rests : rests.isEmpty() ? cause : rests + "; " + cause;
        return new Verdict(claim, Verdict.Status.NOT_CHECKED, actual, reason, caveats, broken);
    }

    private static String scaled(String cell, BigDecimal scale) {
        return Quantities.number(Expected.bare(cell))
                .map(number -> number.multiply(scale).toString())
                .orElse(cell);
    }
}

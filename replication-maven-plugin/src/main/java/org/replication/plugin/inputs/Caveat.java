package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.replication.api.Mark;
import org.replication.plugin.setup.Words;

/**
 * Why a result is not comparable with the paper's. Caveats follow the graph from inputs to claims and exhibits.
 *
 * @param subject the input, parameter or step that it is about
 */
public record Caveat(Kind kind, String subject, String text) {
    public enum Kind {
        STAND_IN,
        ABSENT,
        PARTIAL,
        MODIFIED,
        /** Declared by a step, or found while it ran. */
        STEP,
        OVERRIDDEN
    }

    public static Caveat standIn(String input) {
        return new Caveat(Kind.STAND_IN, input, "input " + input + " is a synthetic stand-in");
    }

    /** Written out because a record's own costs a new JVM 25 ms to link, which a build with nothing to do would feel. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Caveat that
                && kind == that.kind
                && subject.equals(that.subject)
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return 31 * subject.hashCode() + text.hashCode();
    }

    /** What to print on a result that has these caveats. */
    public static Optional<Mark> mark(Collection<Caveat> caveats) {
        if (isSynthetic(caveats)) {
            return Optional.of(Mark.SYNTHETIC);
        }
        return caveats.isEmpty()
                ? Optional.empty()
                : Optional.of(new Mark(false, "NOT THE PAPER'S RESULTS: " + describe(caveats, 2)));
    }

    public static boolean isSynthetic(Collection<Caveat> caveats) {
        for (Caveat caveat : caveats) {
            if (caveat.kind == Kind.STAND_IN) {
                return true;
            }
        }
        return false;
    }

    /** The gravest first, stand-ins named together. */
    public static String describe(Collection<Caveat> caveats, int most) {
        if (caveats.isEmpty()) {
            return "";
        }
        List<String> texts = new ArrayList<>();
        List<String> standIns = caveats.stream()
                .filter(caveat -> caveat.kind == Kind.STAND_IN)
                .map(Caveat::subject)
                .sorted()
                .toList();
        if (!standIns.isEmpty()) {
            texts.add("rests on a synthetic stand-in for " + Words.some(standIns, 20));
        }
        caveats.stream()
                .filter(caveat -> caveat.kind != Kind.STAND_IN)
                .sorted(Comparator.comparing(Caveat::kind).thenComparing(Caveat::text))
                .forEach(caveat -> texts.add(caveat.text));
        return String.join("; ", texts.subList(0, Math.min(most, texts.size())))
                + (texts.size() > most ? "; and " + (texts.size() - most) + " more" : "");
    }
}

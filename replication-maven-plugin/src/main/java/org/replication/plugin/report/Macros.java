package org.replication.plugin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Latex;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Expected;
import org.replication.plugin.manifest.Quantities;

/** The computed numbers as LaTeX, so that a manuscript need not copy them by hand. */
final class Macros {
    private static final String HEAD = """
            % The computed numbers, rounded as the paper prints them. Write \\claim{ID} in the manuscript.
            % A value that is not the paper's is followed by a mark, and one that is lacking prints as ??.
            \\providecommand{\\claim}[1]{\\ifcsname claim:#1\\endcsname\\csname claim:#1\\endcsname\\else\\textbf{??}\\fi}
            """;

    private Macros() {}

    static String of(List<Verdict> verdicts) {
        StringBuilder tex = new StringBuilder(HEAD);
        for (Verdict verdict : verdicts) {
            if (verdict.actual().isPresent()) {
                String mark = verdict.caveats().isEmpty()
                        ? ""
                        : Caveat.isSynthetic(verdict.caveats()) ? "\\textbf{ [synthetic]}" : "\\textbf{ [not checked]}";
                tex.append("\\expandafter\\def\\csname claim:")
                        .append(verdict.claim().id().replaceAll("[^A-Za-z0-9_.:/ -]", "-"))
                        .append("\\endcsname{")
                        .append(value(verdict))
                        .append(mark)
                        .append("}\n");
            }
        }
        return tex.toString();
    }

    private static String value(Verdict verdict) {
        Optional<BigDecimal> number = verdict.actual().flatMap(Quantities::number);
        if (number.isEmpty() || verdict.claim().expected() instanceof Expected.Exact) {
            return Latex.escape(verdict.actual().orElse(""));
        }
        String digits = verdict.claim().expected() instanceof Expected.Near near
                ? number.get()
                        .setScale(near.value().scale(), RoundingMode.HALF_UP)
                        .toPlainString()
                : number.get().round(new MathContext(3)).toPlainString();
        return digits.replace("-", "\\ensuremath{-}");
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** Finds the rows whose outcome a fixed effect or an indicator foretells, so that its coefficient would be infinite. */
final class PerfectPrediction {
    private static final int ABOVE_LEAST = 1;
    private static final int BELOW_MOST = 2;
    private static final int VARIES = ABOVE_LEAST | BELOW_MOST;

    private final byte[] kinds;
    private final List<Factor> factors = new ArrayList<>();
    private final boolean[] out;

    /** @param out the rows dropped so far, which the caller goes on changing */
    PerfectPrediction(Settings settings, Formula formula, Data data, double @Nullable [] weights, boolean[] out) {
        this.out = out;
        double[] y = formula.outcome().values(data);
        Family family = settings.family;
        double most = family == Family.POISSON ? Double.POSITIVE_INFINITY : 1;
        boolean whole = family == Family.CONDITIONAL_LOGIT;
        kinds = new byte[y.length];
        int seen = 0;
        for (int i = 0; i < y.length; i++) {
            if (!out[i] && (weights == null || weights[i] > 0)) {
                if (y[i] < 0 || y[i] > most || (whole && y[i] != Math.rint(y[i]))) {
                    throw new StepException("The outcome \"" + formula.outcome().name() + "\" is " + y[i] + " in row "
                            + (i + 1) + ". For " + family.title + " it must be "
                            + (whole ? "0 or 1." : most == 1 ? "0, 1 or a share between them." : "0 or more."));
                }
                // Arithmetic in place of comparisons, whose outcome the processor cannot foresee.
                kinds[i] = (byte) (isPositive(y[i]) * ABOVE_LEAST | isPositive(most - y[i]) * BELOW_MOST);
                seen |= kinds[i];
            }
        }
        if (seen != 0 && seen != VARIES) {
            throw EstimationException.notIdentified(settings.cannotEstimate() + "The outcome is "
                    + (seen == ABOVE_LEAST ? 1 : 0) + " in every row used.");
        }
        if (!settings.keepZeroGroups) {
            formula.effects().forEach(names -> factors.add(data.factor(names)));
        }
        if (!whole) {
            formula.exogenous().forEach(term -> addIndicators(term, formula, data));
        }
    }

    private static int isPositive(double value) {
        return (int) (Double.doubleToRawLongBits(0 - value) >>> 63);
    }

    private void addIndicators(Term term, Formula formula, Data data) {
        if (term.isCategorical()
                && (formula.hasConstant() || term.equals(formula.exogenous().get(0)))) {
            factors.add(data.factor(term.parts().stream().map(Term.Part::name).toList()));
            return;
        }
        for (Regressor regressor : term.expand(data, formula.exogenous(), formula.hasConstant())) {
            double[] x = regressor.values(data);
            if (IntStream.range(0, x.length).allMatch(i -> out[i] || x[i] == 0 || x[i] == 1)) {
                // Without a constant, nothing can move the rows where the indicator is 0.
                int zero = formula.hasConstant() ? 0 : Integer.MIN_VALUE;
                factors.add(Factor.of(Arrays.stream(x)
                        .mapToInt(value -> value == 1 ? 1 : zero)
                        .toArray()));
            }
        }
    }

    /** One round: dropping these rows can leave another level with a constant outcome. */
    int dropWith(IntUnaryOperator drop) {
        int dropped = 0;
        for (Factor factor : factors) {
            int[] codes = factor.codes;
            byte[] seen = new byte[factor.levels + 1];
            seen[0] = VARIES;
            for (int i = 0; i < codes.length; i++) {
                if (!out[i]) {
                    seen[codes[i] + 1] |= kinds[i];
                }
            }
            if (IntStream.range(0, seen.length).anyMatch(level -> seen[level] != VARIES)) {
                for (int i = 0; i < codes.length; i++) {
                    dropped += seen[codes[i] + 1] == VARIES ? 0 : drop.applyAsInt(i);
                }
            }
        }
        return dropped;
    }
}

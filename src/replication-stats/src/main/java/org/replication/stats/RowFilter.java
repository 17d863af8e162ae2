package org.replication.stats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** Decides which rows a model uses. */
final class RowFilter {
    private final Settings settings;
    private final Formula formula;
    private final Data data;
    private final boolean[] out;
    private final boolean[] incomplete;
    private final double @Nullable [] weights;
    private int left;
    private int missing;
    private int zeroWeight;
    private int singletons;
    private int perfect;

    /** @param separated rows that an earlier attempt found to be predicted perfectly */
    RowFilter(Settings settings, Formula formula, Data data, int[] separated) {
        this.settings = settings;
        this.formula = formula;
        this.data = data;
        out = new boolean[data.size()];
        left = out.length;
        weights = settings.weights == null ? null : data.numbers(settings.weights);
        dropMissing();
        if (weights != null) {
            checkWeights(weights);
        }
        List<Factor> effects = formula.effects().stream().map(data::factor).toList();
        incomplete = settings.family == Family.LINEAR ? out : out.clone();
        for (int row : separated) {
            perfect += drop(row);
        }
        PerfectPrediction prediction =
                settings.family == Family.LINEAR ? null : new PerfectPrediction(settings, formula, data, weights, out);
        int foretold;
        do {
            if (settings.dropsSingletons() && !effects.isEmpty()) {
                singletons += dropSingletons(effects);
            }
            foretold = prediction == null ? 0 : prediction.dropWith(this::drop);
            perfect += foretold;
        } while (foretold > 0);
    }

    /** The rows kept, or null for all. */
    int @Nullable [] rows() {
        if (left == out.length) {
            return null;
        }
        int[] rows = new int[left];
        for (int i = 0, next = 0; next < rows.length; i++) {
            rows[next] = i;
            next += out[i] ? 0 : 1;
        }
        return rows;
    }

    /** The complete rows, or null if none of them was predicted perfectly. */
    int @Nullable [] beforePrediction() {
        return perfect == 0
                ? null
                : IntStream.range(0, out.length).filter(i -> !incomplete[i]).toArray();
    }

    Dropped dropped() {
        return new Dropped(missing, zeroWeight, singletons, perfect);
    }

    private int drop(int row) {
        if (out[row]) {
            return 0;
        }
        out[row] = true;
        left--;
        return 1;
    }

    private void dropMissing() {
        Set<Expression> numbers = new LinkedHashSet<>(formula.offsets());
        numbers.add(formula.outcome().expression());
        Set<List<String>> categories = new LinkedHashSet<>(formula.effects());
        categories.addAll(settings.clusters);
        for (Term term : formula.terms()) {
            for (Term.Part part : term.parts()) {
                if (part.expression() == null) {
                    categories.add(List.of(part.name()));
                } else {
                    numbers.add(part.expression());
                }
            }
        }
        numbers.forEach(this::dropMissing);
        for (List<String> names : categories) {
            Factor factor = data.factor(names);
            for (int i = 0; !factor.complete && i < out.length; i++) {
                missing += factor.codes[i] < 0 ? drop(i) : 0;
            }
        }
    }

    /** As in Stata, log(0) and 1/0 are missing; an infinite value in the data themselves is more likely a mistake. */
    private void dropMissing(Expression expression) {
        double[] values = expression.values(data);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                if (Double.isInfinite(values[i]) && expression instanceof Expression.Named column) {
                    throw new StepException("Column \"" + column.name() + "\" is infinite in row " + (i + 1)
                            + ". Correct it, or make it missing.");
                }
                missing += drop(i);
            }
        }
    }

    private void checkWeights(double[] values) {
        String what = "The weight \"" + settings.weights + "\"";
        Vectors.requireWeights(what, values);
        boolean dropZeros = settings.dropsZeroWeights();
        boolean whole = settings.hasFrequencies();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                missing += drop(i);
            } else if (dropZeros && values[i] == 0) {
                zeroWeight += drop(i);
            } else if (whole && values[i] != Math.rint(values[i])) {
                throw new StepException(what + " is " + values[i] + " in row " + (i + 1)
                        + ". Frequency weights must be whole numbers; use analytic or probability weights.");
            }
        }
    }

    /**
     * Dropping one singleton can make another. Each level keeps the exclusive or of its rows, which names the last one
     * left, so that a long chain of them still takes one pass.
     */
    private int dropSingletons(List<Factor> effects) {
        int[][] counts = new int[effects.size()][];
        int[][] last = new int[effects.size()][];
        for (int f = 0; f < counts.length; f++) {
            counts[f] = new int[effects.get(f).levels];
            last[f] = new int[effects.get(f).levels];
            tally(effects.get(f).codes, counts[f], last[f]);
        }
        IntArrayList pending = new IntArrayList();
        for (int f = 0; f < counts.length; f++) {
            for (int level = 0; level < counts[f].length; level++) {
                if (counts[f][level] == 1) {
                    pending.add(last[f][level]);
                }
            }
        }
        int before = left;
        while (!pending.isEmpty()) {
            int row = pending.popInt();
            boolean repeated = weights != null && settings.hasFrequencies() && weights[row] > 1;
            if (!repeated && drop(row) == 1) {
                for (int f = 0; f < counts.length; f++) {
                    int level = effects.get(f).codes[row];
                    last[f][level] ^= row;
                    if (--counts[f][level] == 1) {
                        pending.add(last[f][level]);
                    }
                }
            }
        }
        return before - left;
    }

    private void tally(int[] codes, int[] counts, int[] last) {
        for (int i = 0; i < codes.length; i++) {
            if (!out[i]) {
                counts[codes[i]]++;
                last[codes[i]] ^= i;
            }
        }
    }
}

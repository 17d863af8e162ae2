package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What a person has less to consume in a year, before using any savings: a sum of terms that fade as capital is rebuilt.
 */
public record Shortfall(List<Term> earnings, List<Term> pooledIncome, List<Term> rebuilding) {
    private static final double LONGEST = 1e4;

    /** {@code size * e^(-rate t)}. */
    public record Term(double size, double rate) {}

    public static double at(List<Term> terms, double time) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.size() * StrictMath.exp(-term.rate() * time);
        }
        return sum;
    }

    public double at(double time) {
        return time == Double.POSITIVE_INFINITY
                ? 0
                : at(earnings, time) + at(pooledIncome, time) + at(rebuilding, time);
    }

    /** How long funds can hold the shortfall flat at the level to which it falls by then; infinite if they cover it. */
    double fundsLast(double funds) {
        if (funds <= 0) {
            return 0;
        }
        List<Term> all = new ArrayList<>(pooledIncome);
        all.addAll(earnings);
        all.addAll(rebuilding);
        Term[] terms = all.toArray(new Term[0]);
        double whole = 0;
        for (Term term : terms) {
            whole += term.size() / term.rate();
        }
        if (whole <= funds) {
            return Double.POSITIVE_INFINITY;
        }
        for (double high = 1; high < LONGEST; high *= 4) {
            if (needed(terms, high) >= funds) {
                return Roots.between(0, high, time -> needed(terms, time) - funds);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double needed(Term[] terms, double time) {
        double sum = 0;
        for (Term term : terms) {
            double left = StrictMath.exp(-term.rate() * time);
            sum += term.size() * ((1 - left) / term.rate() - time * left);
        }
        return sum;
    }
}

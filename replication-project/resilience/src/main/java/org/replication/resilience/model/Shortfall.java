package org.replication.resilience.model;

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
        if (whole(earnings) + whole(pooledIncome) + whole(rebuilding) <= funds || needed(LONGEST) <= funds) {
            return Double.POSITIVE_INFINITY;
        }
        double high = 1;
        while (needed(high) < funds) {
            high = Math.min(4 * high, LONGEST);
        }
        return Roots.between(0, high, time -> needed(time) - funds);
    }

    private double needed(double time) {
        return needed(earnings, time) + needed(pooledIncome, time) + needed(rebuilding, time);
    }

    private static double needed(List<Term> terms, double time) {
        double sum = 0;
        for (Term term : terms) {
            double left = StrictMath.exp(-term.rate() * time);
            sum += term.size() * ((1 - left) / term.rate() - time * left);
        }
        return sum;
    }

    private static double whole(List<Term> terms) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.size() / term.rate();
        }
        return sum;
    }
}

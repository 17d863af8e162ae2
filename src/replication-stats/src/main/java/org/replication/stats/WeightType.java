package org.replication.stats;

/** What a weight means, in Stata's terms. */
public enum WeightType {
    /** {@code aweight}, and R's {@code weights}: N counts rows. */
    ANALYTIC,
    /** {@code pweight}: as analytic, but errors are at least robust. */
    PROBABILITY,
    /** {@code fweight}: a row stands for that many equal rows. */
    FREQUENCY,
    /** {@code iweight}: multiplies the row's log-likelihood as it is. Not for least squares. */
    IMPORTANCE
}

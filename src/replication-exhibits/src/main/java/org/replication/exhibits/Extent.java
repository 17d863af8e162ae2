package org.replication.exhibits;

/** The least and greatest of the finite numbers seen so far. */
final class Extent {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    boolean whole = true;

    Extent add(double... values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
                whole &= value == Math.rint(value);
            }
        }
        return this;
    }

    Extent add(Extent other) {
        whole &= other.whole;
        return add(other.low, other.high);
    }

    /** A copy of which this share, or half at most, lies below the lowest number. */
    Extent lowered(double share) {
        double kept = 1 - Math.min(0.5, share);
        Extent copy = new Extent().add(this);
        return share > 0 ? copy.add(high - (high - low) / kept) : copy;
    }

    boolean isEmpty() {
        return low > high;
    }
}

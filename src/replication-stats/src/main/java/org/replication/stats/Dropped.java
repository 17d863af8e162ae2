package org.replication.stats;

/** How many rows left the estimation sample, and why. */
public record Dropped(int missing, int zeroWeight, int singletons, int perfectlyPredicted) {
    public int total() {
        return missing + zeroWeight + singletons + perfectlyPredicted;
    }

    @Override
    public String toString() {
        return missing + " with a missing value, " + zeroWeight + " of zero weight, " + singletons + " singletons, "
                + perfectlyPredicted + " perfectly predicted";
    }
}

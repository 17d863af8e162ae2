package org.replication.exhibits;

import java.util.Arrays;
import org.replication.api.StepException;

/** Checks on what a study passes in. */
final class Require {
    private Require() {}

    static void that(boolean holds, String complaint) {
        if (!holds) {
            throw new StepException(complaint);
        }
    }

    static void positive(double value, String what) {
        that(value > 0 && Double.isFinite(value), what + " must be a number above 0, but is " + value + ".");
    }

    static void ascending(double[] values, String what) {
        boolean ascends = values.length >= 2;
        for (int i = 1; i < values.length; i++) {
            ascends &= values[i] > values[i - 1];
        }
        that(ascends, what + " must be two or more ascending numbers, but are " + Arrays.toString(values) + ".");
    }

    static void sameLength(String what, int length, String other, int otherLength) {
        that(
                length == otherLength,
                "An exhibit got " + length + " of " + what + " but " + otherLength + " of " + other
                        + ". Give as many of each, with NaN for a missing number.");
    }
}

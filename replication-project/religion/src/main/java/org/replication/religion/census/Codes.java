package org.replication.religion.census;

/** Census variables are small whole numbers that are never negative, which leaves -1 free to mean "not known". */
public final class Codes {
    public static final int MISSING = -1;

    private Codes() {}

    public static boolean known(int code) {
        return code != MISSING;
    }

    /** The mean of known values, with halves going to the even number as they do in R. */
    public static int roundedMean(int sum, int count) {
        return count == 0 ? MISSING : (int) Math.rint(sum / (double) count);
    }

    /** The code as a cell of a result table, where NaN is written as an empty field. */
    public static Number cell(int code) {
        if (known(code)) {
            return code;
        }
        return Double.NaN;
    }
}

package org.replication.stats;

/** The kernels of Stata's {@code lpoly}. */
public enum Kernel {
    /** Stata's default, which reaches the square root of 5 bandwidths to each side. */
    EPANECHNIKOV,
    /** The Epanechnikov kernel that reaches one bandwidth. */
    EPAN2,
    BIWEIGHT,
    COSINE,
    GAUSSIAN,
    PARZEN,
    RECTANGLE,
    TRIANGLE;

    /** Up to a constant factor, at z bandwidths from the point. */
    double weight(double z) {
        double a = Math.abs(z);
        if (a >= reach()) {
            return 0;
        }
        return switch (this) {
            case EPANECHNIKOV -> 1 - a * a / 5;
            case EPAN2 -> 1 - a * a;
            case BIWEIGHT -> (1 - a * a) * (1 - a * a);
            case COSINE -> 1 + Math.cos(2 * Math.PI * a);
            case GAUSSIAN -> Math.exp(-a * a / 2);
            case PARZEN -> a <= 0.5 ? 1 - 6 * a * a * (1 - a) : 2 * Math.pow(1 - a, 3);
            case RECTANGLE -> 1;
            case TRIANGLE -> 1 - a;
        };
    }

    double reach() {
        return switch (this) {
            case EPANECHNIKOV -> Math.sqrt(5);
            case COSINE -> 0.5;
            case GAUSSIAN -> 38;
            default -> 1;
        };
    }
}

package org.replication.stats;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/** How an outcome's likelihood depends on the linear index. */
enum Link {
    LOGIT {
        @Override
        void derivatives(double[] y, double[] index, double[] scores, double[] curvatures) {
            for (int i = 0; i < y.length; i++) {
                // Both probabilities are found directly, since 1 - p loses all digits in the tail.
                double odds = Math.exp(Math.min(index[i], LARGEST_INDEX));
                double failure = 1 / (1 + odds);
                double success = odds * failure;
                scores[i] = y[i] * failure - (1 - y[i]) * success;
                curvatures[i] = success * failure;
            }
        }

        @Override
        double logLikelihood(double y, double index) {
            return y * index - Math.max(index, 0) - Math.log1p(Math.exp(-Math.abs(index)));
        }

        @Override
        double mean(double index) {
            return 1 / (1 + Math.exp(-index));
        }

        @Override
        double slope(double index) {
            return mean(index) * mean(-index);
        }

        @Override
        double bend(double index) {
            return slope(index) * (1 - 2 * mean(index));
        }

        @Override
        double indexOf(double mean) {
            return Math.log(mean / (1 - mean));
        }
    },
    PROBIT {
        @Override
        void derivatives(double[] y, double[] index, double[] scores, double[] curvatures) {
            for (int i = 0; i < y.length; i++) {
                double up = y[i] > 0 ? mills(index[i]) : 0;
                double down = y[i] < 1 ? mills(-index[i]) : 0;
                scores[i] = y[i] * up - (1 - y[i]) * down;
                curvatures[i] = y[i] * up * (up + index[i]) + (1 - y[i]) * down * (down - index[i]);
            }
        }

        /** The normal density over the probability below z. */
        private double mills(double z) {
            return Math.sqrt(2 / Math.PI) / Erfcx.value(-z / Math.sqrt(2));
        }

        private double logBelow(double z) {
            return z > 0 ? Math.log1p(-mean(-z)) : Math.log(Erfcx.value(-z / Math.sqrt(2)) / 2) - z * z / 2;
        }

        @Override
        double logLikelihood(double y, double index) {
            return (y > 0 ? y * logBelow(index) : 0) + (y < 1 ? (1 - y) * logBelow(-index) : 0);
        }

        @Override
        double mean(double index) {
            return Distributions.normalBelow(index);
        }

        @Override
        double slope(double index) {
            return Distributions.normalDensity(index);
        }

        @Override
        double bend(double index) {
            return -index * slope(index);
        }

        @Override
        double indexOf(double mean) {
            return Distributions.normalQuantile(mean);
        }
    },
    POISSON {
        @Override
        void derivatives(double[] y, double[] index, double[] scores, double[] curvatures) {
            for (int i = 0; i < y.length; i++) {
                curvatures[i] = Math.exp(index[i]);
                scores[i] = y[i] - curvatures[i];
            }
        }

        @Override
        double logLikelihood(double y, double index) {
            return (y == 0 ? 0 : y * index - LogGamma.value(y + 1)) - Math.exp(index);
        }

        @Override
        double mean(double index) {
            return Math.exp(index);
        }

        @Override
        double slope(double index) {
            return Math.exp(index);
        }

        @Override
        double bend(double index) {
            return Math.exp(index);
        }

        @Override
        double indexOf(double mean) {
            return Math.log(mean);
        }
    };

    private static final double LARGEST_INDEX = 700;

    /** Each row's first derivative, and its second with the sign changed. */
    abstract void derivatives(double[] y, double[] index, double[] scores, double[] curvatures);

    abstract double logLikelihood(double y, double index);

    abstract double mean(double index);

    /** The first derivative of the mean. */
    abstract double slope(double index);

    /** The second derivative of the mean. */
    abstract double bend(double index);

    abstract double indexOf(double mean);

    double logLikelihood(double[] y, double[] index, double @Nullable [] weights) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            double weight = weights == null ? 1 : weights[i];
            sum += weight == 0 ? 0 : weight * logLikelihood(y[i], index[i]);
        }
        return sum;
    }
}

package org.replication.stats;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The moments of the sum of x over a subset of k rows, drawn with probability proportional to the product of exp(index).
 *
 * <p>Rows are added one at a time, as in the recursion for elementary symmetric polynomials (Gail, Lubin and Rubinstein
 * 1981). Only ratios of successive polynomials are kept, so groups of any size neither overflow nor underflow.
 */
final class SubsetMoments {
    private final int p;
    private final int pairs;
    private final double[] ratios;
    private final double[] means;
    private final double[] covariances;
    private final double[] gap;
    private int size;
    private int rows;

    SubsetMoments(int columns, int largestSubset) {
        p = columns;
        pairs = p * (p + 1) / 2;
        ratios = new double[largestSubset + 1];
        means = new double[(largestSubset + 1) * p];
        covariances = new double[(largestSubset + 1) * pairs];
        gap = new double[p];
    }

    void reset(int subsetSize) {
        size = subsetSize;
        rows = 0;
        Arrays.fill(ratios, 0, size + 1, 0);
        Arrays.fill(means, 0, (size + 1) * p, 0);
        Arrays.fill(covariances, 0, (size + 1) * pairs, 0);
    }

    /** Adds the row whose regressors start at {@code x[from]}. */
    void add(double index, double[] x, int from) {
        double odds = Math.exp(Math.max(-700, Math.min(700, index)));
        rows++;
        for (int j = Math.min(rows, size); j >= 1; j--) {
            double total = ratios[j] + odds;
            double in = odds / total;
            double out = ratios[j] / total;
            ratios[j] = j == 1 ? total : total * (ratios[j - 1] / (ratios[j - 1] + odds));
            for (int a = 0, pair = j * pairs; a < p; a++) {
                gap[a] = means[(j - 1) * p + a] + x[from + a] - means[j * p + a];
                means[j * p + a] += in * gap[a];
                for (int b = 0; b <= a; b++, pair++) {
                    covariances[pair] =
                            out * covariances[pair] + in * (covariances[pair - pairs] + out * gap[a] * gap[b]);
                }
            }
        }
    }

    /** The logarithm of the sum over all subsets. */
    double logTotal() {
        double sum = 0;
        for (int j = 1; j <= size; j++) {
            sum += Math.log(ratios[j]);
        }
        return sum;
    }

    double mean(int a) {
        return means[size * p + a];
    }

    void addCovarianceTo(DMatrixRMaj sum, double weight) {
        for (int a = 0, pair = size * pairs; a < p; a++) {
            for (int b = 0; b <= a; b++, pair++) {
                sum.add(a, b, weight * covariances[pair]);
                sum.set(b, a, sum.get(a, b));
            }
        }
    }
}

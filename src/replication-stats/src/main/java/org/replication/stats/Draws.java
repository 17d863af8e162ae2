package org.replication.stats;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The random numbers of one round, which depend only on the seed and the round's number. For one thread. */
public final class Draws {
    private final int round;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Draws(long seed, int round) {
        this.round = round;
        // Seed and round are mixed one after the other, so that neighbouring seeds share no stream.
        long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
        UniformRandomProvider seeds = RandomSource.SPLIT_MIX_64.create(mixed + round);
        random = RandomSource.XO_SHI_RO_256_PP.create(seeds.longs(4).toArray());
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** A stream outside any run of rounds. */
    public static Draws seeded(long seed) {
        return new Draws(seed, 0);
    }

    /** This round's number, from 0. */
    public int round() {
        return round;
    }

    /** From 0 to below 1. */
    public double uniform() {
        return random.nextDouble();
    }

    public double normal() {
        return gaussian.sample();
    }

    /** A whole number from 0 to below the bound. */
    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** A bootstrap sample: {@code size} row numbers, drawn with replacement. */
    public int[] rows(int size) {
        int[] rows = new int[size];
        Arrays.setAll(rows, unused -> random.nextInt(size));
        return rows;
    }

    /** A bootstrap sample as the number of times that each row is drawn. */
    public int[] counts(int size) {
        int[] counts = new int[size];
        for (int i = 0; i < size; i++) {
            counts[random.nextInt(size)]++;
        }
        return counts;
    }

    /** The same counts, ready to serve as frequency weights. */
    public double[] weights(int size) {
        return Variable.widen(counts(size));
    }

    /** A cluster bootstrap sample: for each row, the number of times that its cluster is drawn. */
    public double[] clusterWeights(Data data, String cluster) {
        Factor clusters = data.factor(FormulaParser.combination(cluster));
        int[] counts = counts(clusters.levels);
        return Arrays.stream(clusters.codes)
                .mapToDouble(code -> code < 0 ? Double.NaN : counts[code])
                .toArray();
    }

    /** The numbers from 0 to below {@code size}, in random order. */
    public int[] permutation(int size) {
        return ArraySampler.shuffle(random, Matrices.range(0, size));
    }

    /** A copy of the values in random order. */
    public double[] shuffled(double[] values) {
        return ArraySampler.shuffle(random, values.clone());
    }

    /** A copy in which values change places only within a stratum. Rows without a stratum keep theirs. */
    public double[] shuffledWithin(double[] values, Data data, String strata) {
        Factor factor = data.factor(FormulaParser.combination(strata));
        Vectors.requireLength("The column to shuffle", values.length, data.size());
        int[] next = new int[factor.levels + 1];
        Arrays.stream(factor.codes).filter(code -> code >= 0).forEach(code -> next[code + 1]++);
        Arrays.parallelPrefix(next, Integer::sum);
        int[] first = next.clone();
        int[] rows = new int[values.length];
        double[] shuffled = values.clone();
        for (int i = 0; i < values.length; i++) {
            int code = factor.codes[i];
            if (code >= 0) {
                rows[next[code]++] = i;
                int other = rows[first[code] + random.nextInt(next[code] - first[code])];
                shuffled[i] = shuffled[other];
                shuffled[other] = values[i];
            }
        }
        return shuffled;
    }

    /** The generator itself, for the samplers of Commons RNG and Commons Statistics. */
    public UniformRandomProvider generator() {
        return random;
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The normal equations of the smaller factors once the largest is eliminated exactly (their Schur complement). Solved
 * by a Cholesky factor where that is cheap, and otherwise by conjugate gradients.
 */
final class ReducedSystem {
    static final int MOST_DENSE_LEVELS = 3000;
    /** Well connected effects converge in fewer, with only the diagonal as preconditioner. */
    private static final int PLAIN_ITERATIONS = 25;

    private final Crossing crossing;
    private final double[] cellWeights;
    private final double[] inverseGroupWeights;
    private final Lazy<double[]> inverseDiagonal = new Lazy<>(this::invertDiagonal);
    private final Lazy<SemidefiniteCholesky> factor = new Lazy<>(() -> new SemidefiniteCholesky(assemble()));
    private final Lazy<List<SampledCholesky>> graphs = new Lazy<>(this::factorGraphs);
    /** How many iterations cost as much as the factor. */
    private final double factorCost;

    private final boolean direct;

    /** @param solves how many right-hand sides to expect */
    ReducedSystem(Crossing crossing, double[] cellWeights, double[] inverseGroupWeights, int solves) {
        this.crossing = crossing;
        this.cellWeights = cellWeights;
        this.inverseGroupWeights = inverseGroupWeights;
        int levels = crossing.smallLevels;
        int factors = crossing.levelsOf.length;
        double iteration = 2.0 * crossing.combinations.levels * factors + 5.0 * levels;
        double work = Math.pow(levels, 3) / 12;
        for (int g : crossing.movers) {
            double cells = crossing.firstCell[g + 1] - crossing.firstCell[g];
            double touched = Math.min(levels, cells * factors);
            iteration += 2 * cells + 10;
            work += touched * touched / 2;
        }
        factorCost = levels > MOST_DENSE_LEVELS ? Double.POSITIVE_INFINITY : work / iteration;
        direct = factorCost < solves * (factors == 1 ? 5.0 : 25.0);
    }

    int rank() {
        return factor.get().rank();
    }

    /** @param squares the weighted sum of squares against which to judge the error */
    double[] solve(double[] right, double squares) {
        if (!direct) {
            ConjugateGradients iterations = new ConjugateGradients(this::multiply, right, squares);
            int limit = (int) Math.min(factorCost, 100_000);
            if (iterations.run(residual -> Vectors.times(residual, inverseDiagonal.get()), PLAIN_ITERATIONS)
                    || (limit > 4 * PLAIN_ITERATIONS && iterations.run(this::precondition, limit))) {
                return iterations.solution();
            }
            if (Double.isInfinite(factorCost)) {
                throw EstimationException.notConverged("The fixed effects did not converge in " + limit
                        + " iterations: very few rows, or very small weights, connect their levels.");
            }
        }
        return factor.get().solve(right);
    }

    /** With the groups, each smaller factor alone makes a graph, and its block of the system is that graph's Laplacian. */
    private List<SampledCholesky> factorGraphs() {
        List<SampledCholesky> factors = new ArrayList<>();
        Shares shares = new Shares();
        for (int f = 0; f < crossing.levelsOf.length; f++) {
            int from = crossing.offsets[f];
            int size = crossing.offsets[f + 1] - from;
            SampledCholesky graph = new SampledCholesky(size);
            double[] weights = new double[size];
            int[] around = new int[size];
            for (int g : crossing.movers) {
                shares.load(g);
                int count = 0;
                for (int i = 0; i < shares.count; i++) {
                    int level = shares.levels[i] - from;
                    if (level >= 0 && level < size) {
                        around[count++] = level;
                        weights[level] = shares.weights[level + from];
                    }
                }
                graph.addStar(Arrays.copyOf(around, count), weights);
            }
            graph.factor();
            factors.add(graph);
        }
        return factors;
    }

    private double[] precondition(double[] residual) {
        double[] solved = residual.clone();
        for (int f = 0; f < crossing.levelsOf.length; f++) {
            graphs.get().get(f).solve(solved, crossing.offsets[f]);
        }
        return solved;
    }

    private double[] multiply(double[] levels) {
        double[] in = new double[crossing.combinations.levels];
        double[] out = new double[in.length];
        crossing.gather(levels, in);
        int[] combinationOf = crossing.combinationOf;
        for (int g : crossing.movers) {
            int from = crossing.firstCell[g];
            int to = crossing.firstCell[g + 1];
            double mean = 0;
            for (int cell = from; cell < to; cell++) {
                mean += cellWeights[cell] * in[combinationOf[cell]];
            }
            mean *= inverseGroupWeights[g];
            for (int cell = from; cell < to; cell++) {
                out[combinationOf[cell]] += cellWeights[cell] * (in[combinationOf[cell]] - mean);
            }
        }
        double[] product = new double[levels.length];
        crossing.scatter(out, product);
        return product;
    }

    /** The weight of each level within one group. */
    private final class Shares {
        final double[] weights = new double[crossing.smallLevels];
        final int[] levels = new int[crossing.smallLevels];
        int count;
        double total;

        void load(int group) {
            for (int i = 0; i < count; i++) {
                weights[levels[i]] = 0;
            }
            count = 0;
            total = 0;
            for (int cell = crossing.firstCell[group]; cell < crossing.firstCell[group + 1]; cell++) {
                double weight = cellWeights[cell];
                total += weight;
                for (int f = 0; weight > 0 && f < crossing.levelsOf.length; f++) {
                    int level = crossing.levelsOf[f][crossing.combinationOf[cell]];
                    if (weights[level] == 0) {
                        levels[count++] = level;
                    }
                    weights[level] += weight;
                }
            }
        }

        /** Exactly 0 for a level that holds the whole group, as the sums are taken in the same order. */
        double diagonal(int level) {
            return weights[level] * (total - weights[level]) / total;
        }
    }

    private double[] invertDiagonal() {
        double[] diagonal = new double[crossing.smallLevels];
        Shares shares = new Shares();
        for (int g : crossing.movers) {
            shares.load(g);
            for (int i = 0; i < shares.count; i++) {
                diagonal[shares.levels[i]] += shares.diagonal(shares.levels[i]);
            }
        }
        return Arrays.stream(diagonal).map(d -> d > 0 ? 1 / d : 0).toArray();
    }

    /** The lower triangle. Each pair is first added on whichever side comes to hand. */
    private double[][] assemble() {
        int size = crossing.smallLevels;
        double[][] matrix = new double[size][size];
        double[] moving = new double[crossing.combinations.levels];
        Shares shares = new Shares();
        double[] packed = new double[size];
        for (int g : crossing.movers) {
            shares.load(g);
            for (int i = 0; i < shares.count; i++) {
                int level = shares.levels[i];
                double[] row = matrix[level];
                packed[i] = shares.weights[level];
                double share = packed[i] / shares.total;
                for (int j = 0; j < i; j++) {
                    row[shares.levels[j]] -= share * packed[j];
                }
                row[level] += shares.diagonal(level);
            }
            for (int cell = crossing.firstCell[g]; cell < crossing.firstCell[g + 1]; cell++) {
                moving[crossing.combinationOf[cell]] += cellWeights[cell];
            }
        }
        for (int f = 1; f < crossing.levelsOf.length; f++) {
            for (int h = 0; h < f; h++) {
                for (int c = 0; c < moving.length; c++) {
                    matrix[crossing.levelsOf[f][c]][crossing.levelsOf[h][c]] += moving[c];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] += matrix[j][i];
            }
        }
        return matrix;
    }
}

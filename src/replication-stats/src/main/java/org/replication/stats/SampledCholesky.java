package org.replication.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sparse approximate factor of a graph's Laplacian, to precondition poorly connected fixed effects (Kyng and Sachdeva
 * 2016; Gao, Kyng and Spielman 2023).
 *
 * <p>Eliminating a vertex would join all its neighbours in pairs. A random tree with the same expected weights takes
 * the place of those pairs, so the graph never grows. The seed is fixed, and only the speed depends on it.
 */
final class SampledCholesky {
    private final Draws draws = Draws.seeded(0);
    private final int[] lastEdge;
    private final int[] degrees;
    private final IntArrayList earlierEdge = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList edgeWeights = new DoubleArrayList();

    private final IntArrayList order = new IntArrayList();
    private final IntArrayList columnStarts = IntArrayList.of(0);
    private final IntArrayList neighbours = new IntArrayList();
    private final DoubleArrayList shares = new DoubleArrayList();
    private final double[] inversePivots;

    SampledCholesky(int vertices) {
        lastEdge = new int[vertices];
        Arrays.fill(lastEdge, -1);
        degrees = new int[vertices];
        inversePivots = new double[vertices];
    }

    /** Adds what is left when a vertex with these neighbours is eliminated. */
    void addStar(int[] around, double[] weightByVertex) {
        double[] weights = Vectors.select(weightByVertex, around);
        int[] rank = Matrices.range(0, around.length);
        DoubleArrays.quickSortIndirect(rank, weights);
        double[] cumulative = Vectors.select(weights, rank);
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        int last = around.length - 1;
        for (int i = 0; i < last; i++) {
            double heavier = cumulative[last] - cumulative[i];
            int found = Arrays.binarySearch(cumulative, i + 1, last, cumulative[i] + draws.uniform() * heavier);
            int other = around[rank[found < 0 ? -found - 1 : found]];
            double weight = weights[rank[i]] * (heavier / cumulative[last]);
            link(around[rank[i]], other, weight);
            link(other, around[rank[i]], weight);
        }
    }

    private void link(int from, int to, double weight) {
        earlierEdge.add(lastEdge[from]);
        lastEdge[from] = ends.size();
        ends.add(to);
        edgeWeights.add(weight);
        degrees[from]++;
    }

    /** Eliminates the vertices, those with the fewest edges first. */
    void factor() {
        LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
        IntStream.range(0, degrees.length).forEach(v -> queue.enqueue((long) degrees[v] << 32 | v));
        boolean[] done = new boolean[degrees.length];
        double[] weights = new double[degrees.length];
        while (!queue.isEmpty()) {
            long entry = queue.dequeueLong();
            int vertex = (int) entry;
            if (!done[vertex] && degrees[vertex] == entry >>> 32) {
                done[vertex] = true;
                for (int neighbour : eliminate(vertex, done, weights)) {
                    weights[neighbour] = 0;
                    queue.enqueue((long) degrees[neighbour] << 32 | neighbour);
                }
            }
        }
    }

    private int[] eliminate(int vertex, boolean[] done, double[] weights) {
        IntArrayList found = new IntArrayList();
        double total = 0;
        for (int edge = lastEdge[vertex]; edge >= 0; edge = earlierEdge.getInt(edge)) {
            int end = ends.getInt(edge);
            if (!done[end] && edgeWeights.getDouble(edge) > 0) {
                if (weights[end] == 0) {
                    found.add(end);
                }
                weights[end] += edgeWeights.getDouble(edge);
                total += edgeWeights.getDouble(edge);
                degrees[end]--;
            }
        }
        int[] around = found.toIntArray();
        for (int neighbour : around) {
            neighbours.add(neighbour);
            shares.add(weights[neighbour] / total);
        }
        order.add(vertex);
        columnStarts.add(neighbours.size());
        inversePivots[vertex] = total > 0 ? 1 / total : 0;
        addStar(around, weights);
        return around;
    }

    /** Solves in place, for the vertices that start at {@code x[from]}. */
    void solve(double[] x, int from) {
        int[] starts = columnStarts.elements();
        int[] targets = neighbours.elements();
        double[] factors = shares.elements();
        for (int step = 0; step < order.size(); step++) {
            double value = x[from + order.getInt(step)];
            for (int i = starts[step]; i < starts[step + 1]; i++) {
                x[from + targets[i]] += factors[i] * value;
            }
        }
        for (int step = order.size() - 1; step >= 0; step--) {
            int vertex = order.getInt(step);
            double value = x[from + vertex] * inversePivots[vertex];
            for (int i = starts[step]; i < starts[step + 1]; i++) {
                value += factors[i] * x[from + targets[i]];
            }
            x[from + vertex] = value;
        }
    }
}

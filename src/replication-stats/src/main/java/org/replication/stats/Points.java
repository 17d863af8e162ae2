package org.replication.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** The complete points of a scatter, sorted by x, and weighted polynomials through some of them. */
final class Points {
    final double[] x;
    final double[] y;
    final double[] weights;
    /** Where each point stood in the input. */
    final int[] rows;

    /** A local fit's value and slope at its centre, as multipliers of y from the point {@code from} on. */
    static final class Operator {
        final int from;
        final double[] value;
        final double[] slope;
        final boolean fullRank;

        Operator(int from, double[] value, double[] slope, boolean fullRank) {
            this.from = from;
            this.value = value;
            this.slope = slope;
            this.fullRank = fullRank;
        }

        double valueOf(double[] y) {
            return Vectors.dot(value, 0, y, from, value.length);
        }

        double slopeOf(double[] y) {
            return Vectors.dot(slope, 0, y, from, slope.length);
        }
    }

    Points(double[] allX, double[] allY, double @Nullable [] allWeights) {
        CompleteRows complete = new CompleteRows(List.of(allX, allY), allWeights);
        if (complete.size() == 0) {
            throw EstimationException.tooFew("There is nothing to smooth: no point has x, y and a positive weight.");
        }
        if (complete.columns.stream().anyMatch(column -> Double.isInfinite(Vectors.largest(column)))) {
            throw new StepException("A point to smooth is infinite. Correct it, or make it missing.");
        }
        int[] order = Matrices.range(0, complete.size());
        DoubleArrays.radixSortIndirect(order, complete.columns.get(0), true);
        x = Vectors.select(complete.columns.get(0), order);
        y = Vectors.select(complete.columns.get(1), order);
        weights = Vectors.select(complete.weights, order);
        rows = Arrays.stream(order).map(i -> complete.rows[i]).toArray();
    }

    int size() {
        return x.length;
    }

    /** The first point at or beyond a value. */
    int firstFrom(double value) {
        int low = 0;
        int high = x.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The distance to the farthest of the nearest {@code count} points. */
    double radius(double centre, int count) {
        int low = 0;
        int high = x.length - count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (centre - x[middle] > x[middle + count] - centre) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Math.max(centre - x[low], x[low + count - 1] - centre);
    }

    /**
     * Fits by polynomials made orthogonal under the local weights, up to the highest degree that the points support.
     *
     * @param kernel of the distance as a share of the radius, from -1 to 1
     * @return null if no point has weight
     */
    @Nullable
    Operator fit(double centre, double radius, DoubleUnaryOperator kernel, double[] rowWeights, int degree) {
        int from = firstFrom(centre - radius);
        int size = firstFrom(Math.nextUp(centre + radius)) - from;
        double scale = radius > 0 ? 1 / radius : 0;
        double[] u = IntStream.range(from, from + size)
                .mapToDouble(i -> (x[i] - centre) * scale)
                .toArray();
        double[] w = IntStream.range(0, size)
                .mapToDouble(i -> rowWeights[from + i] * kernel.applyAsDouble(u[i]))
                .toArray();
        double[] value = new double[size];
        double[] slope = new double[size];
        // Two more places carry each polynomial's value and slope at the centre through the same arithmetic.
        List<double[]> basis = new ArrayList<>();
        double[] next = Vectors.filled(size + 2, 1);
        next[size + 1] = 0;
        while (basis.size() <= degree) {
            double before = inner(next, next, w);
            for (int pass = 0; pass < 2; pass++) {
                for (double[] earlier : basis) {
                    Vectors.addScaled(next, -inner(next, earlier, w), earlier);
                }
            }
            double squares = inner(next, next, w);
            if (!(squares > 1e-20 * before)) {
                break;
            }
            double[] unit = Arrays.stream(next).map(v -> v / Math.sqrt(squares)).toArray();
            basis.add(unit);
            for (int i = 0; i < size; i++) {
                value[i] += w[i] * unit[i] * unit[size];
                slope[i] += w[i] * unit[i] * unit[size + 1] * scale;
                next[i] = unit[i] * u[i];
            }
            next[size] = 0;
            next[size + 1] = unit[size];
        }
        return basis.isEmpty() ? null : new Operator(from, value, slope, basis.size() > degree);
    }

    private static double inner(double[] a, double[] b, double[] w) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum += w[i] * a[i] * b[i];
        }
        return sum;
    }

    static double tricube(double u) {
        double inside = Math.max(0, 1 - Math.abs(u * u * u));
        return inside * inside * inside;
    }
}

package org.replication.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;

/** Loess under given weights, as a linear function of the outcome (Cleveland and Grosse 1991). */
final class LoessSurface {
    /** A cell is split while it holds more than this share of a neighbourhood's points. */
    private static final double CELL = 0.2;

    private final Loess settings;
    private final Points points;
    private final double[] weights;
    private final int neighbours;
    private final double[] vertices;
    private final List<Points.Operator> atVertices;
    private final double[] values;
    private final double[] slopes;

    LoessSurface(Loess settings, Points points, double[] weights) {
        this.settings = settings;
        this.points = points;
        this.weights = weights;
        neighbours = (int) Math.min(points.size(), points.size() * settings.span + 1e-5);
        if (neighbours <= settings.degree) {
            throw EstimationException.tooFew("A span of " + settings.span + " takes " + neighbours + " of "
                    + points.size() + " points, too few for loess of degree " + settings.degree + ". Widen the span.");
        }
        vertices = settings.direct ? new double[0] : findVertices();
        atVertices = Arrays.stream(vertices).mapToObj(this::local).toList();
        values = atVertices.stream()
                .mapToDouble(local -> local.valueOf(points.y))
                .toArray();
        slopes = atVertices.stream()
                .mapToDouble(local -> local.slopeOf(points.y))
                .toArray();
    }

    boolean covers(double x) {
        return settings.direct ? Double.isFinite(x) : x >= points.x[0] && x <= points.x[points.size() - 1];
    }

    double at(double x) {
        return settings.direct ? local(x).valueOf(points.y) : Hermite.at(vertices, values, slopes, x);
    }

    /** What the points {@code from} to {@code to} each contribute, per unit of their outcome, to the smooth at x. */
    double[] multipliers(double x, int from, int to) {
        double[] multipliers = new double[to - from];
        if (settings.direct) {
            add(multipliers, from, local(x), 1, 0);
        } else {
            int cell = Hermite.cell(vertices, x);
            double[] basis = Hermite.basis(vertices[cell], vertices[cell + 1], x);
            add(multipliers, from, atVertices.get(cell), basis[0], basis[1]);
            add(multipliers, from, atVertices.get(cell + 1), basis[2], basis[3]);
        }
        return multipliers;
    }

    private static void add(double[] sum, int from, Points.Operator local, double ofValue, double ofSlope) {
        int end = Math.min(from + sum.length, local.from + local.value.length);
        for (int i = Math.max(from, local.from); i < end; i++) {
            sum[i - from] += ofValue * local.value[i - local.from] + ofSlope * local.slope[i - local.from];
        }
    }

    private Points.Operator local(double x) {
        double radius = points.radius(x, neighbours) * Math.sqrt(Math.max(1, settings.span));
        Points.Operator local = points.fit(x, radius, Points::tricube, weights, settings.degree);
        if (local == null) {
            throw EstimationException.tooFew("No point has weight in the neighbourhood of " + x + ". Widen the span.");
        }
        return local;
    }

    private double[] findVertices() {
        double low = points.x[0];
        double high = points.x[points.size() - 1];
        double margin = 0.005 * Math.max(high - low, 1e-10 * Math.max(Math.abs(low), Math.abs(high)) + 1e-30);
        DoubleArrayList found = DoubleArrayList.of(low - margin, high + margin);
        split(0, points.size() - 1, low - margin, high + margin, found);
        return found.doubleStream().sorted().distinct().toArray();
    }

    /** Cuts at the median, moved to the nearest point that ends a run of ties. */
    private void split(int first, int last, double low, double high, DoubleArrayList found) {
        if (last - first + 1 <= Math.max(1, (int) (points.size() * (settings.span * CELL)))) {
            return;
        }
        double[] x = points.x;
        int middle = (first + last) / 2;
        for (int shift = 0; middle + shift >= first && middle + shift < last; shift = shift > 0 ? -shift : 1 - shift) {
            if (x[middle + shift] != x[middle + shift + 1]) {
                middle += shift;
                break;
            }
        }
        if (x[middle] != low && x[middle] != high) {
            double cut = x[middle];
            found.add(cut);
            split(first, middle, low, cut, found);
            split(middle + 1, last, cut, high, found);
        }
    }
}

package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.List;

/** Counts in bins that are open on the left and closed on the right. The two outer bins take all beyond them. */
final class Histogram {
    /** The most bins on each side of the median. */
    private static final int REACH = 400;

    /** As in R's {@code hist}, a value that passes an edge by less than this share of a bin counts as on it. */
    private static final double FUZZ = 1e-7;

    record Bin(double lower, double upper, long count, double share) {}

    private Histogram() {}

    static List<Bin> of(Products values, double[] edges) {
        List<Bin> bins = new ArrayList<>();
        int middle = edges.length / 2;
        double fuzz = FUZZ * (edges[middle] - edges[middle - 1]);
        long before = 0;
        for (int i = 1; i < edges.length; i++) {
            long upTo = i == edges.length - 1 ? values.size() : values.countUpTo(edges[i] + fuzz);
            bins.add(new Bin(edges[i - 1], edges[i], upTo - before, (upTo - before) / (double) values.size()));
            before = upTo;
        }
        return bins;
    }

    /**
     * Bins of one width over the range of the values. A simulated cost is a ratio and can be enormous, so what lies very
     * far from the median shares one wide bin at each end.
     */
    static List<Bin> of(double[] values, double width) {
        Products sample = Products.of(values);
        double least = sample.quantile(0);
        double most = sample.quantile(1);
        double median = sample.quantile(0.5);
        double[] edges = Spacing.of(width)
                .covering(Math.max(least, median - REACH * width), Math.min(most, median + REACH * width));
        edges[0] = Math.min(edges[0], least);
        edges[edges.length - 1] = Math.max(edges[edges.length - 1], most);
        return of(sample, edges);
    }
}

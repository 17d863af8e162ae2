package org.replication.religion.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weighted cross-products of a design that is nearly all zeros.
 *
 * <p>The gap regressions have some 200 dummies on five million rows: eight gigabytes as a matrix, but only twenty
 * values a row that are not zero. One pass over those gives the normal equations of every rung of the ladder.
 *
 * <p>Rows of equal weight are summed without it. Sums of dummies and counts are then exact, so that collinear columns
 * leave a pivot of rounding size however many rows there are.
 */
final class CrossProducts {
    /** The values of a row that are not zero, in ascending order of column. The outcome is the last column. */
    static final class SparseRow {
        final int[] columns = new int[32];
        final double[] values = new double[32];
        int size;
        double weight;

        /** The level of the one effect that has too many levels for dummies. Its rows all have the same weight. */
        int group;

        void put(int column, double value) {
            columns[size] = column;
            values[size] = value;
            size++;
        }
    }

    /** The unweighted sums over one group's rows. */
    private static final class Group {
        final double[] sums;
        final double weight;
        int rows;

        Group(int columns, double weight) {
            sums = new double[columns];
            this.weight = weight;
        }
    }

    private final int columns;
    private final double[][] products;
    private final double[][] pending;
    private double pendingWeight;
    private double totalWeight;
    private final @Nullable Group[] groups;

    CrossProducts(int columns, int groups) {
        this.columns = columns;
        products = new double[columns][columns];
        pending = new double[columns][columns];
        this.groups = new Group[groups];
    }

    void add(SparseRow row) {
        if (row.weight != pendingWeight) {
            settle();
            pendingWeight = row.weight;
        }
        totalWeight += row.weight;
        Group group = groups[row.group];
        if (group == null) {
            group = new Group(columns, row.weight);
            groups[row.group] = group;
        }
        group.rows++;
        for (int i = 0; i < row.size; i++) {
            double value = row.values[i];
            double[] line = pending[row.columns[i]];
            group.sums[row.columns[i]] += value;
            for (int j = 0; j <= i; j++) {
                line[row.columns[j]] += value * row.values[j];
            }
        }
    }

    private void settle() {
        for (int i = 0; i < columns && pendingWeight != 0; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += pendingWeight * pending[i][j];
                pending[i][j] = 0;
            }
        }
        pendingWeight = 0;
    }

    double totalWeight() {
        return totalWeight;
    }

    /** The lower triangle. */
    double[][] plain() {
        settle();
        return products;
    }

    /** The lower triangle once every column has lost its group means. */
    double[][] withinGroups() {
        double[][] within = Arrays.stream(plain()).map(double[]::clone).toArray(double[][]::new);
        for (Group group : groups) {
            for (int i = 0; group != null && i < columns; i++) {
                double scaled = group.weight * group.sums[i] / group.rows;
                for (int j = 0; scaled != 0 && j <= i; j++) {
                    within[i][j] -= scaled * group.sums[j];
                }
            }
        }
        return within;
    }

    /** For each group, the mean over its rows of this combination of columns. */
    double[] groupMeans(double[] combination) {
        double[] means = new double[groups.length];
        for (int at = 0; at < groups.length; at++) {
            Group group = groups[at];
            for (int i = 0; group != null && i < columns; i++) {
                means[at] += combination[i] * group.sums[i] / group.rows;
            }
        }
        return means;
    }
}

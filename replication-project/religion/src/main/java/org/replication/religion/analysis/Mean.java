package org.replication.religion.analysis;

import java.util.List;

/** A running mean, which is NaN while nothing has been added. */
final class Mean {
    private double sum;
    private double weight;

    void add(boolean yes) {
        add(yes ? 1 : 0, 1);
    }

    /** Passes over NaN. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            add(value, 1);
        }
    }

    void add(double value, double itsWeight) {
        sum += value * itsWeight;
        weight += itsWeight;
    }

    void add(Mean other) {
        sum += other.sum;
        weight += other.weight;
    }

    double value() {
        return sum / weight;
    }

    /** The sum of the weights: for a plain mean, the number of values. */
    double count() {
        return weight;
    }

    /** The mean and its count as two cells, both empty for an empty sample. */
    List<Double> cells() {
        return List.of(value(), weight == 0 ? Double.NaN : weight);
    }
}

package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Columns and weights without the rows that miss a value or have no weight. */
final class CompleteRows {
    final List<double[]> columns;
    final double[] weights;
    final int[] rows;

    CompleteRows(List<double[]> all, double @Nullable [] allWeights) {
        int size = all.get(0).length;
        for (int j = 1; j < all.size(); j++) {
            Vectors.requireLength("Column " + (j + 1), all.get(j).length, size);
        }
        if (allWeights != null) {
            Vectors.requireLength("The weight", allWeights.length, size);
            Vectors.requireWeights("The weight", allWeights);
        }
        int[] kept = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            boolean complete = allWeights == null || allWeights[i] > 0;
            for (int j = 0; j < all.size(); j++) {
                complete &= !Double.isNaN(all.get(j)[i]);
            }
            kept[count] = i;
            count += complete ? 1 : 0;
        }
        int[] some = count == size ? null : Arrays.copyOf(kept, count);
        rows = some == null ? kept : some;
        columns = all.stream().map(column -> Vectors.select(column, some)).toList();
        weights = allWeights == null ? Vectors.filled(count, 1) : Vectors.select(allWeights, some);
    }

    int size() {
        return rows.length;
    }

    double[] centred(int column) {
        double[] values = columns.get(column);
        double mean = Moments.mean(values, weights);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}

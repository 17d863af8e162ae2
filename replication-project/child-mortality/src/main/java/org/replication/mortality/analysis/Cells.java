package org.replication.mortality.analysis;

import java.util.Arrays;
import org.replication.mortality.Sample;

/**
 * Rows that agree on survey, age, sibling deaths and sibship size, merged into one. A logit or Poisson fit to the
 * cells' mean outcomes, weighted by their total weights, has the same coefficients as one to the rows.
 */
final class Cells {
    /** More than a roster holds. */
    private static final int SIBLINGS = 21;

    private static final int AGES = 50;

    /** One more than the cell of each key in the current survey, or less than {@code firstOfSurvey + 1} for none. */
    private final int[] cellOfKey = new int[AGES * SIBLINGS * SIBLINGS];

    private int firstOfSurvey;
    private int size;
    private int[] survey = new int[1024];
    private int[] key = new int[1024];
    private double[] weight = new double[1024];
    private double[] anyDeath = new double[1024];
    private double[] deaths = new double[1024];

    /** Rows must come survey by survey. {@code any} and {@code count} are the outcomes times the weight. */
    void add(int rowSurvey, int age, int lost, int siblings, double rowWeight, double any, double count) {
        if (size > 0 && survey[size - 1] != rowSurvey) {
            firstOfSurvey = size;
        }
        int rowKey = (age * SIBLINGS + lost) * SIBLINGS + siblings;
        int cell = cellOfKey[rowKey] - 1;
        if (cell < firstOfSurvey) {
            if (size == key.length) {
                grow();
            }
            cell = size++;
            cellOfKey[rowKey] = size;
            survey[cell] = rowSurvey;
            key[cell] = rowKey;
        }
        weight[cell] += rowWeight;
        anyDeath[cell] += any;
        deaths[cell] += count;
    }

    /** Merges the cells that a model cannot tell apart, and multiplies each survey's weights by its factor. */
    Cells coarsen(boolean anySibling, boolean bySize, double[] factor) {
        Cells coarse = new Cells();
        for (int cell = 0; cell < size; cell++) {
            double scale = factor[survey[cell]];
            coarse.add(
                    survey[cell],
                    age(cell),
                    anySibling ? Math.min(lost(cell), 1) : lost(cell),
                    bySize ? siblings(cell) : 0,
                    scale * weight[cell],
                    scale * anyDeath[cell],
                    scale * deaths[cell]);
        }
        return coarse;
    }

    /** Under the names that the models of Table 2 use. */
    Sample sample() {
        return Sample.of(size)
                .with("survey", cell -> survey[cell])
                .with("age", this::age)
                .with("u5_sibs", this::lost)
                .with("anysib", cell -> Math.min(lost(cell), 1))
                .with("numsibs", this::siblings)
                .with("w", cell -> weight[cell])
                .with("anykid", cell -> Math.min(anyDeath[cell] / weight[cell], 1))
                .with("u5", cell -> Math.min(anyDeath[cell] / weight[cell], 1))
                .with("ev_u5", cell -> deaths[cell] / weight[cell]);
    }

    private int age(int cell) {
        return key[cell] / (SIBLINGS * SIBLINGS);
    }

    private int lost(int cell) {
        return key[cell] / SIBLINGS % SIBLINGS;
    }

    private int siblings(int cell) {
        return key[cell] % SIBLINGS;
    }

    private void grow() {
        survey = Arrays.copyOf(survey, 2 * size);
        key = Arrays.copyOf(key, 2 * size);
        weight = Arrays.copyOf(weight, 2 * size);
        anyDeath = Arrays.copyOf(anyDeath, 2 * size);
        deaths = Arrays.copyOf(deaths, 2 * size);
    }
}

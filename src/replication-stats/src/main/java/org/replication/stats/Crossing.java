package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the rows join the levels of several factors, whatever the weights.
 *
 * <p>The factor with the most levels makes the <em>groups</em>; the others together make the <em>combinations</em>; the
 * rows that share both make a <em>cell</em>. Iterations run over cells, and only over those of <em>movers</em>, the
 * groups with more than one.
 */
final class Crossing {
    final List<Factor> factors;
    final int largest;
    final Factor groups;
    final Factor combinations;
    /** Where each smaller factor's levels start in the one vector that holds them all. */
    final int[] offsets;

    final int smallLevels;
    /** For each smaller factor and combination, its place in that vector. */
    final int[][] levelsOf;

    final int[] firstCell;
    final int[] combinationOf;
    final int[] movers;
    final int[] groupSizes;
    private final int[] cellSizes;
    private final Lazy<int[]> cellOfRow = new Lazy<>(this::findCells);

    Crossing(List<Factor> factors) {
        this.factors = factors;
        largest = IntStream.range(0, factors.size())
                .reduce((a, b) -> factors.get(b).levels > factors.get(a).levels ? b : a)
                .orElseThrow();
        groups = factors.get(largest);
        List<Factor> others = new ArrayList<>(factors);
        others.remove(largest);
        combinations = others.stream().reduce(Factor::and).orElse(groups);
        offsets = new int[others.size() + 1];
        levelsOf = new int[others.size()][combinations.levels];
        for (int f = 0; f < others.size(); f++) {
            offsets[f + 1] = offsets[f] + others.get(f).levels;
            int[] codes = others.get(f).codes;
            if (others.size() == 1) {
                Arrays.setAll(levelsOf[f], level -> level);
            } else {
                for (int i = 0; i < codes.length; i++) {
                    levelsOf[f][combinations.codes[i]] = offsets[f] + codes[i];
                }
            }
        }
        smallLevels = offsets[others.size()];
        groupSizes = groups.counts();
        int[] starts = new int[groups.levels + 1];
        int[] sorted = others.isEmpty() ? new int[0] : byGroup(combinations.codes);
        int[] sizes = new int[(int) Math.min(sorted.length, (long) groups.levels * combinations.levels)];
        int cells = others.isEmpty() ? 0 : merge(sorted, sizes, starts);
        firstCell = starts;
        combinationOf = cells > sorted.length / 2 ? sorted : Arrays.copyOf(sorted, cells);
        cellSizes = cells > sizes.length / 2 ? sizes : Arrays.copyOf(sizes, cells);
        movers = IntStream.range(0, groups.levels)
                .filter(g -> starts[g + 1] - starts[g] > 1)
                .toArray();
    }

    int cells() {
        return firstCell[groups.levels];
    }

    double[] cellWeights(double @Nullable [] weights) {
        double[] sums = new double[cells()];
        if (weights == null) {
            for (int cell = 0; cell < sums.length; cell++) {
                sums[cell] = cellSizes[cell];
            }
        } else if (sums.length > 0) {
            int[] cells = cellOfRow.get();
            for (int i = 0; i < cells.length; i++) {
                sums[cells[i]] += weights[i];
            }
        }
        return sums;
    }

    /** For each combination, the sum of its levels' values. */
    void gather(double[] byLevel, double[] byCombination) {
        Arrays.fill(byCombination, 0);
        for (int[] levels : levelsOf) {
            for (int c = 0; c < levels.length; c++) {
                byCombination[c] += byLevel[levels[c]];
            }
        }
    }

    /** For each level, the sum of its combinations' values. */
    void scatter(double[] byCombination, double[] byLevel) {
        Arrays.fill(byLevel, 0);
        for (int[] levels : levelsOf) {
            for (int c = 0; c < levels.length; c++) {
                byLevel[levels[c]] += byCombination[c];
            }
        }
    }

    /** A counting sort. */
    int[] byGroup(int[] values) {
        int[] next = new int[groups.levels];
        for (int g = 1; g < next.length; g++) {
            next[g] = next[g - 1] + groupSizes[g - 1];
        }
        int[] codes = groups.codes;
        int[] sorted = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            sorted[next[codes[i]]++] = values[i];
        }
        return sorted;
    }

    /** Keeps each group's distinct combinations at the front of the array, and returns how many there are in all. */
    private int merge(int[] sorted, int[] sizes, int[] starts) {
        int[] latest = new int[combinations.levels];
        Arrays.fill(latest, -1);
        int cells = 0;
        for (int g = 0, at = 0; g < groups.levels; g++) {
            for (int end = at + groupSizes[g]; at < end; at++) {
                int combination = sorted[at];
                if (latest[combination] < starts[g]) {
                    latest[combination] = cells;
                    sorted[cells++] = combination;
                }
                sizes[latest[combination]]++;
            }
            starts[g + 1] = cells;
        }
        return cells;
    }

    private int[] findCells() {
        int[] rows = byGroup(IntStream.range(0, groups.codes.length).toArray());
        int[] cells = new int[rows.length];
        int[] cellOf = new int[combinations.levels];
        for (int g = 0, at = 0; g < groups.levels; g++) {
            for (int cell = firstCell[g]; cell < firstCell[g + 1]; cell++) {
                cellOf[combinationOf[cell]] = cell;
            }
            for (int end = at + groupSizes[g]; at < end; at++) {
                cells[rows[at]] = cellOf[combinations.codes[rows[at]]];
            }
        }
        return cells;
    }
}

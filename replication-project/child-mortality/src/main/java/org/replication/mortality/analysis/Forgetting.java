package org.replication.mortality.analysis;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.replication.mortality.Sample;

/** A sample in which each sibling who died before five may go unreported. */
final class Forgetting {
    /** One draw: the rows that still have a sibling, and the factors that rescale each survey's weights over them. */
    static final class Draw {
        private final Cells cells;
        private final double[] factor;

        private Draw(Cells cells, double[] factor) {
            this.cells = cells;
            this.factor = factor;
        }

        Sample cellsFor(PooledModel model) {
            return cells.coarsen(model.anySibling(), model.controlsForSize(), factor)
                    .sample();
        }
    }

    private final int[] survey;
    private final byte[] age;
    private final byte[] lost;
    private final byte[] siblings;
    private final byte[] deaths;
    private final double[] weight;
    private final boolean[] drawsAnew;

    /**
     * @param sample its rows survey by survey
     * @param outcome the deaths among each row's children
     * @param reporter a variable whose neighbouring equal values share one draw
     */
    Forgetting(Sample sample, String outcome, String reporter) {
        survey = Arrays.stream(sample.values("survey"))
                .mapToInt(number -> (int) number)
                .toArray();
        age = small(sample, "age");
        lost = small(sample, "u5_sibs");
        siblings = small(sample, "numsibs");
        deaths = small(sample, outcome);
        weight = sample.values("smpwt");
        double[] who = sample.values(reporter);
        drawsAnew = new boolean[who.length];
        for (int row = 0; row < who.length; row++) {
            drawsAnew[row] = row == 0 || who[row] != who[row - 1];
        }
    }

    Draw draw(double probability, RandomGenerator random) {
        int surveys = survey.length == 0 ? 0 : survey[survey.length - 1] + 1;
        double[] rows = new double[surveys];
        double[] total = new double[surveys];
        Cells cells = new Cells();
        int forgotten = 0;
        for (int row = 0; row < survey.length; row++) {
            if (drawsAnew[row]) {
                forgotten = 0;
                for (int sibling = 0; sibling < lost[row]; sibling++) {
                    forgotten += random.nextDouble() < probability ? 1 : 0;
                }
            }
            if (forgotten == siblings[row]) {
                continue;
            }
            double w = weight[row];
            rows[survey[row]]++;
            total[survey[row]] += w;
            if (w > 0) {
                cells.add(
                        survey[row],
                        age[row],
                        lost[row] - forgotten,
                        siblings[row] - forgotten,
                        w,
                        Math.min(deaths[row], 1) * w,
                        deaths[row] * w);
            }
        }
        Arrays.setAll(rows, index -> rows[index] / total[index]);
        return new Draw(cells, rows);
    }

    private static byte[] small(Sample sample, String name) {
        double[] values = sample.values(name);
        byte[] small = new byte[values.length];
        for (int row = 0; row < small.length; row++) {
            small[row] = (byte) values[row];
        }
        return small;
    }
}

package org.replication.mortality;

/** The paper's weights, under which each survey weighs as much as it has rows. */
public final class Weights {
    private Weights() {}

    /** Sets {@code w} to the sampling weight {@code smpwt}, rescaled to average 1 in each survey of these rows. */
    public static Sample rescale(Sample sample) {
        double[] weight = sample.values("smpwt");
        double[] mean = groupMeans(weight, sample.values("survey"));
        for (int row = 0; row < weight.length; row++) {
            weight[row] = weight[row] > 0 ? weight[row] / mean[row] : 0;
        }
        return sample.with("w", weight);
    }

    /** For each row, the plain mean of its group's values that are not missing. Groups are numbered from 0 or 1. */
    public static double[] groupMeans(double[] values, double[] group) {
        int groups = 0;
        for (double number : group) {
            groups = Math.max(groups, (int) number + 1);
        }
        double[] sum = new double[groups];
        int[] count = new int[groups];
        for (int row = 0; row < values.length; row++) {
            if (Sample.present(values[row])) {
                sum[(int) group[row]] += values[row];
                count[(int) group[row]]++;
            }
        }
        double[] means = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            means[row] = sum[(int) group[row]] / count[(int) group[row]];
        }
        return means;
    }
}

package org.replication.religion.analysis;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.replication.religion.census.Religion;

/** Those of one census and period who come from one area: the person weights of each religion, and of its migrants. */
final class Origin {
    static final int RELIGIONS = Religion.FIVE.size();

    private final int year;
    private final int area;
    private final double[] all = new double[RELIGIONS];
    private final double[] left = new double[RELIGIONS];

    Origin(int year, int area) {
        this.year = year;
        this.area = area;
    }

    int year() {
        return year;
    }

    int area() {
        return area;
    }

    void add(int religion, double weight, boolean migrant) {
        all[religion] += weight;
        left[religion] += migrant ? weight : 0;
    }

    /** By religion; NaN for those with nobody from here. */
    double[] shares(Demeaning demeaning) {
        Mean usual = new Mean();
        double[] shares = new double[RELIGIONS];
        for (int religion = 0; religion < RELIGIONS; religion++) {
            shares[religion] = left[religion] / all[religion];
            if (all[religion] > 0) {
                usual.add(shares[religion], demeaning == Demeaning.WEIGHTED ? all[religion] : 1);
            }
        }
        for (int religion = 0; religion < RELIGIONS && demeaning != Demeaning.NONE; religion++) {
            shares[religion] -= usual.value();
        }
        return shares;
    }

    /** By religion: the weighted mean over origins in each census, then the plain mean over censuses. */
    static double[] mean(Collection<Origin> origins, Demeaning demeaning) {
        Map<Integer, double[][]> censuses = new TreeMap<>();
        for (Origin origin : origins) {
            double[][] sums = censuses.computeIfAbsent(origin.year, year -> new double[2][RELIGIONS]);
            double[] shares = origin.shares(demeaning);
            for (int religion = 0; religion < RELIGIONS; religion++) {
                if (origin.all[religion] > 0) {
                    sums[0][religion] += origin.all[religion] * shares[religion];
                    sums[1][religion] += origin.all[religion];
                }
            }
        }
        double[] means = new double[RELIGIONS];
        for (int religion = 0; religion < RELIGIONS; religion++) {
            Mean mean = new Mean();
            for (double[][] sums : censuses.values()) {
                mean.add(sums[0][religion] / sums[1][religion]);
            }
            means[religion] = mean.value();
        }
        return means;
    }
}

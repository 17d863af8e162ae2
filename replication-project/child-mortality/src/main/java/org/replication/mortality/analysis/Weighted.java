package org.replication.mortality.analysis;

import org.replication.mortality.Sample;
import org.replication.stats.Moments;

/** Weighted moments of a sample's variables, over the rows where they are present. */
final class Weighted {
    private Weighted() {}

    static Moments moments(Sample sample, String variable, String weight) {
        return Moments.of(sample.values(variable), sample.values(weight));
    }

    static double mean(Sample sample, String variable, String weight) {
        return moments(sample, variable, weight).mean();
    }
}

package org.replication.dust.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.replication.dust.data.Births;
import org.replication.stats.Convention;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;

/**
 * One regression on the birth table. Each also absorbs country-by-month and year effects, and clusters its errors by
 * DHS cluster.
 *
 * @param model the id without the sample, such as {@code ed5_m3}
 * @param effect the label of the largest fixed effect: the cluster or the mother
 */
record Specification(
        String model,
        boolean west,
        Method method,
        List<String> instruments,
        List<String> controls,
        String effect,
        boolean weighted) {
    static final String PM = "pm25_post";
    static final String DEATH = "child_die_age1";

    /** The share of its length that a regressor must keep to count as not absorbed. It gives lfe's choices. */
    static final double COLLINEAR = 1e-6;

    enum Method {
        FIRST_STAGE,
        TWO_STAGE,
        LEAST_SQUARES
    }

    String id() {
        return model + (west ? "_west" : "_full");
    }

    String outcome() {
        return method == Method.FIRST_STAGE ? PM : DEATH;
    }

    /** The regressors whose coefficients the paper shows. */
    List<String> reported() {
        return method == Method.FIRST_STAGE ? instruments : List.of(PM);
    }

    /** The variables with a coefficient, in the order in which the authors' software lists them. */
    List<String> regressors() {
        return (method == Method.TWO_STAGE ? Stream.of(controls, reported()) : Stream.of(reported(), controls))
                .flatMap(List::stream)
                .toList();
    }

    Model<LinearFit> estimator(Births births) {
        Model<LinearFit> estimator = Model.ols(outcome())
                .on(births.columns(controls))
                .absorb(effects())
                .cluster(Births.CLUSTER)
                .convention(Convention.LFE)
                .collinearity(COLLINEAR);
        estimator =
                method == Method.TWO_STAGE ? estimator.instrument(reported(), instruments) : estimator.on(reported());
        return weighted ? estimator.weights(Births.WEIGHT) : estimator;
    }

    List<String> effects() {
        return List.of(effect, Births.COUNTRY_MONTH, Births.YEAR);
    }
}

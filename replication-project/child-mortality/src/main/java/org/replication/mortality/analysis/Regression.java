package org.replication.mortality.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.replication.mortality.Sample;
import org.replication.stats.Convention;
import org.replication.stats.Data;
import org.replication.stats.Fit;
import org.replication.stats.LikelihoodFit;
import org.replication.stats.Model;
import org.replication.stats.WeightType;

/** A model as the paper fits it: with sampling weights, errors clustered by survey cluster, and Stata's conventions. */
record Regression(Kind kind, String outcome, List<String> terms, List<String> effects, String weight) {
    enum Kind {
        LOGIT,
        POISSON,
        CLOGIT
    }

    static Regression logit(String outcome, List<String> terms, String... effects) {
        return new Regression(Kind.LOGIT, outcome, terms, List.of(effects), "w");
    }

    static Regression poisson(String outcome, List<String> terms, String... effects) {
        return new Regression(Kind.POISSON, outcome, terms, List.of(effects), "w");
    }

    /** A conditional logit. Its weight must be the same throughout a cluster. */
    static Regression withinClusters(String outcome, List<String> terms, String weight) {
        return new Regression(Kind.CLOGIT, outcome, terms, List.of("cluster"), weight);
    }

    Regression weightedBy(String variable) {
        return new Regression(kind, outcome, terms, effects, variable);
    }

    Regression withEffects(List<String> others) {
        return new Regression(kind, outcome, terms, others, weight);
    }

    Estimates fit(Sample sample) {
        Data data = data(sample, variables("cluster"));
        return new Estimates(
                this,
                kind == Kind.CLOGIT
                        ? specify(Model.conditionalLogit(outcome))
                                .cluster("cluster")
                                .fit(data)
                        : likelihood().cluster("cluster").fit(data));
    }

    /** The coefficients alone, found from an earlier fit if there is one. */
    LikelihoodFit refit(Sample cells, Optional<LikelihoodFit> earlier) {
        var design = likelihood().withoutErrors().prepare(data(cells, variables()));
        return earlier.map(design::startingFrom).orElse(design).fit();
    }

    static Data data(Sample sample, List<String> variables) {
        Data data = Data.empty();
        for (String name : variables.stream().distinct().toList()) {
            data = data.with(name, sample.values(name));
        }
        return data;
    }

    private Model<LikelihoodFit> likelihood() {
        return specify(kind == Kind.POISSON ? Model.poisson(outcome) : Model.logit(outcome));
    }

    private <F extends Fit> Model<F> specify(Model<F> model) {
        return model.on(terms)
                .absorb(effects)
                .weights(weight, WeightType.PROBABILITY)
                .convention(Convention.STATA);
    }

    private List<String> variables(String... more) {
        return Stream.of(List.of(outcome, weight), terms, effects, List.of(more))
                .flatMap(List::stream)
                .toList();
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The parts of {@code y ~ x | effects | endogenous ~ instruments}. */
record Formula(
        Regressor outcome,
        boolean intercept,
        List<Term> exogenous,
        List<Expression> offsets,
        List<List<String>> effects,
        List<Term> endogenous,
        List<Term> instruments) {

    List<Term> terms() {
        return Stream.of(exogenous, endogenous, instruments)
                .flatMap(List::stream)
                .toList();
    }

    boolean hasConstant() {
        return intercept || !effects.isEmpty();
    }

    /** The exogenous regressors, after the intercept if no fixed effect takes its place. */
    List<Regressor> regressors(Data data) {
        List<Regressor> regressors = new ArrayList<>();
        if (intercept && effects.isEmpty()) {
            regressors.add(Regressor.INTERCEPT);
        }
        regressors.addAll(expand(exogenous, data));
        return regressors;
    }

    List<Regressor> expand(List<Term> some, Data data) {
        List<Term> model = Stream.concat(exogenous.stream(), some.stream()).toList();
        List<Regressor> regressors = new ArrayList<>();
        boolean constant = hasConstant();
        for (Term term : some) {
            regressors.addAll(term.expand(data, model, constant));
            constant |= term.isCategorical();
        }
        return regressors;
    }

    double[] offset(Data data) {
        double[] sum = new double[data.size()];
        offsets.forEach(offset -> Vectors.addScaled(sum, 1, offset.values(data)));
        return sum;
    }
}

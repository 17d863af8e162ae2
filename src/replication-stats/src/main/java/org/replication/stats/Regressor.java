package org.replication.stats;

import java.util.List;

/** One column of a design, under the name that its coefficient takes. */
record Regressor(String name, Expression expression) {
    static final Regressor INTERCEPT = new Regressor(Fit.INTERCEPT, new Expression.Constant(1));

    double[] values(Data data) {
        return expression.values(data);
    }

    static List<String> names(List<Regressor> regressors) {
        return regressors.stream().map(Regressor::name).toList();
    }
}

package org.replication.stats;

/** The kind of model. */
enum Family {
    LINEAR("least squares"),
    LOGIT("logit"),
    PROBIT("probit"),
    POISSON("Poisson"),
    CONDITIONAL_LOGIT("conditional logit");

    final String title;

    Family(String title) {
        this.title = title;
    }
}

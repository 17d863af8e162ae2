package org.replication.stats;

import org.replication.api.StepException;

/** Whose rules decide the sample, the degrees of freedom and the small-sample factors. Coefficients are the same. */
public enum Convention {
    /** {@code regress} with indicators, {@code areg}, {@code ivregress, small}, {@code logit}, {@code poisson}. */
    STATA,
    /** Stata's reghdfe, and the default: singletons go, and effects nested in a cluster variable are not counted. */
    REGHDFE,
    /** R's fixest 0.14. Before 0.13 it kept singletons: add {@link Model#keepSingletons()}. */
    FIXEST,
    /** R's {@code lfe::felm}. Singletons and rows of zero weight stay, and count in N and G. */
    LFE,
    /** As Stata, but each part of a two-way variance has its own G/(G-1), after Cameron, Gelbach and Miller. */
    CGM,
    /** No small-sample factor and normal tests, as {@code ivregress} and {@code ivreg2} by default. */
    NONE;

    /** The convention of this name, in either case. */
    public static Convention named(String name) {
        for (Convention convention : values()) {
            if (convention.name().equalsIgnoreCase(name.strip())) {
                return convention;
            }
        }
        throw new StepException(
                "There is no convention \"" + name + "\". Choose stata, reghdfe, fixest, lfe, cgm or none.");
    }
}

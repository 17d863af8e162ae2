package org.replication.dust.analysis;

import java.util.Locale;

/** The ten uncertain inputs of the cost model, in the order of the authors' stored draws. */
@SuppressWarnings("EnumOrdinal")
enum CostInput {
    DRILL_COST("Cost per m"),
    PUMP_COST("Cost per Wp PV pump system and BOS"),
    PUMP_POWER("PV power capacity needed for pump"),
    DISTRIBUTION_COST("Distribution System Cost"),
    PIVOT_POWER("Power needed to run pivot"),
    PV_COST("Cost per Wp PV system alone"),
    LIFETIME("System Lifetime for PV Pump and Pivot Systems"),
    IMR_EFFECT("% Change IMR per ug/m3 change in PM2.5"),
    PM_EFFECT("PM change in W. Africa per mm in Bodele"),
    YEARS_LOST("years of life lost per death");

    private final String parameter;

    CostInput(String parameter) {
        this.parameter = parameter;
    }

    /** Its name in {@code parameters.csv}. */
    String parameter() {
        return parameter;
    }

    /** Its place in an array of all ten. */
    int place() {
        return ordinal();
    }

    double in(double[] values) {
        return values[place()];
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The two regression estimates are normal; the rest are uniform between bounds. */
    boolean normal() {
        return this == IMR_EFFECT || this == PM_EFFECT;
    }

    /** Whether the first column of its stored sensitivity draws holds it at the upper end. */
    boolean upperEndFirst() {
        return normal() || this == YEARS_LOST;
    }

    /** The name on its bar in the published Figure 5b, whose labels follow the file's order rather than the draws'. */
    String publishedLabel() {
        return switch (this) {
            case DISTRIBUTION_COST -> PV_COST.parameter;
            case PIVOT_POWER -> DISTRIBUTION_COST.parameter;
            case PV_COST -> PIVOT_POWER.parameter;
            default -> parameter;
        };
    }
}

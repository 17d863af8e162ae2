package org.replication.resilience.model;

/**
 * What a disaster costs each person of a cell. Well-being is in units of utility, the rest in dollars.
 *
 * @param rate how fast they rebuild; infinite if they have nothing to rebuild
 * @param fundsLast when their savings and support are spent; infinite if never
 * @param laterConsumption their share of the public bills and the savings to restore, less the support received
 */
public record CellLoss(
        Cell cell,
        double rate,
        Shortfall shortfall,
        double fundsLast,
        double recoveryConsumption,
        double recoveryWellbeing,
        double laterConsumption,
        double laterWellbeing) {
    private static final double LOG_20 = StrictMath.log(20);

    public double consumption() {
        return recoveryConsumption + laterConsumption;
    }

    public double wellbeing() {
        return recoveryWellbeing + laterWellbeing;
    }

    /** Years until 95% is rebuilt. */
    public double recoveryTime() {
        return LOG_20 / rate;
    }

    /** The yearly loss of consumption at a time, savings used. */
    public double consumptionLossAt(double time) {
        return shortfall.at(Math.max(time, fundsLast));
    }
}

package org.replication.resilience.model;

/** Utility with constant relative risk aversion. */
public record Utility(double elasticity) {

    double of(double consumption) {
        return -drop(1, 1 - consumption);
    }

    public double marginal(double consumption) {
        return StrictMath.pow(consumption, -elasticity);
    }

    /** The utility lost by consuming {@code loss} less than {@code normal}. */
    double drop(double normal, double loss) {
        if (elasticity == 1.5) {
            return 2 / Math.sqrt(normal - loss) - 2 / Math.sqrt(normal);
        }
        double logRatio = StrictMath.log1p(-loss / normal);
        return elasticity == 1
                ? -logRatio
                : StrictMath.pow(normal, 1 - elasticity)
                        * StrictMath.expm1((1 - elasticity) * logRatio)
                        / (elasticity - 1);
    }

    /** The weighted sum of the drops from {@code scale * losses[i]}. It overwrites that part of {@code losses}. */
    double weightedDrops(double normal, double scale, double[] losses, double[] weights, int from, int to) {
        if (elasticity == 1.5) {
            // The paper's value needs only a square root, and the JIT vectorises this loop when the sum is kept apart.
            double level = 2 / Math.sqrt(normal);
            for (int i = from; i < to; i++) {
                losses[i] = 2 / Math.sqrt(normal - scale * losses[i]) - level;
            }
        } else {
            for (int i = from; i < to; i++) {
                losses[i] = drop(normal, scale * losses[i]);
            }
        }
        return TimeGrid.dot(weights, losses, from, to);
    }
}

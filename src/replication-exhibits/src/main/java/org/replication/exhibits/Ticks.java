package org.replication.exhibits;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Round numbers along an axis. */
final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is no less than the rough step. */
    static double step(double rough) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double times = rough / power;
        return power * (times <= 1.0001 ? 1 : times <= 2.0001 ? 2 : times <= 5.0001 ? 5 : 10);
    }

    static double[] multiples(double low, double high, double step) {
        double first = Math.ceil(low / step - 1e-9);
        int count = (int) Math.max(0, Math.floor(high / step + 1e-9) - first + 1);
        return IntStream.range(0, count).mapToDouble(i -> (first + i) * step).toArray();
    }

    /** About so many intervals, but three ticks at least if there is room for three intervals. */
    static double[] linear(double low, double high, double intervals, boolean whole) {
        for (double asked = Math.max(1, intervals); ; asked *= 1.3) {
            double step = step((high - low) / asked);
            double[] ticks = multiples(low, high, whole && high - low >= 2 ? Math.max(1, step) : step);
            if (ticks.length >= (intervals >= 3 ? 3 : 2) || asked > 50) {
                return ticks;
            }
        }
    }

    /** Ticks between two powers of ten, given by their exponents. */
    static double[] logarithmic(double low, double high, double intervals) {
        double decades = high - low;
        if (decades < 0.9) {
            return Arrays.stream(linear(StrictMath.pow(10, low), StrictMath.pow(10, high), intervals * 0.85, false))
                    .filter(value -> value > 0)
                    .toArray();
        }
        double perDecade = intervals / decades;
        double[] times = perDecade >= 3
                ? new double[] {1, 2, 5}
                : perDecade >= 2 || decades < 2 ? new double[] {1, 3} : new double[] {1};
        double every = Math.max(1, Math.min(Math.ceil(1 / perDecade), Math.floor(decades / 2)));
        DoubleStream.Builder ticks = DoubleStream.builder();
        for (double exponent : multiples(Math.floor(low), high, every)) {
            for (double factor : times) {
                double place = exponent + StrictMath.log10(factor);
                if (place >= low - 1e-9 && place <= high + 1e-9) {
                    ticks.add(factor * StrictMath.pow(10, exponent));
                }
            }
        }
        return ticks.build().toArray();
    }
}

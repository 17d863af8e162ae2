package org.replication.dust.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Every product of a value from one sample with a value from another. Figure 4c has 36 million of them, so they are
 * counted by searching the sorted first sample, and never stored.
 */
final class Products {
    private final double[] first;
    private final double[] second;

    Products(double[] first, double[] second) {
        this.first = first.clone();
        this.second = second.clone();
        Arrays.sort(this.first);
    }

    /** The values themselves, as their products with 1. */
    static Products of(double[] values) {
        return new Products(values, new double[] {1});
    }

    double[] toArray() {
        return Arrays.stream(second)
                .flatMap(factor -> Arrays.stream(first).map(value -> value * factor))
                .toArray();
    }

    long size() {
        return (long) first.length * second.length;
    }

    double mean() {
        return average(Arrays.stream(first)) * average(Arrays.stream(second));
    }

    /** The standard deviation, with n - 1. */
    double sd() {
        double a = average(Arrays.stream(first));
        double b = average(Arrays.stream(second));
        double spreadA = average(Arrays.stream(first).map(value -> (value - a) * (value - a)));
        double spreadB = average(Arrays.stream(second).map(value -> (value - b) * (value - b)));
        return Math.sqrt((spreadA * spreadB + spreadA * b * b + spreadB * a * a) * size() / (size() - 1));
    }

    /** Interpolates at position (n - 1)p of the sorted products, counted from 0. */
    double quantile(double probability) {
        double position = (size() - 1) * probability;
        long below = (long) position;
        double low = ranked(below);
        return position == below ? low : low + (position - below) * (ranked(below + 1) - low);
    }

    long countUpTo(double limit) {
        long count = 0;
        for (double factor : second) {
            // Products rise along the first sample for a positive factor, and fall for a negative one.
            int low = 0;
            int high = first.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (first[factor < 0 ? first.length - 1 - middle : middle] * factor <= limit) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            count += low;
        }
        return count;
    }

    /** The least number that more than {@code rank} products do not exceed, by bisection over all doubles. */
    private double ranked(long rank) {
        long low = -Double.doubleToLongBits(Double.MAX_VALUE);
        long high = -low;
        while (low < high) {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (countUpTo(number(middle)) > rank) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return number(low);
    }

    private static double number(long place) {
        return place < 0 ? -Double.longBitsToDouble(-place) : Double.longBitsToDouble(place);
    }

    private static double average(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }
}

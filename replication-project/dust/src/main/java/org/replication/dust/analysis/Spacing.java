package org.replication.dust.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The multiples of a decimal step, worked out exactly, so that 0.005 × 3 is 0.015 and halves go to the even one. */
record Spacing(BigDecimal step) {
    /** How near a quotient must be to a half before floating point can misjudge it. */
    private static final double DOUBT = 1e-6;

    static Spacing of(double step) {
        return new Spacing(BigDecimal.valueOf(step));
    }

    private double multiple(long times) {
        return step.multiply(BigDecimal.valueOf(times)).doubleValue();
    }

    /** The positions of the values, under the multiple nearest to each. Missing values are left out. */
    NavigableMap<Double, List<Integer>> group(double[] values) {
        NavigableMap<Long, List<Integer>> byTimes = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                byTimes.computeIfAbsent(nearest(values[i]), times -> new ArrayList<>())
                        .add(i);
            }
        }
        NavigableMap<Double, List<Integer>> groups = new TreeMap<>();
        byTimes.forEach((times, members) -> groups.put(multiple(times), members));
        return groups;
    }

    /** The multiples from the last one not above {@code low} to the first one not below {@code high}; two or more. */
    double[] covering(double low, double high) {
        long first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).longValue();
        long last =
                BigDecimal.valueOf(high).divide(step, 0, RoundingMode.CEILING).longValue();
        return IntStream.rangeClosed(0, Math.toIntExact(Math.max(1, last - first)))
                .mapToDouble(i -> multiple(first + i))
                .toArray();
    }

    private long nearest(double value) {
        double times = value / step.doubleValue();
        return Math.abs(times - Math.floor(times) - 0.5) > DOUBT
                ? Math.round(times)
                : new BigDecimal(value).divide(step, 0, RoundingMode.HALF_EVEN).longValue();
    }
}

package org.replication.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded rows with two regressors that are correlated with two sets of effects, and slopes of 1 and -0.5. */
final class Panel {
    final int[] first;
    final int[] second;
    final double[] x1;
    final double[] x2;
    final double[] y;

    private Panel(int[] first, int[] second, SplittableRandom random) {
        this.first = first;
        this.second = second;
        double[] a = normals(Arrays.stream(first).max().orElseThrow() + 1, random);
        double[] b = normals(Arrays.stream(second).max().orElseThrow() + 1, random);
        x1 = new double[first.length];
        x2 = new double[first.length];
        y = new double[first.length];
        for (int i = 0; i < y.length; i++) {
            x1[i] = random.nextGaussian() + 0.3 * a[first[i]];
            x2[i] = random.nextGaussian() + 0.3 * b[second[i]];
            y[i] = x1[i] - 0.5 * x2[i] + 0.5 * a[first[i]] + 0.5 * b[second[i]] + random.nextGaussian();
        }
    }

    /** Both levels drawn at random for each row. They start at 1, so they have to be coded like any identifier. */
    static Panel crossed(int rows, int firstLevels, int secondLevels, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Panel(
                random.ints(rows, 1, firstLevels + 1).toArray(),
                random.ints(rows, 1, secondLevels + 1).toArray(),
                random);
    }

    /** Workers seen ten times, among firms on a ring. Each time one in twenty moves, at most three firms along. */
    static Panel ring(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int firms = rows / 100;
        int[] firm = new int[rows];
        for (int i = 0; i < rows; i++) {
            int move = random.nextInt(20) == 0 ? random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1) : 0;
            firm[i] = i % 10 == 0 ? random.nextInt(firms) : Math.floorMod(firm[i - 1] + move, firms);
        }
        return new Panel(IntStream.range(0, rows).map(i -> i / 10).toArray(), firm, random);
    }

    /** Makes the outcome 1 where it was positive, and 0 elsewhere. */
    Panel binary() {
        Arrays.setAll(y, i -> y[i] > 0 ? 1 : 0);
        return this;
    }

    Data data() {
        return Data.empty()
                .with("y", y)
                .with("x1", x1)
                .with("x2", x2)
                .with("a", first)
                .with("b", second);
    }

    static double[] normals(int size, SplittableRandom random) {
        return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    }
}

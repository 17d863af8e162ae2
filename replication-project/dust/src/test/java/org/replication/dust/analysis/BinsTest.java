package org.replication.dust.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.replication.stats.Moments;
import org.replication.stats.Quantiles;

/** Expected values are worked out from the definitions, or come from listing every product. */
class BinsTest {
    @Test
    void halvesGoToTheEvenMultiple() {
        assertThat(Spacing.of(250).group(new double[] {625, 875, 1124, Double.NaN, 1126}))
                .isEqualTo(Map.of(500.0, List.of(0), 1000.0, List.of(1, 2), 1250.0, List.of(4)));
    }

    @Test
    void aValueJustOffAHalfGoesToTheNearerMultiple() {
        assertThat(Spacing.of(0.005).group(new double[] {Math.nextDown(43.2975), Math.nextUp(43.2975)}))
                .containsOnlyKeys(43.295, 43.3);
    }

    @Test
    void binsAreClosedOnTheRightAndTheFirstOnBothSides() {
        assertThat(Histogram.of(new double[] {0, 5, 5.01, 10, 14}, 5))
                .containsExactly(
                        new Histogram.Bin(0, 5, 2, 0.4),
                        new Histogram.Bin(5, 10, 2, 0.4),
                        new Histogram.Bin(10, 15, 1, 0.2));
    }

    @Test
    void outerBinsTakeWhatLiesBeyondThem() {
        assertThat(Histogram.of(Products.of(new double[] {-40, 0, 3, 99}), new double[] {-5, 0, 5}))
                .extracting(Histogram.Bin::count)
                .containsExactly(2L, 2L);
    }

    @Test
    void aWildDrawDoesNotMakeMillionsOfBins() {
        List<Histogram.Bin> bins = Histogram.of(new double[] {-3e11, 20, 21, 22, 4e12}, 5);

        assertThat(bins).hasSizeLessThan(1000);
        assertThat(bins.stream().mapToLong(Histogram.Bin::count).sum()).isEqualTo(5);
        assertThat(bins).contains(new Histogram.Bin(20, 25, 2, 0.4));
        assertThat(bins.get(bins.size() - 1).upper()).isGreaterThanOrEqualTo(4e12);
    }

    @Test
    void productsAreDescribedAsIfTheyWereListed() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            // Halves give ties, zeros and both signs.
            double[] a = random.ints(2 + random.nextInt(30), -8, 9)
                    .mapToDouble(i -> i / 2.0)
                    .toArray();
            double[] b = random.ints(1 + random.nextInt(9), -5, 6)
                    .mapToDouble(i -> i * 0.3)
                    .toArray();
            double[] listed = Arrays.stream(a)
                    .flatMap(x -> Arrays.stream(b).map(y -> x * y))
                    .toArray();
            Products products = new Products(a, b);

            assertThat(products.mean()).isCloseTo(Moments.of(listed).mean(), within(1e-12));
            assertThat(products.sd()).isCloseTo(Moments.of(listed).sd(), within(1e-12));
            assertThat(products.countUpTo(0))
                    .isEqualTo(Arrays.stream(listed).filter(x -> x <= 0).count());
            for (double p : new double[] {0, 0.025, 0.5, 0.8, 1}) {
                assertThat(products.quantile(p))
                        .isCloseTo(Quantiles.linear(listed).at(p), within(1e-12));
            }
        }
    }
}

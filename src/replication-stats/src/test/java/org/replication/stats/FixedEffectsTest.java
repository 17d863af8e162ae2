package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from the definition, and from regressions on explicit indicators. */
class FixedEffectsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void absorbingEqualsIndicators(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Panel panel = Panel.crossed(90, 25, 6, seed);
        // Even seeds get a third factor that is nested in the first, and a design in two pieces.
        int[] third = IntStream.range(0, 90)
                .map(i -> seed % 2 == 0 ? panel.first[i] / 4 : random.nextInt(4))
                .toArray();
        int[] second = IntStream.range(0, 90)
                .map(i -> panel.second[i] + (seed % 2 == 0 && panel.first[i] > 12 ? 10 : 0))
                .toArray();
        Data data = panel.data()
                .with("b", second)
                .with("c", third)
                .with("w", random.doubles(90, 0.1, 5).toArray());
        Model<LinearFit> base =
                Model.ols("y ~ x1 + x2").weights("w").cluster("b").convention(Convention.STATA);
        LinearFit absorbed = base.absorb("b", "a", "c").fit(data);
        LinearFit explicit = base.on("i(a)", "i(b)", "i(c)").fit(data);

        assertThat(absorbed.residualDf()).isEqualTo(explicit.residualDf());
        assertThat(absorbed.standardError("x1")).isCloseTo(explicit.standardError("x1"), within(1e-10));
        assertThat(absorbed.residuals()).containsExactly(explicit.residuals(), within(1e-9));
        assertThat(absorbed.predict(data)).containsExactly(explicit.fitted(), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void poorlyConnectedEffectsAreRemovedWhole(boolean withYears) {
        int rows = 40_000;
        Panel ring = Panel.ring(rows, 1);
        SplittableRandom random = new SplittableRandom(2);
        int[] firms = Arrays.stream(ring.second)
                .map(firm -> 10 * firm + random.nextInt(10))
                .toArray();
        int[] years = IntStream.range(0, rows).map(i -> withYears ? i % 10 : 0).toArray();
        double[] weights = random.doubles(rows, 0.01, 10).toArray();
        double[] effects = IntStream.range(0, rows)
                .mapToDouble(i -> 1000 + Math.sin(ring.first[i]) + Math.cos(firms[i] / 600.0) + years[i])
                .toArray();
        FixedEffects projection = FixedEffects.of(ring.first, firms, years).weighted(weights);

        assertThat(Vectors.largest(projection.residuals(effects))).isLessThan(1e-7);
        double[] residuals = projection.residuals(ring.y);
        assertThat(Vectors.largest(Factor.of(firms).sums(residuals, weights))).isLessThan(1e-7);
        assertThat(Vectors.largest(Factor.of(ring.first).sums(residuals, weights)))
                .isLessThan(1e-7);
    }

    @Test
    void aChainOfSingletonsIsDroppedToItsEnd() {
        int[] a = {1, 1, 2, 2, 2, 3, 3, 4};
        int[] b = {1, 2, 1, 2, 3, 3, 4, 4};
        Data data = Panel.crossed(8, 2, 2, 1).data().with("a", a).with("b", b);
        LinearFit fit = Model.ols("y ~ x1 | a + b").withoutErrors().fit(data);

        assertThat(fit.rows()).containsExactly(0, 1, 2, 3);
        assertThat(fit.dropped()).isEqualTo(new Dropped(0, 0, 4, 0));
        assertThat(fit.residuals()[7]).isNaN();
    }

    @Test
    void constantsAndLargeOffsetsDoNotFoolTheCollinearityTest() {
        Panel panel = Panel.crossed(5000, 30, 7, 1);
        Data data = panel.data()
                .with("constant", Vectors.filled(5000, 0.1))
                .with(
                        "byLevel",
                        Arrays.stream(panel.second)
                                .mapToDouble(b -> 1e6 + b / 3.0)
                                .toArray())
                .with("shifted", Arrays.stream(panel.x1).map(x -> x + 1e9).toArray());
        LinearFit fit = Model.ols("y ~ constant + byLevel + shifted | a + b").fit(data);

        assertThat(fit.omitted()).containsExactly("constant", "byLevel");
        assertThat(fit.coefficient("shifted"))
                .isCloseTo(Model.ols("y ~ x1 | a + b").fit(data).coefficient("x1"), within(1e-6));
    }

    @Test
    void predictionsAcrossUnconnectedLevelsAreMissing() {
        Data data = Panel.crossed(8, 2, 2, 1)
                .data()
                .with("a", new int[] {1, 1, 1, 1, 2, 2, 2, 2})
                .with("b", new int[] {1, 1, 2, 2, 3, 3, 4, 4});
        Data asked = Data.empty()
                .with("x1", new double[3])
                .with("a", new int[] {1, 1, 9})
                .with("b", new int[] {2, 3, 1});
        double[] predicted = Model.ols("y ~ x1 | a + b").fit(data).predict(asked);

        assertThat(predicted[0]).isFinite();
        assertThat(predicted[1]).isNaN();
        assertThat(predicted[2]).isNaN();
    }
}

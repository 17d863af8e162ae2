package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.replication.api.StepException;

/** Whatever is reused, a repeated fit must equal a fresh one. */
class RepeatedFitsTest {
    private final Panel panel = Panel.crossed(300, 20, 5, 1).binary();
    private final Data data = panel.data().with("w", Vectors.filled(300, 1));

    @Test
    void anyColumnCanBeReplaced() {
        panel.x2[7] = Double.NaN;
        checkReplacements(Model.ols("y"));
        checkReplacements(Model.logit("y"));
        checkReplacements(Model.poisson("y"));
    }

    private <F extends Fit> void checkReplacements(Model<F> plain) {
        Model<F> model = plain.on("x1", "x1:x2").absorb("a", "b").weights("w").cluster("a");
        Design<F> design = model.prepare(data);
        Data current = data;
        Draws draws = Draws.seeded(1);
        for (String column : List.of("y", "x1", "w", "y", "x2", "b", "a", "w", "x1")) {
            double[] values = column.equals("w") ? draws.weights(300) : draws.shuffled(current.numbers(column));
            design = design.startingFrom(design.fit()).with(column, values);
            current = current.with(column, values);
            Estimate again = design.fit().estimate("x1");
            Estimate fresh = model.fit(current).estimate("x1");

            assertThat(again.value()).as(column).isCloseTo(fresh.value(), within(1e-9));
            assertThat(again.standardError()).as(column).isCloseTo(fresh.standardError(), within(1e-9));
        }
    }

    @Test
    void aLongChainOfReplacementsHoldsOnlyTheLatest() {
        Design<LinearFit> design = Model.ols("y ~ x1 + x2 | a").prepare(data.where(i -> i < 60));
        double first = design.fit().coefficient("x1");
        double[] y = Arrays.copyOf(panel.y, 60);
        for (int round = 0; round < 20_000; round++) {
            design = design.with("y", y);
        }
        assertThat(design.fit().coefficient("x1")).isEqualTo(first);
    }

    @Test
    void aStartAtTheAnswerTakesOneStep() {
        Design<LikelihoodFit> design = Model.logit("y ~ x1 | a + b").prepare(data);
        assertThat(design.startingFrom(design.fit()).fit().iterations()).isEqualTo(1);
    }

    @Test
    void collapsedRowsGiveTheSameCoefficients() {
        panel.y[3] = Double.NaN;
        Data coarse = data.with("x1", Arrays.stream(panel.x1).map(Math::rint).toArray())
                .with("w", Draws.seeded(1).weights(300));
        Data collapsed = EqualRows.of(coarse, "x1", "b").collapse("y", "w");

        assertThat(collapsed.size()).isLessThan(50);
        for (Model<?> plain : List.of(Model.ols("y"), Model.logit("y"), Model.poisson("y"))) {
            Model<?> model = plain.on("x1").absorb("b").weights("w").withoutErrors();
            assertThat(model.fit(collapsed).coefficient("x1"))
                    .isCloseTo(model.fit(coarse).coefficient("x1"), within(1e-9));
        }
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        Design<LinearFit> design = Model.ols("y ~ x1 | a + b").weights("w").prepare(data);
        ToDoubleFunction<Draws> round =
                draws -> design.with("w", draws.weights(300)).fit().coefficient("x1");
        double[] alone = Resampling.of(200, 7).threads(1).values(round);

        assertThat(Resampling.of(200, 7).threads(5).values(round)).containsExactly(alone);
        assertThat(Resampling.of(200, 8).values(round)).doesNotContain(alone);
        assertThat(Moments.of(alone).sd())
                .isCloseTo(Model.ols("y ~ x1 | a + b").robust().fit(data).standardError("x1"), withinPercentage(20));
    }

    @Test
    void theEarliestFailureIsReported() {
        assertThatThrownBy(() -> Resampling.of(100, 1).threads(4).run(draws -> {
                    if (draws.round() >= 10) {
                        throw new StepException("round " + draws.round());
                    }
                    return draws.uniform();
                }))
                .hasMessage("round 10");
    }

    @Test
    void shufflesAreUniformAndStayWithinStrata() {
        Data strata = Data.empty().with("s", new int[] {1, 2, 1, 2, 1});
        Map<String, Long> seen = Resampling.of(6000, 1)
                .run(draws -> Arrays.toString(draws.shuffledWithin(new double[] {1, 2, 3, 4, 5}, strata, "s")))
                .stream()
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));

        assertThat(seen).hasSize(6 * 2).containsKey("[5.0, 4.0, 1.0, 2.0, 3.0]");
        assertThat(seen.values()).allMatch(count -> Math.abs(count - 500) < 90);
        assertThat(Resampling.pValue(2, new double[] {-3, 1, 2, Double.NaN, 0})).isEqualTo(3 / 5.0);
    }

    @Test
    void clustersAreDrawnWhole() {
        double[] weights = Draws.seeded(1).clusterWeights(Data.empty().with("c", new int[] {5, 7, 9, 5, 7, 9}), "c");
        assertThat(Vectors.sum(weights)).isEqualTo(6);
        assertThat(weights).startsWith(Arrays.copyOfRange(weights, 3, 6));
    }
}

package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.replication.api.StepException;

/** Expected values are closed forms, or other fits that must be equal by definition. */
class LikelihoodTest {
    private final Panel panel = Panel.crossed(400, 8, 4, 1).binary();
    private final Data data = panel.data();

    @Test
    void aTwoByTwoTableGivesItsOddsRatioAndWoolfsError() {
        Data table = Data.empty()
                .with("y", new int[] {1, 0, 1, 0})
                .with("x", new int[] {1, 1, 0, 0})
                .with("n", new int[] {30, 10, 20, 40});
        LikelihoodFit fit =
                Model.logit("y ~ x").weights("n", WeightType.FREQUENCY).fit(table);

        assertThat(fit.estimate("x").ratio()).isCloseTo(6, within(1e-10));
        assertThat(fit.standardError("x"))
                .isCloseTo(Math.sqrt(1 / 30.0 + 1 / 10.0 + 1 / 20.0 + 1 / 40.0), within(1e-9));
        assertThat(fit.margins().change("x", 0, 1).value()).isCloseTo(0.75 - 1 / 3.0, within(1e-10));
    }

    @Test
    void marginsAllowForAbsorbedEffectsAsForIndicators() {
        for (Model<LikelihoodFit> model : List.of(Model.logit("y"), Model.probit("y"), Model.poisson("y"))) {
            Model<LikelihoodFit> base = model.on("x1", "x1:x2").cluster("b");
            Estimate absorbed =
                    base.absorb("a", "b").fit(data).margins().at("a", 2).derivative("x1");
            Estimate explicit =
                    base.on("i(a)", "i(b)").fit(data).margins().at("a", 2).derivative("x1");

            assertThat(absorbed.value()).isCloseTo(explicit.value(), within(1e-9));
            assertThat(absorbed.standardError()).isCloseTo(explicit.standardError(), within(1e-9));
        }
    }

    @Test
    void aLevelWithAConstantOutcomeLeavesEvenIfItIsTheBase() {
        Arrays.setAll(panel.y, i -> panel.second[i] <= 2 ? panel.second[i] - 1 : panel.y[i]);
        LikelihoodFit fit = Model.logit("y ~ x1 + i(b)").fit(data);

        assertThat(fit.omitted()).containsExactly("b::2", "b::3");
        assertThat(fit.dropped().perfectlyPredicted())
                .isEqualTo(Arrays.stream(panel.second).filter(b -> b <= 2).count());
    }

    @Test
    void rowsThatTwoEffectsForetellTogetherAreDropped() {
        // Two blocks of levels, joined only by rows whose outcomes are all 0.
        int[] a = IntStream.range(0, 400).map(i -> i < 200 ? 0 : 1).toArray();
        int[] b = IntStream.range(0, 400).map(i -> i < 190 ? 0 : 1).toArray();
        Arrays.fill(panel.y, 190, 200, 0);
        Data joined = data.with("a", a).with("b", b);
        for (Model<LikelihoodFit> model : List.of(Model.logit("y ~ x1 | a + b"), Model.poisson("y ~ x1 | a + b"))) {
            LikelihoodFit fit = model.fit(joined);
            assertThat(fit.dropped().perfectlyPredicted()).isEqualTo(10);
            assertThat(fit.coefficient("x1"))
                    .isCloseTo(model.fit(joined.where(i -> a[i] == b[i])).coefficient("x1"), within(1e-9));
        }
    }

    @Test
    void separationIsAnErrorThatNamesTheRegressor() {
        Data complete = data.with(
                "z",
                IntStream.range(0, 400)
                        .mapToDouble(i -> panel.y[i] + i / 1000.0)
                        .toArray());
        Data partial = data.with(
                "z",
                IntStream.range(0, 400)
                        .mapToDouble(i -> panel.y[i] == 0 && i < 30 ? i : 0)
                        .toArray());
        List<Model<?>> models = List.of(
                Model.logit("y ~ x1 + z"), Model.probit("y ~ x1 + z | a"), Model.conditionalLogit("y ~ x1 + z | a"));
        for (Model<?> model : models) {
            for (Data separated : List.of(complete, partial)) {
                assertThatThrownBy(() -> model.fit(separated))
                        .isInstanceOf(EstimationException.class)
                        .hasMessageContaining("z, so the likelihood has no maximum");
            }
        }
        assertThatThrownBy(() -> Model.poisson("y ~ x1 + z").fit(partial)).hasMessageContaining("by z, so");
    }

    @Test
    void anOutlierIsNotTakenForSeparation() {
        double without = Model.logit("y ~ x1").fit(data.where(i -> i > 0)).coefficient("x1");
        panel.x1[0] = 1e8;
        panel.y[0] = 1;
        assertThat(Model.logit("y ~ x1").fit(data).coefficient("x1")).isCloseTo(without, within(1e-7));
    }

    @Test
    void poissonCopesWithMeansOfVeryDifferentSizes() {
        double[] y = IntStream.range(0, 400)
                .mapToDouble(i -> Math.exp(3 * panel.x1[i] + 3 * panel.first[i] - 8))
                .toArray();
        assertThat(Model.poisson("y ~ x1 | a").fit(data.with("y", y)).coefficient("x1"))
                .isCloseTo(3, within(1e-8));
    }

    @Test
    void badOutcomesAreExplained() {
        assertThatThrownBy(() -> Model.logit("a ~ x1").fit(data))
                .isExactlyInstanceOf(StepException.class)
                .hasMessageContaining("must be 0, 1 or a share");
        assertThatThrownBy(() -> Model.logit("y ~ x1").fit(data.with("y", new double[400])))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("is 0 in every row");
        assertThatThrownBy(
                        () -> Model.conditionalLogit("y ~ x1 | a").weights("b").fit(data))
                .hasMessageContaining("varies within group");
        assertThatThrownBy(
                        () -> Model.conditionalLogit("y ~ x1 | a").cluster("b").fit(data))
                .hasMessageContaining("within one cluster");
    }

    @Test
    void matchedPairsGiveTheRatioOfDiscordantPairs() {
        Data pairs = Data.empty()
                .with("pair", IntStream.range(0, 20).map(i -> i / 2).toArray())
                .with("y", IntStream.range(0, 20).map(i -> i % 2).toArray())
                .with(
                        "x",
                        IntStream.range(0, 20)
                                .map(i -> i < 14 ? i % 2 : 1 - i % 2)
                                .toArray());
        ConditionalLogitFit fit = Model.conditionalLogit("y ~ x | pair").fit(pairs);

        assertThat(fit.estimate("x").ratio()).isCloseTo(7 / 3.0, within(1e-10));
        assertThat(fit.standardError("x")).isCloseTo(Math.sqrt(1 / 7.0 + 1 / 3.0), within(1e-9));
        assertThat(fit.estimate("x").ratioStandardError())
                .isCloseTo(7 / 3.0 * Math.sqrt(1 / 7.0 + 1 / 3.0), within(1e-8));
    }

    @Test
    void aGroupWithMoreSubsetsThanADoubleHoldsComesCloseToTheLogit() {
        Data large = Panel.crossed(1500, 1, 1, 1).binary().data();
        assertThat(Model.conditionalLogit("y ~ x1 | a").fit(large).coefficient("x1"))
                .isCloseTo(Model.logit("y ~ x1").fit(large).coefficient("x1"), withinPercentage(0.2));
    }
}

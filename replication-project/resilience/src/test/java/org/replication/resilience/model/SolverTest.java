package org.replication.resilience.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.StepException;
import org.replication.resilience.scenario.ScenarioFile;

class SolverTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "title: Baseline",
                "liquidity: 0",
                "liquidity: 30",
                "income_elasticity_eta: 1",
                "income_elasticity_eta: 1.2; discount_rate_rho: 0.02; horizon_years: 30",
                "pds_variant: proportional; covered_loss_share: 0.5; pds_borrowing_ability: lending_rate",
                "pds_variant: unif_poor; covered_loss_share: 0.4; pds_targeting: data; pds_scope: [q1, q2]",
                "exposure: {factor: 0.7, quintiles: [q1], form: total}; diversification_floor: 0.4"
            })
    void agreesWithThePlainSolver(String settings) {
        Scenario scenario = scenario(settings);
        Country country = country(settings.hashCode(), 0.5);

        EventLoss ours = new Model(scenario).losses(country).get(0);
        EventLoss plain = new PlainSolver(scenario).losses(country).get(0);

        for (Quintile q : Quintile.ALL) {
            assertThat(ours.of(q).rate()).isCloseTo(plain.of(q).rate(), withinPercentage(1e-7));
            assertThat(ours.of(q).wellbeing()).isCloseTo(plain.of(q).wellbeing(), withinPercentage(1e-5));
            assertThat(ours.of(q).consumption()).isCloseTo(plain.of(q).consumption(), withinPercentage(1e-6));
        }
    }

    /** The poorest quintile of Haiti in an earthquake; the expected values are from the authors' code. */
    @Test
    void stopsWhereTheAuthorsSearchStops() {
        RecoveryProblem haiti = new RecoveryProblem(812.2148728, 0.1143319686, 0.5153874018, 4595.136373, 43.95811108);
        TimeGrid grid = new TimeGrid(50, 0.06);
        DoubleUnaryOperator cost = rate -> haiti.cost(rate, grid, new Utility(1.5), new double[TimeGrid.SIZE]);
        RecoveryProblem.Bounds bounds = haiti.bounds(0.05, 100).orElseThrow();

        assertThat(bounds.high()).isCloseTo(0.1697280303, within(1e-9));
        assertThat(new RateSearch(cost, bounds).asInThePaper(0.01)).isCloseTo(0.08990934342, within(1e-9));
        assertThat(new RateSearch(cost, bounds).exact()).isCloseTo(0.0879, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.9, 17, 100})
    void theGridsExponentialAgreesWithJavas(double rate) {
        TimeGrid grid = new TimeGrid(50, 0.06);
        double[] values = new double[TimeGrid.SIZE];

        grid.decay(rate, 0, grid.faded(rate, 40 / rate), values);

        double error = 0;
        for (int i = 0; i < values.length; i++) {
            error = Math.max(error, Math.abs(values[i] - StrictMath.exp(-rate * grid.times[i])));
        }
        assertThat(error).isLessThan(5e-16);
    }

    @Test
    void noRateCostsLessThanTheExactOne() {
        Random random = new Random(7);
        TimeGrid grid = new TimeGrid(50, 0.06);
        double[] scratch = new double[TimeGrid.SIZE];
        for (int trial = 0; trial < 12; trial++) {
            RecoveryProblem problem =
                    new RecoveryProblem(1000, 0.2, 0.4, 200 + 3000 * random.nextDouble(), 40.0 * (trial % 6));
            DoubleUnaryOperator cost = rate -> problem.cost(rate, grid, new Utility(1.5), scratch);
            RecoveryProblem.Bounds bounds = problem.bounds(0.05, 100).orElseThrow();
            double least = cost.applyAsDouble(new RateSearch(cost, bounds).exact());
            for (double rate = bounds.low(); rate < bounds.high(); rate *= 1.1) {
                assertThat(least).isLessThanOrEqualTo(cost.applyAsDouble(rate) + 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vulnerability: 0", "exposure: 0"})
    void nothingIsLostWithoutDamage(String settings) {
        CountryRisk risk = new Model(scenario(settings)).risk(country(1, 0.5));

        assertThat(List.of(risk.assetLoss(), risk.wellbeingLoss(), risk.recoveryDuration()))
                .containsOnly(0.0);
    }

    @Test
    void aFullyDiversifiedQuintileHasNoCapitalToLose() {
        Scenario scenario = scenario("diversification_floor: {share: 1, quintiles: [q1]}");

        EventLoss.Part poorest =
                new Model(scenario).losses(country(1, 0.3)).get(0).of(Quintile.ALL.get(0));

        assertThat(poorest.assets()).isZero();
        assertThat(poorest.wellbeing()).isPositive();
    }

    @Test
    void namesWhoCannotRecover() {
        Model model = new Model(scenario("liquidity: 0; vulnerability: 3"));

        assertThatThrownBy(() -> model.losses(country(1, 0.7)))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("XXX, 100-year flood: q1 would have nothing left to consume");
    }

    @Test
    void refusesNegativeVulnerability() {
        Model model = new Model(scenario("vulnerability: {factor: 0.5, quintiles: [q1], form: total}"));

        assertThatThrownBy(() -> model.losses(country(1, 0.5))).hasMessageContaining("is more than q1 has");
    }

    @Test
    void theTotalFormScalesTheSumByChangingOnlyItsScope() {
        Lever poorest = new Lever(0.9, Quintile.ALL.subList(0, 1), true);

        assertThat(poorest.apply(new double[] {2, 2, 2, 2, 2})).containsExactly(1, 2, 2, 2, 2);
        assertThat(poorest.apply(new double[] {0, 1, 2, 3, 4})).containsExactly(-1, 1, 2, 3, 4);
        assertThat(poorest.apply(new double[5])).containsOnly(0);
    }

    private static Scenario scenario(String settings) {
        return ScenarioFile.parse("test.yaml", settings.replace("; ", "\n")).scenario();
    }

    private static Country country(long seed, double vulnerability) {
        Random random = new Random(seed);
        List<Country.Income> incomes = new ArrayList<>();
        List<Country.Exposure> exposures = new ArrayList<>();
        for (double share : new double[] {0.06, 0.1, 0.15, 0.22, 0.47}) {
            incomes.add(new Country.Income(share, 0.3 * random.nextDouble(), 600 * random.nextDouble(), 0.3));
            exposures.add(new Country.Exposure(0.3, 0.5 + random.nextDouble(), vulnerability * (1 - share)));
        }
        return new Country(
                "XXX",
                8000,
                1e6,
                0.15 + 0.2 * random.nextDouble(),
                new Country.Capital(0.5, 0.2 + 0.6 * random.nextDouble(), 0.05, 3.5),
                new Country.Preparedness(0.6, 0.5, 0.5, 0.5),
                incomes,
                List.of(new Country.Event(Hazard.FLOOD, 100, 0, exposures)));
    }
}

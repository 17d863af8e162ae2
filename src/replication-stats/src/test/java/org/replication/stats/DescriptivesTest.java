package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Expected values are worked out from the definitions. */
class DescriptivesTest {
    private static final double[] X = {1, 2, 4, Double.NaN, 100};
    private static final double[] W = {1, 2, 1, 5, 0};

    @Test
    void momentsLeaveOutMissingValuesAndZeroWeights() {
        Moments moments = Moments.of(X, W);
        assertThat(moments.count()).isEqualTo(3);
        assertThat(moments.mean()).isEqualTo(2.25);
        assertThat(moments.max()).isEqualTo(4);
        assertThat(moments.variance()).isCloseTo(4.75 / 4 * 3 / 2, within(1e-14));
        assertThat(Moments.of(X, W, WeightType.FREQUENCY).variance()).isCloseTo(4.75 / 3, within(1e-14));
        assertThat(Moments.of(new double[] {0, 0, 0, 1}).skewness()).isCloseTo(2 / Math.sqrt(3), within(1e-14));
        assertThat(Moments.of(new double[] {0, 1}).kurtosis()).isEqualTo(1);
    }

    @Test
    void quantileRulesDifferWhereAShareIsMetExactly() {
        assertThat(Quantiles.stata(X, W).at(0.75)).isEqualTo(3);
        assertThat(Quantiles.lower(X, W).at(0.75)).isEqualTo(2);
        assertThat(Quantiles.linear(X).at(0.75)).isEqualTo(28);
        assertThatThrownBy(() -> Quantiles.linear(X).at(75)).hasMessageContaining("from 0 to 1");
    }

    @Test
    void whatCannotBeComputedIsMissing() {
        assertThat(Moments.of(new double[0]).mean()).isNaN();
        assertThat(Quantiles.stata(new double[0]).median()).isNaN();
        assertThat(Correlation.of(new double[0], new double[0]).r()).isNaN();
        assertThat(Correlation.of(X, Vectors.filled(5, 0.1)).r()).isNaN();
        assertThat(LocalPolynomial.fit(X, X, Kernel.EPAN2, 2, 1).at(100)).isNaN();
    }

    @Test
    void partialCorrelationFollowsTheRecursiveFormula() {
        Panel p = Panel.crossed(50, 3, 3, 1);
        double xy = Correlation.of(p.x1, p.y).r();
        double xz = Correlation.of(p.x1, p.x2).r();
        double yz = Correlation.of(p.y, p.x2).r();
        Correlation partial = Correlation.partial(p.x1, p.y, List.of(p.x2, p.x2));

        assertThat(partial.r()).isCloseTo((xy - xz * yz) / Math.sqrt((1 - xz * xz) * (1 - yz * yz)), within(1e-12));
        assertThat(partial.df()).isEqualTo(47);
    }

    @Test
    void twoColumnsHaveComponentsOfOnePlusAndMinusTheirCorrelation() {
        Panel p = Panel.crossed(50, 3, 3, 1);
        PrincipalComponents pca = PrincipalComponents.ofCorrelations(List.of(p.x1, Vectors.filled(50, 0.1), p.y));

        assertThat(pca.eigenvalue(0)).isCloseTo(1 + Correlation.of(p.x1, p.y).r(), within(1e-12));
        assertThat(pca.loadings(0)).containsExactly(new double[] {Math.sqrt(0.5), 0, Math.sqrt(0.5)}, within(1e-12));
        assertThat(Moments.of(pca.scores(0)).variance()).isCloseTo(pca.eigenvalue(0), within(1e-12));
    }

    @Test
    void smoothersReproduceAPolynomialOfTheirDegree() {
        double[] x = new SplittableRandom(1).doubles(60, 0, 10).toArray();
        double[] y = Arrays.stream(x).map(v -> 1 + v * v).toArray();
        for (Kernel kernel : Kernel.values()) {
            assertThat(LocalPolynomial.fit(x, y, kernel, 3, 2).at(4)).isCloseTo(17, within(1e-9));
        }
        assertThat(Loess.withSpan(0.4).fit(x, y).at(4)).isCloseTo(17, within(1e-9));
        assertThat(Loess.withSpan(0.4).fit(x, y).at(12)).isNaN();
        assertThat(Loess.withSpan(0.4).direct().fit(x, y).at(12)).isCloseTo(145, within(1e-9));
        assertThat(Lowess.smooth(x, x, 0.5, 3)).containsExactly(x, within(1e-9));
    }
}

package org.replication.mortality.analysis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replication.formats.ResultTable;
import org.replication.mortality.Correction;
import org.replication.mortality.Sample;
import org.replication.mortality.Weights;
import tech.tablesaw.api.Table;

/** The rules of the analysis that the model dataset does not reach, on cases worked out from the specification. */
class AnalysisTest {
    private static Sample randomWomen() {
        var random = new SplittableRandom(5);
        int rows = 900;
        double[] siblings = random.ints(rows, 1, 6).asDoubleStream().toArray();
        double[] lost = Arrays.stream(siblings)
                .map(count -> random.nextInt((int) count + 1) * random.nextInt(2))
                .toArray();
        double[] deaths = random.ints(rows, -3, 3)
                .mapToDouble(count -> Math.max(0, count))
                .toArray();
        return Sample.of(rows)
                .with("survey", row -> row / 300)
                .with("cluster", row -> row / 30)
                .with("mother", row -> row / 3)
                .with("row", row -> row)
                .with("smpwt", random.doubles(rows, 1, 9).toArray())
                .with("age", random.ints(rows, 46, 50).asDoubleStream().toArray())
                .with("numsibs", siblings)
                .with("u5_sibs", lost)
                .derive("anysib", "u5_sibs", count -> Math.min(count, 1))
                .with("ev_u5", deaths)
                .derive("anykid", "ev_u5", count -> Math.min(count, 1))
                .derive("u5", "anykid", any -> any);
    }

    @Test
    void fitsToMergedRowsEqualFitsToTheRowsThemselves() {
        Sample women = randomWomen();
        var draw = new Forgetting(women, "ev_u5", "row").draw(0.3, new SplittableRandom(1));

        var random = new SplittableRandom(1);
        double[] forgotten = Arrays.stream(women.values("u5_sibs"))
                .map(lost -> Stream.generate(random::nextDouble)
                        .limit((long) lost)
                        .filter(u -> u < 0.3)
                        .count())
                .toArray();
        double[] lost = women.values("u5_sibs");
        double[] siblings = women.values("numsibs");
        Sample rows = Weights.rescale(women.with("u5_sibs", row -> lost[row] - forgotten[row])
                .with("numsibs", row -> siblings[row] - forgotten[row])
                .derive("anysib", "u5_sibs", count -> Math.min(count, 1))
                .where("numsibs", count -> count > 0));
        assertThat(rows.rows()).isLessThan(women.rows());
        for (PooledModel model : PooledModel.ALL) {
            Sample cells = draw.cellsFor(model);
            assertThat(cells.rows()).isLessThan(rows.rows() / 3);
            assertThat(model.model().refit(cells, Optional.empty()).coefficient(model.term()))
                    .isCloseTo(model.model().fit(rows).fit().coefficient(model.term()), within(1e-8));
        }
    }

    @Test
    void birthsOfOneMotherForgetTogetherOnlyWhenCorrected() {
        Sample triplets = randomWomen()
                .with("survey", row -> row / 3)
                .with("u5_sibs", row -> 1)
                .with("numsibs", row -> 1);
        var model = new PooledModel("B", 5);
        Function<String, List<Double>> birthsLeft = reporter -> new Forgetting(triplets, "u5", reporter)
                .draw(0.5, new SplittableRandom(1)).cellsFor(model).split("survey").values().stream()
                        .map(mother -> Math.rint(mother.sum("w")))
                        .toList();
        assertThat(birthsLeft.apply("mother")).containsOnly(3.0);
        assertThat(birthsLeft.apply("row")).containsOnly(1.0, 2.0, 3.0);
    }

    /** With one regressor and one survey the fit is saturated, so the change from 0 to 1 is the gap in shares. */
    @Test
    void discreteEffectIsAChangeInPredictions() {
        Sample births = Weights.rescale(randomWomen().with("survey", row -> 0));
        double gap = Weighted.mean(births.where("anysib", any -> any == 1), "u5", "w")
                - Weighted.mean(births.where("anysib", any -> any == 0), "u5", "w");
        Table table = PooledEstimates.estimate(births, births, Set.of(Correction.DISCRETE_EFFECTS))
                .table();
        assertThat(table.getString(6, "panel") + Sample.of(table).values("column")[6])
                .isEqualTo("A5.0");
        assertThat(Sample.of(table).values("ame")[6]).isCloseTo(gap, within(1e-9));
    }

    @Test
    void table3PanelsKeepTheOriginalsSamples() {
        Sample births = Covariates.prepare(Sample.of(9)
                .with("row", row -> row)
                .with("survey", row -> 0)
                .with("cluster", new double[] {1, 1, 1, 2, 2, 3, 3, 4, 4})
                .with("u5", new double[] {1, 0, 0, 1, 0, 0, 0, 1, 0})
                .with("w", new double[] {1, 2, 6, 1, 1, 1, 1, 1, 1})
                .with("wealth", new double[] {2, 0, 0, NaN, 0, 0, 0, -2, 0})
                .with("nonmigrant", new double[] {1, 1, 0, 1, 1, 1, 1, 0, 1})
                .with("height", new double[] {150, 150, NaN, 999.9, 160, 150, 150, NaN, 150}));
        assertThat(births.values("cluster_w")).containsExactly(3, 3, 3, 1, 1, 1, 1);
        assertThat(births.values("wealth_z")[0]).isCloseTo(2 / Math.sqrt(8.0 / 7), within(1e-12));

        var original = Covariates.panels(births, Set.of());
        assertThat(original.get(0).births().values("row")).containsExactly(0, 1, 2, 4, 7, 8);
        assertThat(original.get(1).births().values("row")).containsExactly(0, 1);
        assertThat(original.get(2).births().values("row")).containsExactly(0, 1, 3, 4);
        assertThat(original).map(Covariates.Panel::weight).containsExactly("cluster_w", "cluster_w", "w");

        var corrected = Covariates.panels(births, Set.of(Correction.WEALTH_CLUSTERS, Correction.HEIGHT_PANEL));
        assertThat(corrected.get(0).births().values("row")).containsExactly(0, 1, 2, 7, 8);
        assertThat(corrected.get(2).births().values("row")).containsExactly(0, 1);
        assertThat(corrected.get(2).weight()).isEqualTo("cluster_w");
    }

    @Test
    void rwanda1993LeavesEveryRegressionAndCellsWithoutGdpOnlyTable4() {
        var panel = CellFile.Panel.of(new ResultTable("country", "period", "or", "q5", "lngdppc")
                .add("Afghanistan", 1993, 1.1, 0.2, NaN)
                .add("Rwanda", 1993, 1.2, 0.4, 6.0)
                .add("Rwanda", 1998, 1.3, 0.2, 6.5)
                .table());
        assertThat(panel.withGdp().values("or")).containsExactly(1.3);
        assertThat(panel.forFigures(Set.of()).values("or")).containsExactly(1.1, 1.3);
        assertThat(panel.forFigures(Set.of(Correction.CELLS_WITH_GDP)).values("or"))
                .containsExactly(1.3);
    }

    @Test
    void binsOfMortalityAreClosedOnTheLeft() {
        assertThat(Arrays.stream(new double[] {0.0749, 0.075, 0.25, 0.41})
                        .map(MortalityBins::bin)
                        .toArray())
                .containsExactly(0, 1, 5, NaN);
    }

    @Test
    void cohortTooSmallToFitKeepsItsRowAndSaysWhy() {
        Sample births = randomWomen().with("country", row -> 0).with("ch_yob", row -> row == 0 ? 1989 : 1990);
        Table cells = CohortFits.estimate(births, List.of("Mali")).table();
        assertThat(Sample.of(cells).values("period")).containsExactly(1988, 1993);
        assertThat(Sample.of(cells).where("or", Sample::present).values("n")).containsExactly(899);
        assertThat(cells.getString(0, "not_estimated")).isNotEmpty();
    }
}

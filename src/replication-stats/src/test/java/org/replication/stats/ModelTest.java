package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.api.StepException;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ModelTest {
    private final Panel panel = Panel.crossed(200, 10, 4, 1);
    private final Data data = panel.data();

    @Test
    void anscombesFirstSetGivesHisPublishedLine() {
        Line line = Line.fit(
                new double[] {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5},
                new double[] {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68});

        assertThat(line.intercept().value()).isCloseTo(3, within(5e-3));
        assertThat(line.slope().value()).isCloseTo(0.5, within(5e-4));
        assertThat(line.slope().standardError()).isCloseTo(0.118, within(5e-4));
        assertThat(line.r2()).isCloseTo(0.667, within(5e-4));
    }

    @Test
    void theBuilderAddsToAFormula() {
        Model<LinearFit> model =
                Model.ols("y ~ x1 | a").on("i(g):x2").absorb("b^c").instrument(List.of("p"), List.of("z", "v"));
        assertThat(model).hasToString("y ~ x1 + i(g):x2 | a + b^c | p ~ z + v");
    }

    @Test
    void termsAreNamedAndExpandedAsInR() {
        assertThat(Model.ols("y ~ 0 + i(b)").fit(data).terms()).containsExactly("b::1", "b::2", "b::3", "b::4");
        assertThat(Model.ols("y ~ x1 * x2 - 1").fit(data).terms()).containsExactly("x1", "x2", "x1:x2");
        assertThat(Model.ols("y ~ i(b):x1 | a").fit(data).terms()).hasSize(4);
        assertThat(Model.ols("y ~ `my x` + i(b):`my x` | a")
                        .fit(data.with("my x", panel.x1))
                        .terms())
                .containsExactly("my x", "b::2:my x", "b::3:my x", "b::4:my x");
        assertThat(Model.ols("I(1 - -2 * x1 ^ 2 / 4) ~ I(x1^2)").fit(data).coefficient("I(x1^2)"))
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void tablesAreReadWithTheirMissingValues() {
        Table table = Table.create(
                DoubleColumn.create("y", 1, 3, 10, 14, 99, 99, 99),
                BooleanColumn.create("treated", false, true, false, true, true, true, true)
                        .setMissing(4),
                IntColumn.create("year", 1, 1, 1, 1, 1, 1, 1).setMissing(5),
                StringColumn.create("place", "a", "a", "b", "b", "a", "a", ""),
                LongColumn.create("id", LongStream.of(0, 0, 1, 1, 0, 0, 0).map(i -> i + (1L << 60))));
        LinearFit fit = Model.ols("y ~ treated | place^year").cluster("id").fit(table);

        assertThat(fit.coefficient("treated")).isCloseTo(3, within(1e-12));
        assertThat(fit.clusters()).containsExactly(2);
        assertThat(fit.table().columnNames())
                .containsExactly("term", "estimate", "std_error", "t", "p", "lower", "upper");
        assertThat(fit.toString()).contains("treated", "N = 4", "3 with a missing value");
    }

    @Test
    void frequencyWeightsActAsRepeatedRows() {
        int[] rows = Draws.seeded(1).rows(200);
        Data weighted = data.with("n", Draws.seeded(1).counts(200));
        Model<LinearFit> model = Model.ols("y ~ 1 | a | x1 ~ I(x1 + x2)").robust();

        assertThat(model.weights("n", WeightType.FREQUENCY).fit(weighted).standardError("x1"))
                .isCloseTo(model.fit(data.rows(rows)).standardError("x1"), within(1e-12));
    }

    @Test
    void lfeCountsRowsOfZeroWeight() {
        Data weighted = data.with(
                "w", Arrays.stream(panel.first).map(a -> a == 1 ? 0 : 1).toArray());
        Model<LinearFit> model = Model.ols("y ~ x1 | a + b").weights("w").cluster("a");
        LinearFit lfe = model.convention(Convention.named("lfe")).fit(weighted);

        assertThat(lfe.observations()).isEqualTo(200);
        assertThat(lfe.clusters()).containsExactly(10);
        assertThat(model.fit(weighted).clusters()).containsExactly(9);
        assertThat(lfe.coefficient("x1")).isCloseTo(model.fit(weighted).coefficient("x1"), within(1e-12));
    }

    @Test
    void aNegativeTwoWayVarianceIsRaised() {
        // A chessboard: every cluster's residuals cancel, and those of the intersections do not.
        Data board = Data.empty()
                .with("y", new int[] {1, -1, -1, 1})
                .with("a", new int[] {0, 0, 1, 1})
                .with("b", new int[] {0, 1, 0, 1});
        Model<LinearFit> model = Model.ols("y").cluster("a", "b");

        assertThat(model.fit(board).standardError(Fit.INTERCEPT)).isZero();
        assertThat(model.convention(Convention.FIXEST).fit(board).standardError(Fit.INTERCEPT))
                .isCloseTo(1e-5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y ~ x1 +; at character 9: expected a column",
                "y ~ x1 x2; expected +, | or the end",
                "y ~ sin(x1); one of the functions",
                "y ~ x3; There is no column \"x3\". The columns are: y, x1",
                "y ~ name; write i(name)",
                "y ~ huge; \"huge\" is infinite in row 1"
            })
    void mistakesAreExplainedAndCannotBeSkipped(String formula, String message) {
        Data more = data.with("name", new String[200]).with("huge", Vectors.filled(200, Double.POSITIVE_INFINITY));
        assertThatThrownBy(() -> Model.ols(formula).fit(more))
                .isExactlyInstanceOf(StepException.class)
                .hasMessageContaining(message);
    }

    @Test
    void badWeightsAndLengthsAreExplained() {
        assertThatThrownBy(() -> Model.ols("y").weights("x1").fit(data)).hasMessageContaining("0 or more");
        assertThatThrownBy(() ->
                        Model.ols("y").weights("w", WeightType.FREQUENCY).fit(data.with("w", Vectors.filled(200, 0.5))))
                .hasMessageContaining("whole numbers");
        assertThatThrownBy(() -> data.with("short", new double[3])).hasMessageContaining("has 3 values, but 200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y ~ a | a; 200; No regressor varies",
                "y ~ 1 | x1 + x2 ~ b; 200; 2 endogenous regressors but 1 instruments",
                "y ~ 1 | b | x1 ~ b; 200; 0 instruments",
                "y ~ x1 + x2; 3; too few for 3 parameters",
                "y ~ x1; 0; None of the 0 rows",
                "y ~ log(-abs(x1)); 200; 200 with a missing value"
            })
    void whatCannotBeEstimatedSaysWhy(String formula, int rows, String message) {
        assertThatThrownBy(() -> Model.ols(formula).fit(data.where(i -> i < rows)))
                .isInstanceOf(EstimationException.class)
                .hasMessageStartingWith("Cannot estimate " + formula)
                .hasMessageContaining(message);
    }

    @Test
    void oneClusterAndOmittedTermsHaveNoEstimate() {
        assertThatThrownBy(() -> Model.ols("y ~ x1").cluster("b").fit(data.where(i -> panel.second[i] == 1)))
                .hasMessageContaining("one cluster");
        assertThatThrownBy(() -> Model.ols("y ~ x1 + I(2 * x1)").fit(data).estimate("I(2 * x1)"))
                .isInstanceOf(EstimationException.class);
    }
}

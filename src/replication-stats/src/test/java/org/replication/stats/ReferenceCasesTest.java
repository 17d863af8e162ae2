package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replication.testing.Reference;

/** Every number of estimators/cases.csv, at its own tolerance. The values are from NIST, Stata, R, fixest and lfe. */
class ReferenceCasesTest {
    private static final Map<String, Data> DATA = new HashMap<>();

    /** What we compute for a case. */
    private record Result(long observations, double df, List<String> omitted, Function<String, Estimate> terms) {
        Result(Fit fit, Function<String, Estimate> terms) {
            this(fit.observations(), fit.df(), fit.omitted(), terms);
        }

        Result(long observations, Function<String, Estimate> terms) {
            this(observations, Double.NaN, List.of(), terms);
        }
    }

    @BeforeAll
    static void noCaseIsLost() throws IOException {
        assertThat(ReferenceCase.all()).hasSize(196);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.replication.stats.ReferenceCase#all")
    void matches(ReferenceCase reference) throws IOException {
        String file = reference.get("data");
        if (!DATA.containsKey(file)) {
            DATA.put(file, ReferenceCase.read(Reference.file("estimators/data/" + file)));
        }
        Data data = DATA.get(file);
        if (reference.get("estimate").equals("error")) {
            assertThatThrownBy(() -> compute(reference, data))
                    .isInstanceOf(EstimationException.class)
                    .hasMessageContaining("separation");
            return;
        }
        Result result = compute(reference, data);
        List<String> omitted = new ArrayList<>();
        for (CSVRecord number : reference.numbers()) {
            String term = number.get("term");
            if (number.get("estimate").equals("omitted")) {
                omitted.add(term);
                continue;
            }
            double tolerance = Double.parseDouble(number.get("rel_tol"));
            Estimate ours = result.terms().apply(term);
            check(term, ours.value(), number.get("estimate"), tolerance);
            check("error of " + term, ours.standardError(), number.get("std_error"), tolerance);
            check("N", result.observations(), number.get("N"), 0);
            check("df", result.df(), number.get("df"), 0);
        }
        assertThat(result.omitted()).containsExactlyInAnyOrderElementsOf(omitted);
    }

    private static void check(String what, double ours, String text, double tolerance) {
        if (!text.isEmpty()) {
            double expected = Double.parseDouble(text);
            assertThat(ours).as(what).isCloseTo(expected, within(tolerance * (expected == 0 ? 1 : Math.abs(expected))));
        }
    }

    private static Result compute(ReferenceCase reference, Data data) {
        String formula = reference.get("formula");
        return switch (reference.get("estimator")) {
            case "ols", "2sls" -> linear(reference.configure(Model.ols(formula)).fit(data), formula);
            case "logit" -> likelihood(reference.configure(Model.logit(formula)).fit(data));
            case "probit" ->
                likelihood(reference.configure(Model.probit(formula)).fit(data));
            case "poisson" ->
                likelihood(reference.configure(Model.poisson(formula)).fit(data));
            case "clogit" ->
                conditional(reference.configure(Model.conditionalLogit(formula)).fit(data));
            default -> descriptive(reference, data);
        };
    }

    private static Result linear(LinearFit fit, String formula) {
        String endogenous = formula.replaceAll(".*\\| (\\w+) ~.*", "$1");
        return new Result(fit, term -> switch (term.replaceAll(":.*]", "]")) {
            case "[r2]" -> value(fit.r2());
            case "[r2_within]" -> value(fit.withinR2());
            case "[absorbed_df]" -> value(fit.absorbedDf());
            case "[first_stage_F]", "[fixest_ivwald]" -> value(fit.firstStageF(endogenous));
            case "[cragg_donald_F]" -> value(fit.craggDonaldF());
            case "[fixest_ivf]" -> {
                // fixest's classical F charges only the effects that are not nested in clusters.
                LinearFit first = fit.firstStage(endogenous);
                double df = first.observations() - first.terms().size() - first.absorbedDf();
                yield value(first.classicalTest(fit.instruments()).f() * df / first.residualDf());
            }
            default -> fit.estimate(term);
        });
    }

    private static Result likelihood(LikelihoodFit fit) {
        return new Result(fit, term -> switch (term) {
            case "[loglik]" -> value(fit.logLikelihood());
            case "[absorbed_df]" -> value(fit.absorbedDf());
            default -> term.startsWith("ame:") ? fit.margins().effect(term.substring(4)) : fit.estimate(term);
        });
    }

    private static Result conditional(ConditionalLogitFit fit) {
        return new Result(fit, term -> switch (term) {
            case "[loglik]" -> value(fit.logLikelihood());
            case "[groups]" -> value(fit.groups());
            default -> fit.estimate(term);
        });
    }

    private static Result descriptive(ReferenceCase reference, Data data) {
        List<String> names =
                List.of(reference.get("formula").replaceFirst("^~ ", "").split(" [~+] "));
        List<double[]> columns = names.stream()
                .map(name -> FormulaParser.formula(name + " ~ 1").outcome().values(data))
                .toList();
        double[] w = reference.get("weights").isEmpty()
                ? Vectors.filled(data.size(), 1)
                : data.numbers(reference.get("weights"));
        return switch (reference.get("estimator")) {
            case "quantile" -> quantiles(reference, columns.get(0), w);
            case "pca" -> components(reference, names, columns, w);
            case "loess" -> loess(reference, columns.get(1), columns.get(0), w);
            case "lowess" -> lowess(reference, columns.get(1), columns.get(0));
            case "lpoly" -> {
                LocalPolynomial smooth = LocalPolynomial.fit(
                        columns.get(1),
                        columns.get(0),
                        w,
                        Kernel.valueOf(reference.option("kernel").toUpperCase(Locale.ROOT)),
                        Double.parseDouble(reference.option("bandwidth")),
                        Integer.parseInt(reference.option("degree")));
                yield new Result(smooth.observations(), term -> value(smooth.at(argument(term))));
            }
            default -> throw new AssertionError(reference.get("estimator"));
        };
    }

    private static Result quantiles(ReferenceCase reference, double[] x, double[] w) {
        Quantiles quantiles = switch (reference.get("options")) {
            case "type=7" -> Quantiles.linear(x);
            case "qrule=math" -> Quantiles.lower(x, w);
            default -> Quantiles.stata(x, w);
        };
        return new Result(
                Moments.of(x, w).count(), term -> value(quantiles.at(Double.parseDouble(term.substring(1)) / 100)));
    }

    private static Result components(ReferenceCase reference, List<String> names, List<double[]> columns, double[] w) {
        PrincipalComponents pca = reference.option("matrix").equals("correlation")
                ? PrincipalComponents.ofCorrelations(columns, w)
                : PrincipalComponents.ofCovariances(columns, w);
        return new Result(
                pca.observations(),
                term -> value(
                        switch (term.replaceAll(":.*", "")) {
                            case "[eigenvalue]" -> pca.eigenvalue(0);
                            case "[share]" -> pca.share(0);
                            case "score" -> pca.scores(0)[(int) argument(term) - 1];
                            default -> pca.loadings(0)[names.indexOf(term.substring("loading:".length()))];
                        }));
    }

    private static Result loess(ReferenceCase reference, double[] x, double[] y, double[] w) {
        Loess loess = Loess.withSpan(Double.parseDouble(reference.option("span")))
                .degree(Integer.parseInt(reference.option("degree")));
        loess = reference.option("surface").equals("direct") ? loess.direct() : loess;
        loess = reference.option("family").equals("symmetric") ? loess.robust() : loess;
        loess = reference.option("statistics").equals("exact") ? loess.exactStatistics() : loess;
        LoessFit fit = loess.fit(x, y, w);
        return new Result(
                fit.observations(),
                term -> reference.get("std_error").isEmpty()
                        ? value(fit.at(argument(term)))
                        : fit.estimate(argument(term)));
    }

    private static Result lowess(ReferenceCase reference, double[] x, double[] y) {
        assertThat(reference.get("options")).isEqualTo("f=2/3; iter=3; delta=0");
        double[] smooth = Lowess.smooth(x, y, 2.0 / 3, 3);
        List<Integer> sorted = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .toList();
        return new Result(x.length, term -> value(smooth[sorted.get((int) argument(term) - 1)]));
    }

    private static double argument(String term) {
        return Double.parseDouble(term.substring(term.indexOf(':') + 1));
    }

    private static Estimate value(double value) {
        return new Estimate("", value, Double.NaN, Double.NaN);
    }
}

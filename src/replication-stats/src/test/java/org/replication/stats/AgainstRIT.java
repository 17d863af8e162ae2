package org.replication.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.testing.Programs;

/** Compares with base R, run on seeded data with many ties, where the reference cases have few. */
class AgainstRIT {
    private static final String SCRIPT = """
            set.seed(1)
            n <- 300
            d <- data.frame(x = round(rnorm(n), 1), z = rnorm(n), w = runif(n, 0.5, 2), g = sample(12, n, TRUE), h = sample(4, n, TRUE))
            d$y <- sin(2 * d$x) + d$z + rt(n, 3) / 2
            d$count <- rpois(n, exp(d$x / 2)) * (d$g != 3)
            d$bin <- rbinom(n, 1, plogis(d$x - d$x^2 / 3 + d$h / 4))
            write.csv(d, "data.csv", row.names = FALSE)
            d <- read.csv("data.csv")
            show <- function(name, ...) cat(name, sprintf("%.17g", c(...)), "\\n")
            at <- data.frame(x = c(-1.55, -0.2, 0.33, 1.7))
            for (span in c(0.2, 0.3, 0.5, 0.75, 1.5)) for (degree in 1:2) {
              p <- predict(loess(y ~ x, d, w, span = span, degree = degree), at, se = TRUE)
              show(paste0("loess", span, "_", degree), p$fit, p$se.fit, p$df)
            }
            show("few", fitted(loess(y ~ I(1:7), d[1:7, ], span = 1)))
            show("robust", predict(loess(y ~ x, d, family = "symmetric"), at))
            show("lowess", lowess(d$x, d$y, f = 0.3, delta = 0)$y[rank(d$x, ties.method = "first")])
            line <- lm(y ~ x, d, weights = w)
            s <- summary(line)
            show("line", predict(line, data.frame(x = 1), interval = "confidence"), s$r.squared, s$adj.r.squared, s$sigma, s$fstatistic[1], coef(s)[1, 4])
            crossed <- lm(y ~ factor(h) * x + factor(g), d)
            show("crossed", coef(crossed)["factor(h)3:x"], predict(crossed, transform(d[1:3, ], x = 2)), summary(crossed)$adj.r.squared)
            show("partial", cor(resid(lm(y ~ z + w, d)), resid(lm(x ~ z + w, d))), coef(summary(lm(y ~ x + z + w, d)))["x", 4])
            tight <- glm.control(epsilon = 1e-14, maxit = 100)
            counts <- suppressWarnings(glm(count ~ x + factor(g), poisson, d, control = tight))
            show("counts", coef(summary(counts))["x", 1:2], coef(counts)["x"] * mean(fitted(counts)), logLik(counts))
            choice <- glm(bin ~ x + I(x^2) + factor(g) + factor(h), binomial, d, control = tight)
            choice <- update(choice, start = coef(choice))
            X <- model.matrix(choice); X[, paste0("factor(h)", 2:4)] <- rep(c(0, 1, 0), each = n)
            effect <- function(b) mean(dlogis(X %*% b) * (b[2] + 2 * b[3] * d$x))
            b <- coef(choice)
            slope <- sapply(seq_along(b), function(j) (effect(b + 1e-5 * (seq_along(b) == j)) - effect(b - 1e-5 * (seq_along(b) == j))) / 2e-5)
            show("margin", effect(b), sqrt(slope %*% vcov(choice) %*% slope))
            show("quantiles", quantile(d$y, c(0, 0.1, 0.37, 1)), quantile(d$y, c(0, 0.1, 0.37, 1), type = 2))
            """;
    private static final double[] AT = {-1.55, -0.2, 0.33, 1.7};
    private static final Map<String, double[]> FROM_R = new HashMap<>();
    private static Data data;
    private static double[] x;
    private static double[] y;
    private static double[] w;

    @BeforeAll
    static void runR(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("check.R"), SCRIPT);
        for (String line : Programs.run(folder, "Rscript", "check.R").lines().toList()) {
            String[] words = line.strip().split(" ");
            FROM_R.put(
                    words[0],
                    Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        data = ReferenceCase.read(folder.resolve("data.csv"));
        x = data.numbers("x");
        y = data.numbers("y");
        w = data.numbers("w");
    }

    private static void check(String name, double... ours) {
        assertThat(ours).as(name).containsExactly(FROM_R.get(name), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.3, 0.5, 0.75, 1.5})
    void loessWithItsBand(double span) {
        for (int degree = 1; degree <= 2; degree++) {
            LoessFit fit = Loess.withSpan(span).degree(degree).fit(x, y, w);
            DoubleStream.Builder ours = DoubleStream.builder();
            Arrays.stream(AT).map(fit::at).forEach(ours);
            Arrays.stream(AT).map(at -> fit.estimate(at).standardError()).forEach(ours);
            check(
                    "loess" + span + "_" + degree,
                    ours.add(fit.estimate(0).df()).build().toArray());
        }
    }

    @Test
    void loessOnSoFewPointsThatEachIsACell() {
        double[] places = {1, 2, 3, 4, 5, 6, 7};
        check(
                "few",
                Arrays.stream(places)
                        .map(Loess.withSpan(1).fit(places, Arrays.copyOf(y, 7))::at)
                        .toArray());
    }

    @Test
    void robustSmoothers() {
        check(
                "robust",
                Arrays.stream(AT)
                        .map(Loess.withSpan(0.75).robust().fit(x, y)::at)
                        .toArray());
        check("lowess", Lowess.smooth(x, y, 0.3, 3));
    }

    @Test
    void lineWithItsBand() {
        Line line = Line.fit(x, y, w);
        LinearFit fit = line.regression();
        check(
                "line",
                line.at(1).value(),
                line.at(1).lower(),
                line.at(1).upper(),
                line.r2(),
                fit.adjustedR2(),
                fit.residualStandardError(),
                fit.f().f(),
                line.intercept().p());
    }

    @Test
    void interactionsAndPredictions() {
        LinearFit fit = Model.ols("y ~ i(h) * x | g").fit(data);
        double[] at = fit.predict(data.rows(new int[] {0, 1, 2}).with("x", new double[] {2, 2, 2}));
        check("crossed", fit.coefficient("h::3:x"), at[0], at[1], at[2], fit.adjustedR2());
    }

    @Test
    void partialCorrelation() {
        Correlation partial = Correlation.partial(x, y, List.of(data.numbers("z"), w));
        check("partial", partial.r(), partial.p());
    }

    @Test
    void poissonThatKeepsGroupsOfZeros() {
        LikelihoodFit fit = Model.poisson("count ~ x | g").keepZeroGroups().fit(data);
        assertThat(fit.observations()).isEqualTo(300);
        check(
                "counts",
                fit.coefficient("x"),
                fit.standardError("x"),
                fit.margins().derivative("x").value(),
                fit.logLikelihood());
    }

    @Test
    void marginOfAQuadraticAtALevelOfAnEffect() {
        Estimate effect = Model.logit("bin ~ x + I(x^2) | g + h")
                .fit(data)
                .margins()
                .at("h", 3)
                .derivative("x");
        check("margin", effect.value(), effect.standardError());
    }

    @Test
    void quantiles() {
        double[] shares = {0, 0.1, 0.37, 1};
        check(
                "quantiles",
                DoubleStream.concat(
                                Arrays.stream(shares).map(Quantiles.linear(y)::at),
                                Arrays.stream(shares).map(Quantiles.stata(y)::at))
                        .toArray());
    }
}

package org.replication.stats;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.replication.api.StepException;
import tech.tablesaw.api.Table;

/**
 * What to estimate. Each method returns a new model, so one can serve as the base of many.
 *
 * <pre>{@code
 * Model.ols("wage ~ tenure + i(degree) | firm + region^year").cluster("firm").fit(table);
 * Model.ols("wage").on("tenure", "i(degree)").absorb("firm", "region^year").cluster("firm").fit(table);
 * }</pre>
 *
 * @param <F> the kind of fit that it gives
 */
public final class Model<F extends Fit> {
    private final Settings settings;
    private final Function<Design<F>, F> estimator;

    private Model(Settings settings, Function<Design<F>, F> estimator) {
        this.settings = settings;
        this.estimator = estimator;
    }

    /** Least squares, in two stages if there are instruments. Takes a whole formula, or the outcome alone. */
    public static Model<LinearFit> ols(String formula) {
        return of(Family.LINEAR, formula, design -> new LeastSquares(design.sample()).fit());
    }

    /** The outcome is 0 or 1, or a share. Fixed effects are estimated as indicators would be. */
    public static Model<LikelihoodFit> logit(String formula) {
        return of(Family.LOGIT, formula, design -> MaximumLikelihood.fit(design.sample(), Link.LOGIT, design.start()));
    }

    public static Model<LikelihoodFit> probit(String formula) {
        return of(
                Family.PROBIT, formula, design -> MaximumLikelihood.fit(design.sample(), Link.PROBIT, design.start()));
    }

    /** The outcome need not be whole. For an exposure, add the term {@code offset(log(exposure))}. */
    public static Model<LikelihoodFit> poisson(String formula) {
        return of(
                Family.POISSON,
                formula,
                design -> MaximumLikelihood.fit(design.sample(), Link.POISSON, design.start()));
    }

    /** By the exact likelihood. The one fixed effect names the groups, and a weight is that of a whole group. */
    public static Model<ConditionalLogitFit> conditionalLogit(String formula) {
        return of(
                Family.CONDITIONAL_LOGIT, formula, design -> new ConditionalLogit(design.sample()).fit(design.start()));
    }

    private static <F extends Fit> Model<F> of(Family family, String formula, Function<Design<F>, F> estimator) {
        Settings settings = new Settings(family);
        boolean whole = formula.contains("~");
        FormulaParser.formula(whole ? formula : formula + " ~ 1");
        String[] sides = formula.split("~", 2);
        settings.outcome = sides[0].strip();
        for (String section : whole ? sides[1].split("\\|", -1) : new String[0]) {
            if (settings.regressors.isEmpty()) {
                settings.regressors = List.of(section.strip());
            } else if (section.contains("~")) {
                settings.instrumented = section.strip();
            } else {
                settings.effects = joined(settings.effects, List.of(section.strip()));
            }
        }
        return new Model<>(settings, estimator);
    }

    /** Adds regressors, each written as in a formula: {@code x}, {@code i(g)}, {@code i(g):x}, {@code I(x^2)}. */
    public Model<F> on(String... terms) {
        return on(List.of(terms));
    }

    public Model<F> on(List<String> terms) {
        return change(s -> s.regressors = joined(s.regressors, terms));
    }

    /** Adds fixed effects, each a column or a combination such as {@code region^year}. */
    public Model<F> absorb(String... effects) {
        return absorb(List.of(effects));
    }

    public Model<F> absorb(List<String> effects) {
        return change(s -> s.effects = joined(s.effects, effects));
    }

    /** Sets the endogenous regressors and their excluded instruments. */
    public Model<F> instrument(List<String> endogenous, List<String> instruments) {
        return change(s -> s.instrumented = String.join(" + ", endogenous) + " ~ " + String.join(" + ", instruments));
    }

    /** Analytic weights from this column. */
    public Model<F> weights(String column) {
        return weights(column, WeightType.ANALYTIC);
    }

    public Model<F> weights(String column, WeightType type) {
        if (type == WeightType.IMPORTANCE && settings.family == Family.LINEAR) {
            throw new StepException("Least squares takes analytic, probability or frequency weights.");
        }
        return change(s -> {
            s.weights = column;
            s.weightType = type;
        });
    }

    /** Errors robust to heteroskedasticity, in place of classical or clustered ones. */
    public Model<F> robust() {
        return change(s -> {
            s.robust = true;
            s.clusters = List.of();
        });
    }

    /** Errors clustered on a column or a combination such as {@code region^year}. */
    public Model<F> cluster(String by) {
        return change(s -> s.clusters = List.of(FormulaParser.combination(by)));
    }

    /** Errors clustered two ways. */
    public Model<F> cluster(String by, String andBy) {
        return change(s -> s.clusters = List.of(FormulaParser.combination(by), FormulaParser.combination(andBy)));
    }

    /** Coefficients only, which is quicker in a simulation. Standard errors are NaN. */
    public Model<F> withoutErrors() {
        return change(s -> s.errors = false);
    }

    public Model<F> convention(Convention convention) {
        return change(s -> s.convention = convention);
    }

    /** Keeps rows that are alone in a fixed effect's level, whatever the convention. */
    public Model<F> keepSingletons() {
        return change(s -> s.keepSingletons = true);
    }

    /** Counts rows of zero weight in N and G, whatever the convention. */
    public Model<F> keepZeroWeights() {
        return change(s -> s.keepZeroWeights = true);
    }

    /** For Poisson: levels of a fixed effect whose outcomes are all 0 stay in N, G and averages, as with Stata's indicators. */
    public Model<F> keepZeroGroups() {
        if (settings.family != Family.POISSON) {
            throw new StepException("Only a Poisson model can keep groups whose outcomes are all 0.");
        }
        return change(s -> s.keepZeroGroups = true);
    }

    /**
     * A regressor is dropped if the fixed effects and the regressors before it leave less than this share of its length.
     * The default is R's 1e-7; 0 keeps all that is not exactly collinear.
     */
    public Model<F> collinearity(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new StepException("The collinearity tolerance is " + tolerance + ", but must be from 0 to below 1.");
        }
        return change(s -> s.collinearity = tolerance);
    }

    /** Estimates the model, or throws {@link EstimationException} if these data cannot give an estimate. */
    public F fit(Table table) {
        return fit(Data.of(table));
    }

    /** Estimates the model, or throws {@link EstimationException} if these data cannot give an estimate. */
    public F fit(Data data) {
        return prepare(data).fit();
    }

    /** Does once what repeated fits with other outcomes, regressors or weights have in common. */
    public Design<F> prepare(Data data) {
        Formula formula = FormulaParser.formula(settings.formula());
        if (settings.family != Family.LINEAR && !formula.endogenous().isEmpty()) {
            throw new StepException(settings.cannotEstimate() + "Only least squares takes instruments.");
        }
        if (settings.family == Family.CONDITIONAL_LOGIT) {
            if (formula.effects().size() != 1) {
                throw new StepException(settings.cannotEstimate() + "Name one column of groups: y ~ x | group.");
            }
            if (settings.hasFrequencies() && settings.robust && settings.clusters.isEmpty()) {
                throw new StepException(settings.cannotEstimate() + "With frequency weights, name the clusters.");
            }
        }
        return new Design<>(new Sample(settings, formula, data), estimator, null);
    }

    @Override
    public String toString() {
        return settings.formula();
    }

    private Model<F> change(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Model<>(copy, estimator);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

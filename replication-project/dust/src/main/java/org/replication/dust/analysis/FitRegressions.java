package org.replication.dust.analysis;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.analysis.Specification.Method;
import org.replication.dust.data.Births;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.stats.Data;
import org.replication.stats.EstimationException;
import org.replication.stats.LinearFit;
import org.replication.stats.Moments;

/** Fits every regression on the birth table. Nothing here is rescaled. */
public final class FitRegressions implements Step {
    @Override
    public void run(StepContext context) {
        Births births = Births.read(context.input(Inputs.BIRTHS));
        Results published = new Results(births, Specifications.published(), context);
        published.regressions.write(context, "{out}/results/regressions.csv");
        published.coefficients.write(context, "{out}/results/coefficients.csv");
        new Results(births, Specifications.alternatives(), context)
                .regressions.write(context, "{out}/derived/alternative_regressions.csv");

        ResultTable rates = new ResultTable("sample", "births", "base_rate");
        for (boolean west : List.of(true, false)) {
            Data sample = births.sample(west);
            rates.add(
                    west ? "west" : "full",
                    sample.size(),
                    Moments.of(sample.numbers(Specification.DEATH)).mean());
        }
        rates.write(context, "{out}/results/base_rates.csv");
    }

    private static final class Results {
        private final ResultTable regressions = new ResultTable(
                "spec",
                "term",
                "coefficient",
                "se",
                "n_rows",
                "n_used",
                "clusters",
                "k",
                "instruments",
                "first_stage_f",
                "first_stage_f_iid");
        private final ResultTable coefficients = new ResultTable("spec", "term", "coefficient", "se", "dropped");

        Results(Births births, List<Specification> specifications, StepContext context) {
            int done = 0;
            for (Specification specification : specifications) {
                try {
                    add(births, specification);
                } catch (EstimationException e) {
                    throw new StepException("Regression " + specification.id() + ": " + e.getMessage(), e);
                }
                context.progress(++done, specifications.size());
            }
        }

        private void add(Births births, Specification spec) {
            Data sample = births.sample(spec.west());
            LinearFit fit = spec.estimator(births).fit(sample);
            LinearFit first = spec.method() == Method.TWO_STAGE ? fit.firstStage(Specification.PM) : fit;
            List<String> used = spec.instruments().stream().filter(first::has).toList();
            boolean none = used.isEmpty();
            for (String term : spec.reported()) {
                regressions.add(
                        spec.id(),
                        term,
                        fit.coefficient(term),
                        fit.standardError(term),
                        sample.size(),
                        fit.observations(),
                        fit.clusters().get(0),
                        fit.terms().size(),
                        none ? null : used.size(),
                        none ? null : first.test(used).f(),
                        none ? null : first.classicalTest(used).f());
            }
            for (Births.Term term : births.terms(spec.regressors())) {
                if (fit.has(term.column())) {
                    coefficients.add(
                            spec.id(),
                            term.name(),
                            fit.coefficient(term.column()),
                            fit.standardError(term.column()),
                            0);
                } else {
                    coefficients.add(spec.id(), term.name(), null, null, 1);
                }
            }
        }
    }
}

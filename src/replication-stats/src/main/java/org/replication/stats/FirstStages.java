package org.replication.stats;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.replication.api.StepException;

/** The first stages of an instrumented fit, and the strength of its instruments. */
final class FirstStages {
    final List<String> instruments;
    private final Sample sample;
    private final Map<String, Lazy<LinearFit>> stages;
    private final DMatrixRMaj triangle;
    private final int included;

    /** @param triangle of the included exogenous regressors, the instruments and the endogenous regressors */
    FirstStages(
            Sample sample,
            Map<String, Lazy<LinearFit>> stages,
            List<String> instruments,
            DMatrixRMaj triangle,
            int included) {
        this.sample = sample;
        this.stages = stages;
        this.instruments = instruments;
        this.triangle = triangle;
        this.included = included;
    }

    LinearFit of(String endogenous) {
        Lazy<LinearFit> stage = stages.get(endogenous);
        if (stage == null) {
            throw new StepException("\"" + endogenous + "\" has no first stage. These have one: "
                    + String.join(", ", stages.keySet()) + ".");
        }
        return stage.get();
    }

    /** The smallest eigenvalue of what the instruments explain, relative to what they leave. */
    double craggDonald() {
        int exogenous = included + instruments.size();
        int[] endogenous = Matrices.range(exogenous, exogenous + stages.size());
        DMatrixRMaj explained = Matrices.select(triangle, Matrices.range(included, exogenous), endogenous);
        DMatrixRMaj left = Matrices.select(triangle, endogenous, endogenous);
        DMatrixRMaj inverse = Matrices.inverseCrossProducts(Matrices.triangle(explained));
        var eigen = Matrices.eigen(Matrices.sandwich(left, inverse));
        double largest = IntStream.range(0, endogenous.length)
                .mapToDouble(j -> eigen.getEigenvalue(j).real)
                .max()
                .orElseThrow();
        double df =
                (double) sample.observations - exogenous - sample.absorbed.get().rank();
        return df / instruments.size() / largest;
    }
}

package org.replication.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.replication.api.StepException;

/** The regressors that were kept, with their estimates and covariance. */
final class Coefficients {
    final List<Regressor> kept;
    final List<String> names;
    final List<String> omitted;
    final double[] values;
    final DMatrixRMaj covariance;

    Coefficients(List<Regressor> asked, List<Regressor> kept, double[] values, DMatrixRMaj covariance) {
        this.kept = kept;
        this.values = values;
        this.covariance = covariance;
        List<String> keptNames = Regressor.names(kept);
        names = keptNames;
        omitted = Regressor.names(asked).stream()
                .filter(name -> !keptNames.contains(name))
                .distinct()
                .toList();
    }

    int indexOf(String term) {
        int index = names.indexOf(term);
        if (index >= 0) {
            return index;
        }
        if (omitted.contains(term)) {
            throw EstimationException.notIdentified("\"" + term + "\" has no estimate: it is collinear with the fixed"
                    + " effects or earlier regressors, or it predicts the outcome perfectly.");
        }
        throw new StepException(
                "The fit has no term \"" + term + "\". Its terms are: " + String.join(", ", names) + ".");
    }

    /** The regressors times their coefficients. */
    double[] index(Data data) {
        double[] index = new double[data.size()];
        for (int j = 0; j < values.length; j++) {
            Vectors.addScaled(index, values[j], kept.get(j).values(data));
        }
        return index;
    }

    WaldTest wald(List<String> terms, DMatrixRMaj variance, double df) {
        int[] places = terms.stream().distinct().mapToInt(this::indexOf).toArray();
        DMatrixRMaj tested = Matrices.select(variance, places, places);
        DMatrixRMaj triangle = places.length == 0 ? null : Matrices.cholesky(tested);
        if (triangle == null
                || IntStream.range(0, places.length)
                        .anyMatch(j -> Math.pow(triangle.get(j, j), 2) < 1e-13 * tested.get(j, j))) {
            return new WaldTest(Double.NaN, places.length, df);
        }
        double[] b = Vectors.select(values, places);
        double chiSquared = Vectors.dot(b, Matrices.times(Matrices.inverseCrossProducts(triangle), b));
        return new WaldTest(chiSquared / places.length, places.length, df);
    }
}

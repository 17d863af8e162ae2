package org.replication.stats;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Pearson's correlation over the rows where nothing is missing; NaN if a variable does not vary.
 *
 * @param df the degrees of freedom of its t test: the rows, less 2, less the controls that are not collinear
 */
public record Correlation(double r, int observations, int df) {
    public static Correlation of(double[] x, double[] y) {
        return of(new CompleteRows(List.of(x, y), null));
    }

    public static Correlation of(double[] x, double[] y, double[] weights) {
        return of(new CompleteRows(List.of(x, y), weights));
    }

    /** The correlation of what a regression on the controls and a constant leaves of x and y. */
    public static Correlation partial(double[] x, double[] y, List<double[]> controls) {
        return partial(x, y, controls, Vectors.filled(x.length, 1));
    }

    public static Correlation partial(double[] x, double[] y, List<double[]> controls, double[] weights) {
        return of(new CompleteRows(
                Stream.concat(controls.stream(), Stream.of(x, y)).toList(), weights));
    }

    private static Correlation of(CompleteRows rows) {
        int k = rows.columns.size();
        List<double[]> centred = IntStream.range(0, k).mapToObj(rows::centred).toList();
        double[] noise = centred.stream()
                .mapToDouble(c -> 1e-7 * Math.sqrt(Vectors.squares(c, 0, rows.weights)))
                .toArray();
        DMatrixRMaj condensed = Matrices.condense(centred, rows.weights);
        int[] controls = Matrices.independent(condensed, Matrices.range(0, k - 2), noise);
        DMatrixRMaj triangle = Matrices.triangle(Matrices.columns(condensed, controls, Matrices.range(k - 2, k)));
        int m = controls.length;
        double x = triangle.get(m, m);
        double along = triangle.get(m, m + 1);
        double y = Math.hypot(along, triangle.get(m + 1, m + 1));
        double r = Math.abs(x) > noise[k - 2] && y > noise[k - 1] ? Math.signum(x) * along / y : Double.NaN;
        return new Correlation(r, rows.size(), rows.size() - 2 - m);
    }

    /** Two-sided, against no correlation. */
    public double p() {
        return Distributions.twoSidedP(r * Math.sqrt(df / (1 - r * r)), df);
    }
}

package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Rows;
import org.replication.stats.Convention;
import org.replication.stats.Data;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;

/**
 * The distinct rows of the cell table in order of their cells, and the regression on them: local PM2.5 on local rain,
 * Bodélé rain and a quartic trend for each country, with cell effects and population weights.
 */
final class CellTable {
    static final int DEGREE = 4;

    final double[] cell;
    /** From 1; 0 for a row with no trend. */
    final int[] country;
    /** By power and row. */
    final double[][] trend = new double[DEGREE][];

    final double[] pm;
    final double[] localRain;
    final double[] bodeleRain;
    final double[] weight;
    /** How often each row occurs in the authors' table. */
    final int[] repeats;

    static CellTable read(StepContext context) {
        return new CellTable(Rows.read(context, "{out}/derived/cell_rows.csv"));
    }

    CellTable(Rows merged) {
        if (merged.size() == 0) {
            throw new StepException("The cell table fig4_cell_regression_data.rds has no rows.");
        }
        double[] cells = merged.numbers("cell");
        int[] order = IntStream.range(0, cells.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> cells[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        cell = pick(cells, order);
        country = whole(pick(merged.numbers("country"), order));
        pm = pick(merged.numbers("pm_loc"), order);
        localRain = pick(merged.numbers("rain_loc"), order);
        bodeleRain = pick(merged.numbers("rain_bod"), order);
        weight = pick(merged.numbers("pop_wt"), order);
        repeats = whole(pick(merged.numbers("rows"), order));
        double[] years = pick(merged.numbers("trend"), order);
        double span = Math.max(1, Arrays.stream(years).map(Math::abs).max().orElse(1));
        // These span the same space as t to t⁴ and are 0 at t = 0, as a trend is outside its country, but they are far
        // less alike than plain powers.
        for (int power = 0; power < DEGREE; power++) {
            int exponent = power;
            trend[power] = Arrays.stream(years)
                    .map(year -> year / span * StrictMath.pow(2 * year / span - 1, exponent))
                    .toArray();
        }
    }

    int size() {
        return cell.length;
    }

    /** The rows of the authors' table. */
    int total() {
        return Arrays.stream(repeats).sum();
    }

    int countries() {
        return Arrays.stream(country).max().orElse(0);
    }

    /** The weight of each row when it counts so many times. */
    double[] weights(int[] times) {
        double[] weights = new double[size()];
        Arrays.setAll(weights, row -> times[row] * weight[row]);
        return weights;
    }

    /** The coefficients are those of the unmerged table. The errors are not: see {@link #residualDf}. */
    LinearFit fit() {
        return fit("pm_loc", "rain_loc", "rain_bod");
    }

    double residualDf(LinearFit fit) {
        return fit.residualDf() + total() - size();
    }

    /** White's standard error for Bodélé rain on the unmerged rows, which the spread of a bootstrap approaches. */
    double sandwichError() {
        double[] residuals = fit().residuals();
        double[] rain = fit("rain_bod", "rain_loc").residuals();
        double meat = 0;
        double bread = 0;
        for (int row = 0; row < size(); row++) {
            double score = weight[row] * rain[row] * residuals[row];
            meat += repeats[row] * score * score;
            bread += repeats[row] * weight[row] * rain[row] * rain[row];
        }
        return Math.sqrt(meat) / bread;
    }

    private LinearFit fit(String outcome, String... rains) {
        Data data = Data.empty()
                .with("cell", cell)
                .with("pm_loc", pm)
                .with("rain_loc", localRain)
                .with("rain_bod", bodeleRain)
                .with("weight", weights(repeats));
        List<String> terms = new ArrayList<>();
        for (int number = 1; number <= countries(); number++) {
            for (int power = 0; power < DEGREE; power++) {
                double[] column = new double[size()];
                for (int row = 0; row < size(); row++) {
                    column[row] = country[row] == number ? trend[power][row] : 0;
                }
                terms.add("trend" + number + "_" + (power + 1));
                data = data.with(terms.get(terms.size() - 1), column);
            }
        }
        // Rain comes last, so that it is rain which is found to be collinear if the trends explain all of it.
        return Model.ols(outcome)
                .on(terms)
                .on(rains)
                .absorb("cell")
                .weights("weight")
                .convention(Convention.LFE)
                .fit(data);
    }

    private static double[] pick(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
    }

    private static int[] whole(double[] values) {
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }
}

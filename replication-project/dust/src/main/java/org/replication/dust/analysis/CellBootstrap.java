package org.replication.dust.analysis;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.replication.api.StepException;
import org.replication.stats.Draws;

/**
 * The cell regression's coefficient of Bodélé rain under other weights, in about a millisecond.
 *
 * <p>A row has only seven values that are not 0: PM2.5, two kinds of rain and its own country's four trends. So the
 * normal equations are summed over those alone, and the cell effects are taken out of the sums rather than the rows.
 */
final class CellBootstrap {
    private static final int PM = 0;
    private static final int BODELE_RAIN = 1;
    private static final int SHARED = 3;
    private static final int WIDTH = SHARED + CellTable.DEGREE;

    /** Keeps the equations solvable when a country was drawn in too few years for a quartic, and moves nothing else. */
    private static final double RIDGE = 1e-12;

    private final CellTable table;
    private final int total;
    private final int columns;
    /** Row after row. The shared columns are taken from their value in the cell's first row, to keep the sums small. */
    private final double[] values;

    CellBootstrap(CellTable table) {
        this.table = table;
        total = table.total();
        // Rows without a trend get columns too. These hold only 0, and spare the inner loop a branch.
        columns = SHARED + CellTable.DEGREE * (table.countries() + 1);
        values = new double[table.size() * WIDTH];
        double[][] shared = {table.pm, table.bodeleRain, table.localRain};
        int first = 0;
        for (int row = 0; row < table.size(); row++) {
            first = table.cell[row] == table.cell[first] ? first : row;
            for (int j = 0; j < WIDTH; j++) {
                values[row * WIDTH + j] = j < SHARED ? shared[j][row] - shared[j][first] : table.trend[j - SHARED][row];
            }
        }
    }

    /** One round: as many of the unmerged rows as there are, drawn with replacement. */
    double draw(Draws random) {
        int[] unmerged = random.counts(total);
        int[] times = new int[table.size()];
        int next = 0;
        for (int row = 0; row < times.length; row++) {
            for (int end = next + table.repeats[row]; next < end; next++) {
                times[row] += unmerged[next];
            }
        }
        return coefficient(table.weights(times));
    }

    double coefficient(double[] weights) {
        double[][] products = new double[columns][columns];
        double[] sums = new double[columns];
        double cellWeight = 0;
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] > 0) {
                add(row, weights[row], products, sums);
                cellWeight += weights[row];
            }
            boolean last = row + 1 == weights.length || table.cell[row + 1] != table.cell[row];
            if (last && cellWeight > 0) {
                removeCell(sums, cellWeight, products);
                Arrays.fill(sums, 0);
                cellWeight = 0;
            }
        }
        return solve(products);
    }

    /** Only the lower triangle of the products is kept. */
    private void add(int row, double weight, double[][] products, double[] sums) {
        int at = row * WIDTH;
        int shift = CellTable.DEGREE * table.country[row];
        for (int i = 0; i < WIDTH; i++) {
            int column = i < SHARED ? i : i + shift;
            double weighted = weight * values[at + i];
            double[] line = products[column];
            sums[column] += weighted;
            for (int j = 0; j <= i; j++) {
                line[j < SHARED ? j : j + shift] += weighted * values[at + j];
            }
        }
    }

    private static void removeCell(double[] sums, double weight, double[][] products) {
        for (int i = 0; i < sums.length; i++) {
            if (sums[i] != 0) {
                double mean = sums[i] / weight;
                for (int j = 0; j <= i; j++) {
                    products[i][j] -= mean * sums[j];
                }
            }
        }
    }

    private double solve(double[][] products) {
        int k = columns - 1;
        DMatrixRMaj left = new DMatrixRMaj(k, k);
        DMatrixRMaj right = new DMatrixRMaj(k, 1);
        for (int i = 1; i <= k; i++) {
            right.set(i - 1, products[i][PM]);
            for (int j = 1; j <= k; j++) {
                left.set(i - 1, j - 1, products[Math.max(i, j)][Math.min(i, j)]);
            }
            if (i >= SHARED) {
                left.set(i - 1, i - 1, products[i][i] > 0 ? products[i][i] * (1 + RIDGE) : 1);
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(k);
        if (!solver.setA(left)) {
            throw new StepException("The cell table is too small to resample or reweight: without some of its rows, the"
                    + " trends and cell effects explain all of rain_loc or rain_bod.");
        }
        DMatrixRMaj solution = new DMatrixRMaj(k, 1);
        solver.solve(right, solution);
        return solution.get(BODELE_RAIN - 1);
    }
}

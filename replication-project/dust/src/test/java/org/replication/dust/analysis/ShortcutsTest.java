package org.replication.dust.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.api.StepException;
import org.replication.dust.data.Births;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.preprocess.MergeCellRows;
import org.replication.dust.standin.BirthTable;
import org.replication.dust.standin.CellTables;
import org.replication.formats.Tables;
import org.replication.stats.Data;
import org.replication.stats.Draws;
import org.replication.stats.LinearFit;
import tech.tablesaw.api.Table;

/** Each fast route to a resampled coefficient is held to a plain regression on the resampled rows. */
class ShortcutsTest {
    private static final Births BIRTHS = new Births(new Rows(BirthTable.table(60, Draws.seeded(3)), "births"));

    @Test
    void aPlaceboIsTheFirstStageWithAShuffledInstrument() {
        Data all = BIRTHS.sample(false);
        int[] source = Draws.seeded(4).permutation(all.size());
        double[] instrument = IntStream.range(0, all.size())
                .mapToDouble(i -> all.numbers("dust_share")[source[i]] * all.numbers("rain_bod_post")[i])
                .toArray();
        double plain = Specifications.named("fig2a_rain_full")
                .estimator(BIRTHS)
                .fit(all.with("instrument_rain", instrument))
                .coefficient("instrument_rain");

        assertThat(new PlaceboRegression(BIRTHS, "rain").coefficient(Placebo.RAIN_SPACE, source))
                .isCloseTo(plain, withinPercentage(1e-6));
    }

    @Test
    void countingBirthsEqualsRepeatingThem() {
        Data west = BIRTHS.sample(true);
        int[] rows = Draws.seeded(5).rows(west.size());
        int[] times = new int[west.size()];
        Arrays.stream(rows).forEach(row -> times[row]++);
        double plain = Specifications.named("fig3a_ivrain_west")
                .estimator(BIRTHS)
                .fit(west.rows(rows))
                .coefficient("pm25_post");

        assertThat(new MortalityBootstrap(BIRTHS).coefficient(times)).isCloseTo(plain, withinPercentage(1e-6));
    }

    @Test
    void mergedCellsGiveTheRegressionOnAllRows(@TempDir Path folder) {
        Table rows = CellTables.rain(3, 3, Draws.seeded(6));
        // Cells on a border lie in two countries, and some cells have no people.
        rows.doubleColumn("cell").set(rows.doubleColumn("cell").isEqualTo(2), 1.0);
        rows.doubleColumn("pop_wt").set(rows.doubleColumn("cell").isEqualTo(5), 0.0);
        LinearFit plain = PlainCellRegression.model().fit(Data.of(rows));
        CellTable cells = merge(rows, folder);
        LinearFit merged = cells.fit();

        assertThat(cells.size()).isEqualTo(33 * 15);
        assertThat(cells.residualDf(merged)).isEqualTo(plain.residualDf());
        assertThat(merged.coefficient("rain_bod")).isCloseTo(plain.coefficient("rain_bod"), withinPercentage(1e-6));
        assertThat(new CellBootstrap(cells).coefficient(cells.weights(cells.repeats)))
                .isCloseTo(plain.coefficient("rain_bod"), withinPercentage(1e-6));
    }

    @Test
    void aCountryThatIsHardlyDrawnDoesNotUpsetARound(@TempDir Path folder) {
        Table rows = CellTables.rain(3, 1, Draws.seeded(8));
        CellTable cells = merge(rows, folder);
        int[] times = Draws.seeded(9).counts(cells.size());
        for (int row = 0; row < times.length; row++) {
            // The stand-in's rows are distinct and in order of cell and year, as the merged ones are.
            times[row] = cells.country[row] == 2 || (cells.country[row] == 3 && row % 15 > 2) ? 0 : times[row];
        }
        double plain = PlainCellRegression.model()
                .fit(Data.of(rows).with("pop_wt", cells.weights(times)))
                .coefficient("rain_bod");

        assertThat(new CellBootstrap(cells).coefficient(cells.weights(times))).isCloseTo(plain, withinPercentage(1e-6));
    }

    @Test
    void aRowWithTwoTrendsIsRefused(@TempDir Path folder) {
        Table rows = CellTables.rain(1, 1, Draws.seeded(1));
        rows.doubleColumn("ctt4").set(2, 3.0);

        assertThatThrownBy(() -> merge(rows, folder))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("fig4_cell_regression_data.rds, row 3: ctt4");
    }

    private static CellTable merge(Table rows, Path folder) {
        FolderContext context = new FolderContext(folder);
        Tables.write(context, Inputs.CELLS, rows);
        new MergeCellRows().run(context);
        return CellTable.read(context);
    }
}

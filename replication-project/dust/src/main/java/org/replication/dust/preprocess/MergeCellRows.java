package org.replication.dust.preprocess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Inputs;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.ResultTable;
import org.replication.formats.Tables;

/** Merges the equal rows of the cell table, in which one cell and year can occur thousands of times. */
public final class MergeCellRows implements Step {
    /** The eleventh country, Togo, has no trend in the regression. */
    private static final List<String> TRENDS =
            IntStream.rangeClosed(1, 10).mapToObj(country -> "ctt" + country).toList();

    /** @param country the number of the trend column that is not 0, or 0 if there is none */
    private record Row(
            double cell, int country, double trend, double pm, double localRain, double bodeleRain, double weight) {}

    @Override
    public void run(StepContext context) {
        DataFile file = context.input(Inputs.CELLS);
        List<String> columns = new ArrayList<>(List.of("cell", "pm_loc", "rain_loc", "rain_bod", "pop_wt"));
        columns.addAll(TRENDS);
        Map<Row, int[]> counts = new LinkedHashMap<>();
        Tables.batches(file, Columns.of(columns).allAs(CellType.NUMBER), batch -> count(batch, counts, file));

        ResultTable merged =
                new ResultTable("cell", "country", "trend", "pm_loc", "rain_loc", "rain_bod", "pop_wt", "rows");
        counts.forEach((row, count) -> merged.add(
                row.cell, row.country, row.trend, row.pm, row.localRain, row.bodeleRain, row.weight, count[0]));
        merged.write(context, "{out}/derived/cell_rows.csv");
    }

    private static void count(Batch batch, Map<Row, int[]> counts, DataFile file) {
        double[] cell = batch.doubles("cell");
        double[] pm = batch.doubles("pm_loc");
        double[] local = batch.doubles("rain_loc");
        double[] bodele = batch.doubles("rain_bod");
        double[] weight = batch.doubles("pop_wt");
        double[][] trends = TRENDS.stream().map(batch::doubles).toArray(double[][]::new);
        for (int i = 0; i < batch.size(); i++) {
            int country = 0;
            for (int c = 0; c < trends.length; c++) {
                if (trends[c][i] != 0) {
                    if (country != 0 || !Double.isFinite(trends[c][i])) {
                        throw new StepException(file.path().getFileName() + ", row " + batch.line(i) + ": "
                                + TRENDS.get(c) + " is " + trends[c][i]
                                + ". A row holds its time trend under its own country, and 0 under the others.");
                    }
                    country = c + 1;
                }
            }
            double trend = country == 0 ? 0 : trends[country - 1][i];
            Row row = new Row(cell[i], country, trend, pm[i], local[i], bodele[i], weight[i]);
            counts.computeIfAbsent(row, first -> new int[1])[0]++;
        }
    }
}

package org.replication.dust.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.replication.api.StepContext;

/** The daily maps of dust optical depth in Figure ED2a. */
public record Storm(List<Layer> days) {
    /** The first cells of each layer hold the ends of the authors' colour scale, and no data. */
    private static final int SCALE_CELLS = 2;

    public static Storm read(StepContext context) {
        return new Storm(RasterFile.read(context.input(Inputs.DUST_STORM).path()));
    }

    /** The file stores no dates. */
    public static LocalDate date(int day) {
        return LocalDate.of(2009, 2, 10).plusDays(day);
    }

    /** A day's layer, counted from 0, with nothing but measurements. */
    public Layer depth(int day) {
        Layer stored = days.get(day);
        return Layer.of(stored.grid(), cell -> cell < SCALE_CELLS ? Double.NaN : stored.get(cell));
    }

    /** The cells over the Bodélé, which the file of correlations numbers from 1. */
    public List<Integer> bodeleCells(Stored correlations) {
        Stored numbers = correlations.get("bod_cells");
        int size = days.get(0).grid().size();
        if (!Arrays.stream(numbers.numbers()).allMatch(cell -> cell >= 1 && cell <= size)) {
            throw numbers.unexpected("numbers of cells of figED2_dust_data.nc, from 1 to " + size);
        }
        return Arrays.stream(numbers.numbers()).mapToObj(cell -> (int) cell - 1).toList();
    }
}

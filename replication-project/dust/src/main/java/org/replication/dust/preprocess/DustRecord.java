package org.replication.dust.preprocess;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Layer;
import org.replication.dust.data.Point;

/**
 * Dust and its share of PM2.5 over the years, from yearly rasters of total and of dust-free PM2.5. The dust-free
 * product also leaves out sea salt, which therefore counts as dust here.
 */
public final class DustRecord {
    private final Grid grid;
    private final boolean[] land;
    private final List<Point> bodele;
    private final CellMeans pm;
    private final CellMeans dust;
    private final CellMeans share;
    private final NavigableMap<Integer, Layer> shares = new TreeMap<>();
    private final NavigableMap<Integer, Double> bodeleDust = new TreeMap<>();

    /** @param land for each cell of the grid, whether the long-run maps show it */
    public DustRecord(Grid grid, boolean[] land, List<Point> bodele) {
        this.grid = grid;
        this.land = land;
        this.bodele = bodele;
        pm = new CellMeans(grid.size());
        dust = new CellMeans(grid.size());
        share = new CellMeans(grid.size());
    }

    /** Adds a year. The layers may cover more than the record's grid. */
    public void add(int year, Layer total, Layer dustFree) {
        Layer all = total.on(grid);
        Layer rest = dustFree.on(grid);
        Layer yearDust = Layer.of(grid, cell -> all.get(cell) - rest.get(cell));
        Layer yearShare = Layer.of(grid, cell -> all.get(cell) == 0 ? Double.NaN : 1 - rest.get(cell) / all.get(cell));
        pm.add(all);
        dust.add(yearDust);
        share.add(yearShare);
        shares.put(year, yearShare);
        bodeleDust.put(
                year,
                bodele.stream()
                        .mapToDouble(point -> yearDust.at(point.lon(), point.lat()))
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN));
    }

    public Layer meanPm() {
        return onLand(pm);
    }

    public Layer meanDust() {
        return onLand(dust);
    }

    /** The mean of the yearly shares, which is not the share of the means. */
    public Layer meanShare() {
        return onLand(share);
    }

    public NavigableMap<Integer, Layer> yearlyShares() {
        return shares;
    }

    /** For each year, the mean dust of the cells that hold the Bodélé's points. */
    public NavigableMap<Integer, Double> bodeleDust() {
        return bodeleDust;
    }

    /** Bodélé dust in the twelve months that follow a month (1 to 12); NaN if one of the two years is absent. */
    public double bodeleAfter(int year, int month) {
        double next = month / 12.0;
        return (1 - next) * bodeleDust.getOrDefault(year, Double.NaN)
                + next * bodeleDust.getOrDefault(year + 1, Double.NaN);
    }

    private Layer onLand(CellMeans means) {
        return Layer.of(grid, cell -> land[cell] ? means.sums[cell] / means.years[cell] : Double.NaN);
    }

    private static final class CellMeans {
        private final double[] sums;
        private final int[] years;

        CellMeans(int cells) {
            sums = new double[cells];
            years = new int[cells];
        }

        void add(Layer layer) {
            for (int cell = 0; cell < sums.length; cell++) {
                if (!Double.isNaN(layer.get(cell))) {
                    sums[cell] += layer.get(cell);
                    years[cell]++;
                }
            }
        }
    }
}

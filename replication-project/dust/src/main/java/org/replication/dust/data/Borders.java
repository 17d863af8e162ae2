package org.replication.dust.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Countries as polygons in degrees. */
public record Borders(List<Country> countries) {
    /** A closed line: an island, a mainland or a hole in one. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Ring(double[] lon, double[] lat) {}

    public record Country(String name, List<Ring> rings) {}

    public Box extent() {
        DoubleSummaryStatistics lon = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lat = new DoubleSummaryStatistics();
        for (Country country : countries) {
            for (Ring ring : country.rings()) {
                Arrays.stream(ring.lon()).forEach(lon);
                Arrays.stream(ring.lat()).forEach(lat);
            }
        }
        return new Box(lon.getMin(), lon.getMax(), lat.getMin(), lat.getMax());
    }

    /** For each cell, whether its centre lies in a country. The work grows with vertices plus cells. */
    public boolean[] mask(Grid grid) {
        boolean[] land = new boolean[grid.size()];
        boolean[] crossed = new boolean[grid.size()];
        for (Country country : countries) {
            Arrays.fill(crossed, false);
            country.rings().forEach(ring -> cross(ring, grid, crossed));
            // Going east along a row, each crossing of the country's border leads in or out of it.
            for (int row = 0; row < grid.rows(); row++) {
                boolean inside = false;
                for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                    inside ^= crossed[cell];
                    land[cell] |= inside;
                }
            }
        }
        return land;
    }

    /** Flips, in each row whose centre line an edge crosses, the first cell east of the crossing. */
    private static void cross(Ring ring, Grid grid, boolean[] crossed) {
        int points = ring.lon().length;
        for (int i = 0; i < points; i++) {
            int next = (i + 1) % points;
            double fromRow = (grid.north() - ring.lat()[i]) / grid.height() - 0.5;
            double toRow = (grid.north() - ring.lat()[next]) / grid.height() - 0.5;
            int first = (int) Math.max(0, Math.ceil(Math.min(fromRow, toRow)));
            int end = (int) Math.min(grid.rows(), Math.ceil(Math.max(fromRow, toRow)));
            for (int row = first; row < end; row++) {
                double lon = ring.lon()[i] + (row - fromRow) / (toRow - fromRow) * (ring.lon()[next] - ring.lon()[i]);
                int column = (int) Math.max(0, Math.ceil((lon - grid.west()) / grid.width() - 0.5));
                if (column < grid.columns()) {
                    crossed[row * grid.columns() + column] ^= true;
                }
            }
        }
    }
}

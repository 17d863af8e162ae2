package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the charts of a figure one range of x, or of y. */
final class SharedAxes {
    private SharedAxes() {}

    /** Pools the data of one axis over all charts. Returns its title if they all have the same, and takes it from them. */
    static String pool(List<Tile> tiles, boolean x) {
        List<ChartBody> charts = tiles.stream()
                .map(tile -> tile.body)
                .filter(ChartBody.class::isInstance)
                .map(ChartBody.class::cast)
                .toList();
        Map<Boolean, Extent> pooled = new HashMap<>();
        Set<String> titles = new HashSet<>();
        for (ChartBody chart : charts) {
            Axis axis = x ? chart.xAxis : chart.yAxis;
            titles.add(axis.title);
            if (!axis.categorical) {
                Extent all =
                        pooled.computeIfAbsent(axis.log, unused -> new Extent()).add(x ? chart.xData : chart.yData);
                chart.xData = x ? all : chart.xData;
                chart.yData = x ? chart.yData : all;
            }
        }
        if (titles.size() != 1 || charts.size() < Math.max(2, tiles.size())) {
            return "";
        }
        for (ChartBody chart : charts) {
            chart.xAxis = x ? chart.xAxis.untitled() : chart.xAxis;
            chart.yAxis = x ? chart.yAxis : chart.yAxis.untitled();
        }
        return titles.iterator().next();
    }

    /** Gives every chart the room under its lowest value that the neediest has asked for, so that ranges stay equal. */
    static void reserve(List<List<Tile>> rows, double[] heights, boolean x, boolean y) {
        List<ChartBody> charts = new ArrayList<>();
        double across = 0;
        double up = 0;
        for (int i = 0; i < heights.length; i++) {
            for (Tile tile : rows.get(i)) {
                if (tile.body instanceof ChartBody chart) {
                    Rectangle2D area = tile.margins
                            .orElse(Margins.NONE)
                            .inside(new Rectangle2D.Double(0, 0, tile.width, heights[i]));
                    across = Math.max(across, chart.lowRoomX / area.getWidth());
                    up = Math.max(up, chart.lowRoomY / area.getHeight());
                    charts.add(chart);
                }
            }
        }
        for (ChartBody chart : charts) {
            if (x) {
                chart.xData = chart.xData.lowered(across);
                chart.lowRoomX = 0;
            }
            if (y) {
                chart.yData = chart.yData.lowered(up);
                chart.lowRoomY = 0;
            }
        }
    }
}

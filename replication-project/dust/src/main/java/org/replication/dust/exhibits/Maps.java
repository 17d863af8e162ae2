package org.replication.dust.exhibits;

import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.replication.dust.data.Borders;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Layer;
import org.replication.dust.data.Point;
import org.replication.exhibits.ColorScale;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Region;
import org.replication.exhibits.Series;

/** What the study's maps share. */
final class Maps {
    static final Series BORDER = Series.unnamed().color(Palette.GREY).hollow().width(0.3);
    static final Series BODELE =
            Series.named("Bodélé Depression").color(Palette.BLACK).hollow().width(1);

    private Maps() {}

    /** The paper's colours for PM2.5 and dust, from a first colour of choice. */
    static ColorScale haze(String title, double top, Color first) {
        return ColorScale.continuous(title)
                .range(0, top)
                .colors(first, new Color(0x63AD99), new Color(0xBEBC48), new Color(0xE66B33), new Color(0xD92120));
    }

    static ColorScale haze(String title, double top) {
        return haze(title, top, new Color(0x404096));
    }

    /** Stations coloured by their dust share, in steps of 0.025. */
    static MapPanel stations(MapPanel map, double[] lon, double[] lat, double[] shares) {
        ColorScale scale = ColorScale.continuous("Dust share")
                .range(0, 1)
                .colors(Color.WHITE, new Color(0x4169E1), new Color(0x000080));
        return map.points(
                lon,
                lat,
                Arrays.stream(shares).map(share -> Math.rint(share * 40) / 40).toArray(),
                scale);
    }

    static MapPanel raster(MapPanel map, Layer layer, double factor, ColorScale scale) {
        Grid grid = layer.grid();
        double[][] rows = new double[grid.rows()][grid.columns()];
        for (int cell = 0; cell < grid.size(); cell++) {
            rows[cell / grid.columns()][cell % grid.columns()] = factor * layer.get(cell);
        }
        return map.raster(rows, grid.west(), grid.south(), grid.east(), grid.north(), scale);
    }

    static List<Region> regions(Borders borders) {
        return borders.countries().stream()
                .map(country -> new Region(
                        Map.of("name", country.name()),
                        country.rings().stream()
                                .map(ring -> new Region.Ring(ring.lon(), ring.lat()))
                                .toList()))
                .toList();
    }

    /** The edge of the Bodélé's cells, which are a tenth of a degree wide. */
    static List<Region> outline(List<Point> cells) {
        // In whole tenths, neighbouring cells share their edges exactly.
        Path2D squares = new Path2D.Double();
        cells.forEach(cell -> squares.append(
                new Rectangle2D.Double(Math.floor(10 * cell.lon()), Math.floor(10 * cell.lat()), 1, 1), false));
        List<Region.Ring> rings = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        double[] corner = new double[6];
        for (PathIterator edge = new Area(squares).getPathIterator(null); !edge.isDone(); edge.next()) {
            if (edge.currentSegment(corner) == PathIterator.SEG_CLOSE) {
                rings.add(new Region.Ring(
                        corners.stream().mapToDouble(Point::lon).toArray(),
                        corners.stream().mapToDouble(Point::lat).toArray()));
                corners.clear();
            } else {
                corners.add(new Point(corner[0] / 10, corner[1] / 10));
            }
        }
        return List.of(new Region(Map.of(), rings));
    }
}

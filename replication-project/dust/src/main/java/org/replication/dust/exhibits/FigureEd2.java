package org.replication.dust.exhibits;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Site;
import org.replication.dust.data.Stored;
import org.replication.dust.data.Storm;
import org.replication.exhibits.Chart;
import org.replication.exhibits.ColorScale;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Region;
import org.replication.exhibits.Series;

/** A dust storm day by day, and how dust elsewhere follows that over the Bodélé. */
public final class FigureEd2 implements Step {
    @Override
    public void run(StepContext context) {
        Storm storm = Storm.read(context);
        ColorScale scale = Maps.haze("Dust optical depth", 3);
        List<MapPanel> days = IntStream.range(0, storm.days().size())
                .mapToObj(day -> Maps.raster(MapPanel.africa(), storm.depth(day), 1, scale)
                        .title(Storm.date(day).toString()))
                .toList();
        Figure.grid(3, days).unlettered().sharedLegend().write(context, "{out}/figures/ed2a");

        Stored places = Stored.read(context.input(Inputs.LAGGED_CORRELATIONS));
        Rows all = Results.read(context, "ed2b_correlations");
        double[] lags = all.numbers("lag");
        Rows correlations = all.where(row -> lags[row] >= 0);
        Grid grid = storm.days().get(0).grid();
        List<Point> bodele = storm.bodeleCells(places).stream()
                .map(cell -> new Point(grid.lon(cell), grid.lat(cell)))
                .toList();
        MapPanel map = MapPanel.of(-20, -10, 45, 28)
                .regions(squares(bodele), Series.named("Bodélé").color(Palette.BLACK));
        Chart chart = new Chart("Days after the Bodélé", "Correlation with Bodélé dust, smoothed").horizontalLine(0);
        for (Site site : Site.values()) {
            Series series = Series.named(site.place()).color(colour(site));
            Rows curve = correlations.where("site", site.code());
            chart.line(curve.numbers("lag"), curve.numbers("smoothed"), series);
            Stored cells = places.get(site.code() + "_cells");
            double[] lon = cells.column(0);
            double[] lat = cells.column(1);
            map.regions(
                    squares(IntStream.range(0, lon.length)
                            .mapToObj(i -> new Point(lon[i], lat[i]))
                            .toList()),
                    series);
        }
        Figure.of(chart, map).widths(3, 2).unlettered().sharedLegend().write(context, "{out}/figures/ed2b");
    }

    private static Color colour(Site site) {
        return switch (site) {
            case NMY -> Palette.GREEN;
            case KNO -> Palette.ORANGE;
            case NRB -> new Color(0x000080);
            case BFS -> Palette.RED;
            case BMK -> new Color(0x4169E1);
            case DKR -> Palette.PINK;
        };
    }

    /** Cells of one degree about these centres. */
    private static List<Region> squares(List<Point> centres) {
        return centres.stream()
                .map(at -> Region.of(
                        new double[] {at.lon() - 0.5, at.lon() + 0.5, at.lon() + 0.5, at.lon() - 0.5},
                        new double[] {at.lat() - 0.5, at.lat() - 0.5, at.lat() + 0.5, at.lat() + 0.5}))
                .toList();
    }
}

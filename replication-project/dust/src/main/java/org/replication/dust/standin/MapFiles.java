package org.replication.dust.standin;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Borders;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.RasterFile;
import org.replication.exhibits.Countries;
import org.replication.formats.RFiles;
import org.replication.formats.RObject;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/** Stand-ins for the rasters and borders. The rasters are made up, on cells of one degree; the outlines are Natural Earth's. */
public final class MapFiles implements Step {
    private static final String COUNTRIES =
            "AGO BDI BEN BFA BWA CAF CIV CMR COD COG DJI DZA EGY ERI ESH ETH GAB GHA GIN GMB"
                    + " GNB GNQ KEN LBR LBY LSO MAR MDG MLI MOZ MRT MWI NAM NER NGA RWA SDN SEN SLE SOM SSD SWZ TCD TGO TUN TZA"
                    + " UGA ZAF ZMB ZWE";

    @Override
    public void run(StepContext context) {
        Draws random = Draws.seeded(context.seed());
        switch (context.item("input")) {
            case "borders" -> RFiles.writeRds(context.output(Inputs.BORDERS), SpatialObjects.polygons(borders()));
            case "long-run-maps" -> RFiles.writeRData(context.output(Inputs.LONG_RUN_MAPS), longRun(random));
            case "dust-share-grid" -> RasterFile.writeStack(context, Inputs.DUST_SHARE_GRID, yearlyShares(random));
            default -> RasterFile.writeStack(context, Inputs.DUST_STORM, storm(random));
        }
    }

    private static Borders borders() {
        return new Borders(Stream.of(COUNTRIES.split(" "))
                .flatMap(code -> Countries.find(code).stream())
                .map(country -> new Borders.Country(
                        country.attribute("name"),
                        country.rings().stream()
                                .map(ring -> new Borders.Ring(ring.longitudes(), ring.latitudes()))
                                .toList()))
                .toList());
    }

    private static Map<String, RObject> longRun(Draws random) {
        Borders borders = borders();
        boolean[] land = borders.mask(Climate.AFRICA);
        ResultTable series = new ResultTable("child_birth_year", "child_birth_month", "dust_bod_t", "dust_bod_t_lag");
        double[] dust = Climate.normals(17 * 12, 73.5, 4, random);
        for (int month = 0; month < 16 * 12; month++) {
            series.add(2000 + month / 12, 1 + month % 12, dust[month + 12], dust[month]);
        }
        return Map.of(
                "pm_ave", SpatialObjects.raster(onLand(land, Climate::pm)),
                "pm_dust_ave",
                        SpatialObjects.raster(onLand(land, (x, y) -> Climate.pm(x, y) * Climate.dustShare(x, y))),
                "pm_dust_share_ave", SpatialObjects.raster(onLand(land, Climate::dustShare)),
                "africa", SpatialObjects.polygons(borders),
                "bod_dat", RFiles.frame(series.table()));
    }

    private static NavigableMap<Integer, Layer> yearlyShares(Draws random) {
        Layer usual = onLand(borders().mask(Climate.AFRICA), Climate::dustShare);
        NavigableMap<Integer, Layer> years = new TreeMap<>();
        for (int layer = 1; layer <= 19; layer++) {
            years.put(layer, Layer.of(usual.grid(), cell -> usual.get(cell) * Climate.between(0.85, 1, random)));
        }
        return years;
    }

    /** A cloud of dust that drifts west and thins out. */
    private static NavigableMap<Integer, Layer> storm(Draws random) {
        boolean[] land = borders().mask(Climate.AFRICA);
        NavigableMap<Integer, Layer> days = new TreeMap<>();
        for (int day = 0; day < 6; day++) {
            double lon = Climate.SOURCE.lon() - 5 * day;
            double lat = Climate.SOURCE.lat() - day;
            double peak = 2.3 - 0.25 * day;
            Layer layer = onLand(
                    land,
                    (x, y) -> peak / (1 + (x - lon) * (x - lon) / 40 + (y - lat) * (y - lat) / 12)
                            + 0.2 * random.uniform());
            // The authors' file pins its colour scale in the first two cells.
            layer.values()[0] = 3;
            layer.values()[1] = 0;
            days.put(day + 1, layer);
        }
        return days;
    }

    private static Layer onLand(boolean[] land, DoubleBinaryOperator valueAt) {
        Grid grid = Climate.AFRICA;
        return Layer.of(grid, cell -> land[cell] ? valueAt.applyAsDouble(grid.lon(cell), grid.lat(cell)) : Double.NaN);
    }
}

package org.replication.dust.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.dust.data.Borders;
import org.replication.dust.data.Box;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Layer;
import org.replication.formats.RFiles;
import org.replication.formats.RObject;
import org.replication.formats.ResultTable;

/** Builds the objects of R's packages sp and raster, with the slots that hold their geometry and values. */
final class SpatialObjects {
    private static final RObject CRS =
            RObject.ofS4("CRS", "sp").with("projargs", RObject.ofStrings("+proj=longlat +datum=WGS84"));

    private SpatialObjects() {}

    static RObject polygons(Borders borders) {
        List<RObject> shapes = new ArrayList<>();
        ResultTable names = new ResultTable("NAME_0");
        for (Borders.Country country : borders.countries()) {
            names.add(country.name());
            shapes.add(RObject.ofS4("Polygons", "sp")
                    .with(
                            "Polygons",
                            RObject.ofList(country.rings().stream()
                                    .map(SpatialObjects::polygon)
                                    .toList()))
                    .with("plotOrder", order(country.rings().size()))
                    .with("ID", RObject.ofStrings(String.valueOf(names.rowCount()))));
        }
        Box box = borders.extent();
        return RObject.ofS4("SpatialPolygonsDataFrame", "sp")
                .with("data", RFiles.frame(names.table()))
                .with("polygons", RObject.ofList(shapes))
                .with("plotOrder", order(shapes.size()))
                .with("bbox", RObject.ofMatrix(new double[][] {{box.west(), box.east()}, {box.south(), box.north()}}))
                .with("proj4string", CRS);
    }

    static RObject raster(Layer layer) {
        Grid grid = layer.grid();
        RObject values = RObject.ofS4(".SingleLayerData", "raster")
                .with("values", RObject.ofDoubles(layer.values()))
                .with("offset", RObject.ofDoubles(0))
                .with("gain", RObject.ofDoubles(1))
                .with("inmemory", RObject.ofLogicals(true))
                .with("fromdisk", RObject.ofLogicals(false));
        RObject extent = RObject.ofS4("Extent", "raster")
                .with("xmin", RObject.ofDoubles(grid.west()))
                .with("xmax", RObject.ofDoubles(grid.east()))
                .with("ymin", RObject.ofDoubles(grid.south()))
                .with("ymax", RObject.ofDoubles(grid.north()));
        return RObject.ofS4("RasterLayer", "raster")
                .with("data", values)
                .with("extent", extent)
                .with("rotated", RObject.ofLogicals(false))
                .with("ncols", RObject.ofIntegers(grid.columns()))
                .with("nrows", RObject.ofIntegers(grid.rows()))
                .with("crs", CRS);
    }

    /** sp repeats a ring's first point at its end. */
    private static RObject polygon(Borders.Ring ring) {
        int points = ring.lon().length;
        double[][] coords = new double[points + 1][];
        Arrays.setAll(coords, i -> new double[] {ring.lon()[i % points], ring.lat()[i % points]});
        return RObject.ofS4("Polygon", "sp").with("coords", RObject.ofMatrix(coords));
    }

    private static RObject order(int count) {
        return RObject.ofIntegers(IntStream.rangeClosed(1, count).toArray());
    }
}

package org.replication.dust.data;

import java.util.ArrayList;
import java.util.List;

/** Reads the objects of R's packages sp and raster. */
public final class Spatial {
    private Spatial() {}

    /** A SpatialPolygonsDataFrame with the countries' names in {@code NAME_0}. */
    public static Borders borders(Stored frame) {
        List<String> names = frame.slot("data").get("NAME_0").texts();
        List<Stored> shapes = frame.slot("polygons").items();
        if (shapes.isEmpty() || shapes.size() != names.size()) {
            throw frame.unexpected("one or more countries, each with a name and polygons");
        }
        List<Borders.Country> countries = new ArrayList<>();
        for (Stored shape : shapes) {
            List<Borders.Ring> rings = shape.slot("Polygons").items().stream()
                    .map(polygon -> polygon.slot("coords"))
                    .map(coords -> new Borders.Ring(coords.column(0), coords.column(1)))
                    .toList();
            countries.add(new Borders.Country(names.get(countries.size()), rings));
        }
        return new Borders(countries);
    }

    /** A RasterLayer that was saved with its values. */
    public static Layer layer(Stored raster) {
        Stored extent = raster.slot("extent");
        int columns = (int) raster.slot("ncols").number();
        int rows = (int) raster.slot("nrows").number();
        double west = extent.slot("xmin").number();
        double north = extent.slot("ymax").number();
        double width = (extent.slot("xmax").number() - west) / columns;
        double height = (north - extent.slot("ymin").number()) / rows;
        Grid grid = new Grid(west, north, width, height, columns, rows);
        Stored values = raster.slot("data").slot("values");
        if (values.numbers().length != grid.size()) {
            throw values.unexpected("a value for each of the " + grid.size()
                    + " cells. A raster that R keeps on disk is saved without them, unless readAll() is called first");
        }
        return new Layer(grid, values.numbers());
    }
}

package org.replication.dust.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.NetCdf;
import org.replication.formats.NetCdfVariable;
import org.replication.formats.NetCdfWriter;

/** Rasters in NetCDF files. The variable is found by its axes, since publishers name it as they please. */
public final class RasterFile {
    private static final List<String> LONGITUDE = List.of("longitude", "lon", "long", "x");
    private static final List<String> LATITUDE = List.of("latitude", "lat", "y");

    private RasterFile() {}

    /** The layers of the one variable on longitude and latitude. Its axes may come in any order and direction. */
    public static List<Layer> read(Path path) {
        String name = String.valueOf(path.getFileName());
        try (NetCdf file = NetCdf.open(path)) {
            NetCdfVariable lonAxis = axis(file, LONGITUDE, name);
            NetCdfVariable latAxis = axis(file, LATITUDE, name);
            String across = lonAxis.dimensions().get(0);
            String down = latAxis.dimensions().get(0);
            List<NetCdfVariable> found = file.variables().stream()
                    .filter(variable -> variable.dimensions().containsAll(List.of(across, down)))
                    .toList();
            if (found.size() != 1 || found.get(0).dimensions().size() > 3) {
                throw new StepException(name + " has these variables on longitude and latitude: "
                        + found.stream()
                                .map(variable -> variable.name() + variable.dimensions())
                                .toList()
                        + ". Expected exactly one, with at most one more dimension.");
            }
            return layers(found.get(0), across, down, lonAxis.read(), latAxis.read(), name);
        }
    }

    private static List<Layer> layers(
            NetCdfVariable variable, String across, String down, double[] lon, double[] lat, String file) {
        Grid grid = Grid.ofCentres(lon, lat, file);
        double[] values = variable.read();
        int columnStride = stride(variable, across);
        int rowStride = stride(variable, down);
        int layerStride = variable.dimensions().stream()
                .filter(dimension -> !dimension.equals(across) && !dimension.equals(down))
                .mapToInt(dimension -> stride(variable, dimension))
                .sum();
        boolean westFirst = lon[0] < lon[1];
        boolean northFirst = lat[0] > lat[1];
        if (values.length == 0) {
            throw new StepException(file + ": the variable " + variable.name() + " has no layers.");
        }
        return IntStream.range(0, values.length / grid.size())
                .mapToObj(layer -> Layer.of(grid, cell -> {
                    int column = westFirst ? cell % lon.length : lon.length - 1 - cell % lon.length;
                    int row = northFirst ? cell / lon.length : lat.length - 1 - cell / lon.length;
                    return values[layer * layerStride + row * rowStride + column * columnStride];
                }))
                .toList();
    }

    private static int stride(NetCdfVariable variable, String dimension) {
        return Arrays.stream(variable.shape())
                .skip(variable.dimensions().indexOf(dimension) + 1L)
                .reduce(1, Math::multiplyExact);
    }

    private static NetCdfVariable axis(NetCdf file, List<String> names, String fileName) {
        return file.variables().stream()
                .filter(variable -> variable.dimensions().size() == 1)
                .filter(variable -> names.contains(variable.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new StepException(fileName + " has no axis called " + String.join(" or ", names)
                        + ". Expected a raster on longitude and latitude."));
    }

    /** Numbered layers as one variable, with the names that R's raster package gives. */
    public static void writeStack(StepContext context, String output, NavigableMap<Integer, Layer> layers) {
        axes(layers.firstEntry().getValue().grid())
                .axis(
                        "z",
                        layers.keySet().stream()
                                .mapToDouble(Integer::doubleValue)
                                .toArray())
                .floats(
                        "variable",
                        List.of("z", "latitude", "longitude"),
                        layers.values().stream()
                                .flatMapToDouble(layer -> Arrays.stream(layer.values()))
                                .toArray())
                .write(context, output);
    }

    /** Layers of one grid, each as a variable of its own. */
    public static void writeLayers(StepContext context, String output, Map<String, Layer> layers) {
        NavigableMap<String, Layer> sorted = new TreeMap<>(layers);
        NetCdfWriter writer = axes(sorted.firstEntry().getValue().grid());
        sorted.forEach((name, layer) -> writer.doubles(name, List.of("latitude", "longitude"), layer.values()));
        writer.write(context, output);
    }

    private static NetCdfWriter axes(Grid grid) {
        return new NetCdfWriter()
                .axis(
                        "longitude",
                        IntStream.range(0, grid.columns())
                                .mapToDouble(grid::lon)
                                .toArray())
                .attribute("longitude", "units", NetCdf.Attribute.of("degrees_east"))
                .axis(
                        "latitude",
                        IntStream.range(0, grid.rows())
                                .mapToDouble(row -> grid.lat(row * grid.columns()))
                                .toArray())
                .attribute("latitude", "units", NetCdf.Attribute.of("degrees_north"));
    }
}

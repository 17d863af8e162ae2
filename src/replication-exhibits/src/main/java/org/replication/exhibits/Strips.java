package org.replication.exhibits;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Densities in the margins of a chart. Those on one side share a scale. */
final class Strips {
    static final String ABOVE = "density above";
    static final String BESIDE = "density beside";
    private static final double DEPTH = 20;
    private static final double GAP = 2;

    private Strips() {}

    static Layer layer(String side, Values curve, Series series) {
        return new Layer(
                side,
                series,
                Key.Swatch.NONE,
                Values.of("value", curve.get("x")).and("density", curve.get("y")),
                frame -> {});
    }

    static double room(List<Layer> layers, String side) {
        return layers.stream().anyMatch(layer -> layer.kind().equals(side)) ? DEPTH + GAP : 0;
    }

    static void paint(Frame frame, List<Layer> layers, String side) {
        List<Layer> curves =
                layers.stream().filter(layer -> layer.kind().equals(side)).toList();
        Extent heights = new Extent();
        curves.forEach(curve -> heights.add(curve.values().get("density")));
        boolean above = side.equals(ABOVE);
        Scale scale = above ? frame.xScale : frame.yScale;
        AffineTransform place = above
                ? new AffineTransform(1, 0, 0, -1, 0, frame.area.getY() - GAP)
                : new AffineTransform(0, 1, 1, 0, frame.area.getMaxX() + GAP, 0);
        for (Layer curve : curves) {
            double[] at = curve.values().get("value");
            int[] shown = IntStream.range(0, at.length)
                    .filter(i -> scale.shows(at[i]))
                    .toArray();
            double[] along = Arrays.stream(shown)
                    .mapToDouble(i -> above ? frame.x(at[i]) : frame.y(at[i]))
                    .toArray();
            double[] out = Arrays.stream(shown)
                    .mapToDouble(i -> DEPTH * curve.values().get("density")[i] / heights.high)
                    .toArray();
            hill(frame.page, along, out, place, curve.series());
        }
    }

    /** A shaded curve over a baseline at 0, moved into place by a transform. */
    static void hill(Page page, double[] along, double[] out, AffineTransform place, Series series) {
        if (along.length > 1) {
            Path2D curve = Shapes.line(along, out);
            Path2D shade = new Path2D.Double(curve);
            shade.lineTo(along[along.length - 1], 0);
            shade.lineTo(along[0], 0);
            page.scene.fill(place.createTransformedShape(shade), page.color(series.orOpacity(0.2)));
            page.scene.stroke(
                    place.createTransformedShape(curve),
                    page.opaque(series),
                    series.orWidth(0.7).stroke());
        }
    }
}

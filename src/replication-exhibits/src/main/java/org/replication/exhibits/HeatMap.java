package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A grid of coloured cells, with named rows and columns. */
public final class HeatMap extends Panel {
    private final List<String> rows;
    private final List<String> columns;
    private final double[] values;
    private final ColorScale scale;
    private String rowTitle = "";
    private String columnTitle = "";
    private int decimals = -1;

    /** Takes {@code values[row][column]}, with the first row on top. NaN is grey. */
    public HeatMap(List<String> rows, List<String> columns, double[][] values, ColorScale scale) {
        Require.sameLength("row names", rows.size(), "rows", values.length);
        for (double[] row : values) {
            Require.sameLength("column names", columns.size(), "values in a row", row.length);
        }
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
        this.values = Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
        this.scale = scale.fitted(this.values, Arrays.stream(this.values).anyMatch(Double::isNaN));
    }

    @Override
    public HeatMap title(String title) {
        heading = title;
        return this;
    }

    public HeatMap axisTitles(String ofRows, String ofColumns) {
        rowTitle = ofRows;
        columnTitle = ofColumns;
        return this;
    }

    /** Prints each value in its cell, if the cells have room. */
    public HeatMap showValues(int places) {
        decimals = places;
        return this;
    }

    @Override
    Body body() {
        ChartBody body = new ChartBody(
                Axis.categories(columnTitle, columns),
                Axis.categories(rowTitle, rows).reversed(),
                List.of(new Layer("", Series.unnamed(), Key.Swatch.NONE, new Values(), this::paint)));
        body.colorScales = List.of(scale);
        body.preferredHeight = width ->
                45 + Math.min(520, rows.size() * Math.max(9, Math.min(24, 0.7 * width / Math.max(1, columns.size()))));
        body.recorder = records -> IntStream.range(0, rows.size())
                .forEach(row -> records.add(
                        "cell",
                        Series.named(rows.get(row)),
                        Values.of("value", Arrays.copyOfRange(values, row * columns.size(), (row + 1) * columns.size()))
                                .labelled(columns)));
        return body;
    }

    private void paint(Frame frame) {
        Scene scene = frame.page.scene;
        double width = frame.area.getWidth() / columns.size();
        double height = frame.area.getHeight() / rows.size();
        if (Math.min(width, height) < 3) {
            scene.image(
                    Arrays.stream(values)
                            .mapToInt(value -> scale.color(value).getRGB())
                            .toArray(),
                    columns.size(),
                    frame.area);
            return;
        }
        List<String> texts = Arrays.stream(values)
                .mapToObj(value -> decimals >= 0 && Double.isFinite(value) ? Numbers.printed(value, decimals) : "")
                .toList();
        double size = Theme.SMALL.size()
                * Math.min(1, Math.min((width - 2) / Theme.SMALL.width(texts), height / Theme.SMALL.leading()));
        if (size < 4.5 && decimals >= 0) {
            scene.remark("the heat map's cells are too small for their values; enlarge the figure");
        }
        for (int i = 0; i < values.length; i++) {
            int row = i / columns.size();
            double x = frame.x(i % columns.size());
            double y = frame.y(row);
            Color color = scale.color(values[i]);
            scene.fill(
                    new Rectangle2D.Double(x - width / 2 + 0.25, y - height / 2 + 0.25, width - 0.5, height - 0.5),
                    color);
            if (size >= 4.5) {
                scene.text(texts.get(i), new Lettering(size, false, Theme.inkOn(color)), x, y, Scene.CENTER);
            }
        }
    }
}

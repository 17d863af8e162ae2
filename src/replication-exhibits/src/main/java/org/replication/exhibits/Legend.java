package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The named series and colour scales of a panel or a figure, in a centred grid. */
final class Legend {
    private static final double LINE = 13;
    private static final double GAP = 9;
    private static final double ABOVE = 5;

    private final Map<String, List<Key>> entries = new LinkedHashMap<>();
    private final Map<List<Object>, ColorScale> scales = new LinkedHashMap<>();

    Legend(List<Key> keys, List<ColorScale> colorScales) {
        for (Key key : keys) {
            if (key.series().isInLegend() && key.swatch() != Key.Swatch.NONE) {
                List<Key> entry = entries.computeIfAbsent(key.series().name(), unused -> new ArrayList<>());
                if (entry.stream().noneMatch(other -> other.swatch() == key.swatch())) {
                    entry.add(key);
                    entry.sort(Comparator.comparing(Key::swatch));
                }
            }
        }
        colorScales.forEach(scale -> scales.merge(scale.look(), scale, (first, next) -> first.joined(next)));
    }

    /** The names and scales that it explains. */
    Set<Object> contents() {
        Set<Object> contents = new HashSet<>(entries.keySet());
        contents.addAll(scales.keySet());
        return contents;
    }

    double height(double room) {
        double height = 0;
        for (List<String> row : rows(room)) {
            height += rowHeight(row, room);
        }
        for (ColorScale scale : scales.values()) {
            height += ColorBar.height(scale, room);
        }
        return height == 0 ? 0 : height + ABOVE;
    }

    /** Paints it across a box, as near to a centre as it fits. */
    void paint(Page page, double left, double room, double centre, double top) {
        double y = top + ABOVE;
        List<List<String>> rows = rows(room);
        double[] widths = widths(rows, room);
        double total = total(widths);
        for (List<String> row : rows) {
            double x = Math.max(left, Math.min(left + room - total, centre - total / 2));
            for (int i = 0; i < row.size(); i++) {
                for (Key key : entries.getOrDefault(row.get(i), List.of())) {
                    swatch(page, key, x + swatchWidth() / 2, y + Theme.TEXT.leading() / 2);
                }
                page.scene.lines(lines(row.get(i), room), Theme.TEXT, x + swatchWidth() + 3, y, Scene.LEFT);
                x += widths[i] + GAP;
            }
            y += rowHeight(row, room);
        }
        for (ColorScale scale : scales.values()) {
            ColorBar.paint(page.scene, scale, left, room, centre, y);
            y += ColorBar.height(scale, room);
        }
    }

    private static void swatch(Page page, Key key, double x, double y) {
        Series series = key.series();
        switch (key.swatch()) {
            case FILL -> {
                Rectangle2D patch = new Rectangle2D.Double(x - 3.5, y - 3.5, 7, 7);
                page.shape(patch, series);
                if (page.opaque(series).equals(Color.WHITE)) {
                    page.scene.stroke(patch, Palette.GREY, Theme.RULE);
                }
            }
            case LINE ->
                page.scene.stroke(
                        new Line2D.Double(x - LINE / 2, y, x + LINE / 2, y), page.color(series), series.stroke());
            case POINT -> page.point(x, y, 4.2, series.opacity(1));
            case NONE -> {}
        }
    }

    /** As few rows as fit, filled evenly. */
    private List<List<String>> rows(double room) {
        List<String> names = List.copyOf(entries.keySet());
        for (int count = 1; ; count++) {
            int columns = (names.size() + count - 1) / count;
            List<List<String>> rows = new ArrayList<>();
            for (int start = 0; start < names.size(); start += columns) {
                rows.add(names.subList(start, Math.min(names.size(), start + columns)));
            }
            if (columns <= 1 || total(widths(rows, room)) <= room) {
                return rows;
            }
        }
    }

    private double[] widths(List<List<String>> rows, double room) {
        double[] widths = new double[rows.isEmpty() ? 0 : rows.get(0).size()];
        double swatch = swatchWidth();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], swatch + 3 + Theme.TEXT.width(lines(row.get(i), room)));
            }
        }
        return widths;
    }

    private static double total(double[] widths) {
        return Arrays.stream(widths).sum() + GAP * (widths.length - 1);
    }

    private double swatchWidth() {
        return entries.values().stream().flatMap(List::stream).anyMatch(key -> key.swatch() == Key.Swatch.LINE)
                ? LINE
                : 7;
    }

    private static List<String> lines(String name, double room) {
        return Theme.TEXT.wrap(name, room - LINE - 3);
    }

    private static double rowHeight(List<String> row, double room) {
        return row.stream().mapToInt(name -> lines(name, room).size()).max().orElse(0) * Theme.TEXT.leading() + 1.5;
    }
}

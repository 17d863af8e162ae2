package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The named series and colour scales of a panel or a figure, in centred rows. */
final class Legend {
    private static final double SWATCH = 12;
    private static final double GAP = 10;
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
        colorScales.forEach(scale -> scales.merge(scale.look(), scale, (first, next) -> next.anyMissing ? next : first));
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
        double widest = rows.stream().mapToDouble(row -> width(row, room)).max().orElse(0);
        for (List<String> row : rows) {
            double x = Math.max(left, Math.min(left + room - widest, centre - widest / 2));
            for (String name : row) {
                for (Key key : entries.getOrDefault(name, List.of())) {
                    swatch(page, key, x, y + Theme.TEXT.leading() / 2);
                }
                page.scene.lines(lines(name, room), Theme.TEXT, x + SWATCH + 3, y, Scene.LEFT);
                x += width(List.of(name), room) + GAP;
            }
            y += rowHeight(row, room);
        }
        double middle = room < 260 ? left + room / 2 : centre;
        for (ColorScale scale : scales.values()) {
            ColorBar.paint(page.scene, scale, middle, y, 2 * Math.min(middle - left, left + room - middle));
            y += ColorBar.height(scale, room);
        }
    }

    private static void swatch(Page page, Key key, double x, double y) {
        Series series = key.series();
        switch (key.swatch()) {
            case FILL -> {
                Rectangle2D patch = new Rectangle2D.Double(x + 1, y - 3.5, SWATCH - 2, 7);
                page.shape(patch, series);
                if (page.opaque(series).equals(Color.WHITE)) {
                    page.scene.stroke(patch, Palette.GREY, Theme.RULE);
                }
            }
            case LINE -> page.scene.stroke(new Line2D.Double(x, y, x + SWATCH, y), page.color(series), series.stroke());
            case POINT -> page.point(x + SWATCH / 2, y, 4.2, series.opacity(1));
            case NONE -> {}
        }
    }

    private List<List<String>> rows(double room) {
        List<List<String>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (String name : entries.keySet()) {
            double width = width(List.of(name), room);
            if (used + width > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(name);
            used += width + GAP;
        }
        return rows;
    }

    private static List<String> lines(String name, double room) {
        return Theme.TEXT.wrap(name, room - SWATCH - 3);
    }

    private static double width(List<String> row, double room) {
        return row.stream().mapToDouble(name -> SWATCH + 3 + Theme.TEXT.width(lines(name, room)) + GAP).sum() - GAP;
    }

    private static double rowHeight(List<String> row, double room) {
        return row.stream().mapToInt(name -> lines(name, room).size()).max().orElse(0) * Theme.TEXT.leading() + 1.5;
    }
}

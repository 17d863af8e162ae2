package org.replication.religion.exhibits;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.replication.exhibits.Cell;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Row;

/** The names and colours that the exhibits share. */
final class Looks {
    private static final List<Color> COLOURS =
            List.of(Palette.BLUE, Palette.GREEN, Palette.RED, Palette.PINK, Palette.GREY);
    private static final List<Marker> MARKERS =
            List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.CROSS);

    static final List<String> DIRECTIONS = List.of("up", "down");
    static final List<String> DEMEANINGS = List.of("none", "unweighted", "weighted");

    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("up", "Upward"),
            Map.entry("down", "Downward"),
            Map.entry("none", "As observed"),
            Map.entry("unweighted", "Less origin mean"),
            Map.entry("weighted", "Less weighted origin mean"),
            Map.entry("all", "Everybody"),
            Map.entry("no_outliers", "Without six censuses"),
            Map.entry("illiterate_old", "Illiterate elders"),
            Map.entry("moved_up", "Moved up"),
            Map.entry("stayed_illiterate", "Stayed illiterate"),
            Map.entry("decade", "Decade of birth"),
            Map.entry("age", "Age (born in the 1980s)"));

    private Looks() {}

    static Series series(Religion religion) {
        return series(religion, "");
    }

    static Series series(Religion religion, String suffix) {
        return Series.named(religion.label() + suffix).color(colour(religion)).marker(MARKERS.get(religion.index()));
    }

    static Color colour(Religion religion) {
        return COLOURS.get(religion.index());
    }

    /** The reader's words for a key of the result tables. */
    static String words(String key) {
        return WORDS.getOrDefault(key, key.replace('_', '–'));
    }

    static String figure(String name) {
        return "{out}/figures/" + name;
    }

    static String table(String name) {
        return "{out}/tables/" + name;
    }

    /** How many of the levels 0.1, 0.05 and 0.01 a p-value is under. */
    static int stars(double p) {
        return (p < 0.1 ? 1 : 0) + (p < 0.05 ? 1 : 0) + (p < 0.01 ? 1 : 0);
    }

    static List<Cell> numbers(Row row, String columns, int decimals) {
        return Arrays.stream(columns.split(" ", -1))
                .map(column -> Cell.number(row.number(column), decimals))
                .toList();
    }

    /** One row of a table from single cells and lists of them. */
    static List<Object> cells(Object... parts) {
        List<Object> cells = new ArrayList<>();
        for (Object part : parts) {
            cells.addAll(part instanceof List<?> list ? list : List.of(part));
        }
        return cells;
    }

    static String decimal(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replace('-', '−');
    }
}

package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.api.Mark;

/** A whole figure laid out and painted, from the top: mark, title, rows of panels, shared legend, notes. */
final class Sheet {
    private static final double EDGE = 5;
    private static final double ROW_GAP = 9;
    private static final Lettering MARK = new Lettering(8, true, Theme.WARNING);

    private final Figure figure;
    private final List<List<Tile>> rows = new ArrayList<>();
    private final List<Tile> tiles = new ArrayList<>();
    private final Page page;
    private final double width;
    private final double height;

    Sheet(Figure figure, Optional<Mark> mark) {
        this.figure = figure;
        int count = figure.rows.stream().mapToInt(row -> row.panels().size()).sum();
        for (Figure.Row row : figure.rows) {
            int start = tiles.size();
            row.panels()
                    .forEach(panel ->
                            tiles.add(new Tile(panel, figure.lettered && count > 1 ? letter(tiles.size()) : "")));
            rows.add(List.copyOf(tiles.subList(start, tiles.size())));
        }
        boolean wide = count > 1 || tiles.stream().anyMatch(tile -> tile.body.isWide());
        width = Double.isNaN(figure.width) ? (wide ? 180 : 120) * Theme.MM : figure.width;
        page = new Page(tiles.stream().flatMap(tile -> tile.keys().stream()).toList());
        height = paint(mark.map(this::paintMark).orElse(0.0));
    }

    Scene scene() {
        return page.scene;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    Records records() {
        Records records = new Records();
        for (int i = 0; i < tiles.size(); i++) {
            tiles.get(i).record(records, tiles.size() == 1 ? "" : Integer.toString(i + 1));
        }
        return records;
    }

    private double paintMark(Mark mark) {
        List<String> lines = MARK.wrap(mark.text(), width - 2 * EDGE);
        double bottom = lines.size() * MARK.leading() + 6;
        page.scene.fill(new Rectangle2D.Double(0, 0, width, bottom), Theme.WARNING_PAPER);
        page.scene.rule(0, bottom, width, bottom, Theme.WARNING);
        page.scene.lines(lines, MARK, width / 2, 3, Scene.CENTER);
        return bottom + 2;
    }

    private double paint(double start) {
        Scene scene = page.scene;
        double room = width - 2 * EDGE;
        double top = scene.lines(Theme.TITLE.wrap(figure.title, room), Theme.TITLE, EDGE, start + EDGE, Scene.LEFT);
        top += figure.title.isEmpty() ? 0 : 6;
        List<String> xTitle = Theme.LABEL.wrap(figure.sharedX ? SharedAxes.pool(tiles, true) : "", room - 20);
        String yTitle = figure.sharedY ? SharedAxes.pool(tiles, false) : "";
        Legend legend = shareLegend();
        List<String> notes = Theme.NOTE.wrap(smallPrint(), room);
        double below = legend.height(room)
                + xTitle.size() * Theme.LABEL.leading()
                + (xTitle.isEmpty() ? 0 : 3)
                + notes.size() * Theme.NOTE.leading()
                + (notes.isEmpty() ? 0 : 4)
                + EDGE;
        double available = figure.height - (top - start) - below;
        place(EDGE + (yTitle.isEmpty() ? 0 : Theme.LABEL.leading() + 3));
        double yRoom = Arrays.stream(heights(available)).sum();
        List<String> yLines = Theme.LABEL.wrap(yTitle, Math.max(40, yRoom));
        place(EDGE + (yTitle.isEmpty() ? 0 : yLines.size() * Theme.LABEL.leading() + 3));
        double[] heights = heights(available);
        align(heights);
        double y = top;
        for (int i = 0; i < rows.size(); i++) {
            y = paintRow(rows.get(i), y + (i == 0 ? 0 : gap()), heights[i]);
        }
        if (tiles.isEmpty()) {
            y = scene.lines(List.of("No data"), Theme.NOTE, width / 2, y + 20, Scene.CENTER) + 20;
        }
        scene.upright(yLines, Theme.LABEL, EDGE, (top + y) / 2);
        y = scene.lines(xTitle, Theme.LABEL, width / 2 + 8, y + (xTitle.isEmpty() ? 0 : 3), Scene.CENTER);
        legend.paint(page, EDGE, room, width / 2, y);
        return scene.lines(notes, Theme.NOTE, EDGE, y + legend.height(room) + (notes.isEmpty() ? 0 : 4), Scene.LEFT)
                + EDGE;
    }

    private String smallPrint() {
        Stream<String> credits = tiles.stream()
                .flatMap(Tile::bodies)
                .map(Body::credit)
                .filter(credit -> !credit.isEmpty())
                .distinct();
        return Stream.concat(figure.notes.stream(), credits).collect(Collectors.joining("\n"));
    }

    /** Series and colour scales are shared or not each on their own, as maps beside charts need. */
    private Legend shareLegend() {
        boolean keys = isShared(tile -> new Legend(tile.keys(), List.of()));
        boolean scales = isShared(tile -> new Legend(List.of(), tile.scales()));
        tiles.forEach(
                tile -> tile.legend = new Legend(keys ? List.of() : tile.keys(), scales ? List.of() : tile.scales()));
        return new Legend(
                tiles.stream()
                        .filter(tile -> keys)
                        .flatMap(tile -> tile.keys().stream())
                        .toList(),
                tiles.stream()
                        .filter(tile -> scales)
                        .flatMap(tile -> tile.scales().stream())
                        .toList());
    }

    private boolean isShared(Function<Tile, Legend> part) {
        List<Set<Object>> contents = tiles.stream()
                .map(part)
                .map(Legend::contents)
                .filter(each -> !each.isEmpty())
                .toList();
        Set<Object> all = contents.stream().flatMap(Set::stream).collect(Collectors.toSet());
        return figure.sharedLegend || (contents.size() > 1 && contents.contains(all));
    }

    private double gap() {
        return tiles.size() > 12 ? ROW_GAP / 2 : ROW_GAP;
    }

    private void place(double left) {
        for (int i = 0; i < rows.size(); i++) {
            List<Double> weights = figure.rows.get(i).widths();
            double gap = weights.size() > 4 ? 5 : 11;
            double unit = (width - EDGE - left - gap * (weights.size() - 1))
                    / weights.stream().mapToDouble(w -> w).sum();
            double x = left;
            for (int column = 0; column < rows.get(i).size(); column++) {
                Tile tile = rows.get(i).get(column);
                tile.left = x;
                tile.width = unit * weights.get(column);
                Require.that(
                        tile.width >= 25,
                        "A row of " + weights.size()
                                + " panels leaves one of them under 9 mm wide. Use fewer columns or a wider figure.");
                x += tile.width + gap;
            }
        }
        if (tiles.stream().allMatch(tile -> tile.width < 110)) {
            tiles.forEach(tile -> tile.lettering = Theme.HEADING.sized(7));
        }
    }

    /** The height of each row's bodies: as they like it, or scaled to what is available if that is a number. */
    private double[] heights(double available) {
        double[] heights = new double[rows.size()];
        double fixed = gap() * (rows.size() - 1);
        for (int i = 0; i < heights.length; i++) {
            double given = figure.rows.get(i).height();
            List<Tile> row = rows.get(i);
            heights[i] = Double.isNaN(given) ? most(row, tile -> tile.body.height(tile.width)) : given;
            fixed += most(row, Tile::headingHeight) + most(row, tile -> tile.legend.height(tile.width));
        }
        double factor = Double.isNaN(available)
                ? 1
                : (available - fixed) / Arrays.stream(heights).sum();
        return Frame.map(heights, each -> Math.max(36, each * factor));
    }

    /** Gives charts in a row the same top and bottom, and charts in a column the same left and right. */
    private void align(double[] heights) {
        measure(heights);
        for (List<Tile> row : rows) {
            for (Tile tile : row) {
                List<Tile> column = tiles.stream()
                        .filter(other -> Math.abs(other.left - tile.left) + Math.abs(other.width - tile.width) < 0.1)
                        .toList();
                tile.margins = tile.margins.map(own -> new Margins(
                        common(own, column, Margins::left), common(own, row, Margins::top),
                        common(own, column, Margins::right), common(own, row, Margins::bottom)));
            }
        }
        SharedAxes.reserve(rows, heights, figure.sharedX, figure.sharedY);
        // A smaller area may have wrapped a title or turned labels.
        measure(heights);
    }

    private void measure(double[] heights) {
        for (int i = 0; i < heights.length; i++) {
            for (Tile tile : rows.get(i)) {
                tile.margins = tile.body.margins(tile.width, heights[i], tile.margins.orElse(Margins.NONE));
            }
        }
    }

    /** The widest of the neighbours' margins, except those so wide that matching them would waste the panel. */
    private static double common(Margins own, List<Tile> neighbours, ToDoubleFunction<Margins> side) {
        return neighbours.stream()
                .flatMap(tile -> tile.margins.stream())
                .mapToDouble(side)
                .filter(margin -> margin <= side.applyAsDouble(own) + 24)
                .max()
                .orElse(0);
    }

    private double paintRow(List<Tile> row, double top, double bodyHeight) {
        double bodyTop = top + most(row, Tile::headingHeight);
        for (Tile tile : row) {
            tile.paintHeading(page.scene, top);
            Rectangle2D area = tile.paintBody(page, bodyTop, bodyHeight);
            double foot =
                    tile.margins.isPresent() ? bodyTop + bodyHeight : Math.min(bodyTop + bodyHeight, area.getMaxY());
            tile.legend.paint(page, tile.left, tile.width, area.getCenterX(), foot);
        }
        return bodyTop + bodyHeight + most(row, tile -> tile.legend.height(tile.width));
    }

    private static double most(List<Tile> row, ToDoubleFunction<Tile> measure) {
        return row.stream().mapToDouble(measure).max().orElse(0);
    }

    private static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
    }
}

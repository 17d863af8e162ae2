package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A panel in its place in a figure: letter and heading, body with insets, and legend. */
final class Tile {
    final Body body;
    Legend legend;
    double left;
    double width;
    Lettering lettering = Theme.HEADING;
    Optional<Margins> margins = Optional.empty();

    private final Panel panel;
    private final String letter;
    private final List<Tile> insets;

    Tile(Panel panel, String letter) {
        this.panel = panel;
        this.letter = letter;
        body = panel.body();
        insets = panel.insets.stream().map(inset -> new Tile(inset.panel(), "")).toList();
        legend = new Legend(keys(), scales());
    }

    List<Key> keys() {
        return bodies().flatMap(each -> each.keys().stream()).toList();
    }

    List<ColorScale> scales() {
        return bodies().flatMap(each -> each.scales().stream()).toList();
    }

    Stream<Body> bodies() {
        return Stream.concat(Stream.of(body), insets.stream().flatMap(Tile::bodies));
    }

    double headingHeight() {
        double text = lettering.height(panel.heading, width - indent());
        return letter.isEmpty() && text == 0 ? 0 : Math.max(text, Theme.HEADING.leading()) + 3;
    }

    void paintHeading(Scene scene, double top) {
        scene.text(letter, Theme.LETTER, left, top + Theme.HEADING.leading() / 2 - 0.7, Scene.LEFT);
        List<String> lines = lettering.wrap(panel.heading, width - indent());
        // A heading starts over the plotting area if it fits there.
        double start =
                Math.max(indent(), Math.min(margins.orElse(Margins.NONE).left(), width - lettering.width(lines)));
        scene.lines(lines, lettering, left + (letter.isEmpty() ? start : indent()), top, Scene.LEFT);
    }

    /** Returns the plotting area. */
    Rectangle2D paintBody(Page page, double top, double height) {
        Rectangle2D area =
                body.paint(page, new Rectangle2D.Double(left, top, width, height), margins.orElse(Margins.NONE));
        for (int i = 0; i < insets.size(); i++) {
            Rectangle2D place = panel.insets.get(i).place();
            Tile inset = insets.get(i);
            inset.left = area.getX() + place.getX() * area.getWidth();
            inset.width = place.getWidth() * area.getWidth();
            double insetTop = area.getY() + place.getY() * area.getHeight();
            double insetHeight = place.getHeight() * area.getHeight();
            double heading = inset.headingHeight();
            page.scene.fill(new Rectangle2D.Double(inset.left, insetTop, inset.width, insetHeight), Color.WHITE);
            inset.margins = inset.body.margins(inset.width, insetHeight - heading, Margins.NONE);
            inset.paintHeading(page.scene, insetTop);
            inset.paintBody(page, insetTop + heading, insetHeight - heading);
        }
        return area;
    }

    /** @param number what the CSV calls a panel that has neither letter nor heading */
    void record(Records records, String number) {
        String name = !letter.isEmpty() ? letter : panel.heading.isEmpty() ? number : panel.heading;
        records.startPanel(name);
        body.record(records);
        insets.forEach(inset -> inset.record(records, (name + " inset").strip()));
    }

    private double indent() {
        return letter.isEmpty() ? 0 : Theme.LETTER.width(letter) + 5;
    }
}

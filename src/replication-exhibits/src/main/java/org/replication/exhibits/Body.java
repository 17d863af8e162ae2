package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** A panel without its heading and legend, made afresh each time its figure is written. */
interface Body {
    /** The height that suits it at this width. */
    double height(double width);

    /** Whether it wants the full page width even when it is alone. */
    default boolean isWide() {
        return false;
    }

    List<Key> keys();

    default List<ColorScale> scales() {
        return List.of();
    }

    /** Whom the figure must credit for what the panel shows; empty for nobody. */
    default String credit() {
        return "";
    }

    /** The room that its axes need, given at least some; empty if it has none to align with those of its neighbours. */
    default Optional<Margins> margins(double width, double height, Margins least) {
        return Optional.empty();
    }

    /** Paints it, and returns its plotting area. */
    Rectangle2D paint(Page page, Rectangle2D box, Margins margins);

    void record(Records records);
}

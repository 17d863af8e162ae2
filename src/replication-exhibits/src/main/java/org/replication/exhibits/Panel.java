package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** One part of a {@link Figure}. A panel is built up by one thread, and is not changed by being written. */
public abstract class Panel {
    /** A panel within a panel, placed by shares of the plotting area from its top left. */
    record Inset(Panel panel, Rectangle2D place) {}

    String heading = "";
    final List<Inset> insets = new ArrayList<>();

    Panel() {}

    /** The heading above the panel, after its letter. */
    public abstract Panel title(String title);

    abstract Body body();

    final void addInset(Panel panel, double left, double top, double width, double height) {
        Require.that(
                left >= 0 && top >= 0 && width > 0 && height > 0 && left + width < 1.001 && top + height < 1.001,
                "An inset must lie inside its panel, but spans " + left + " to " + (left + width) + " of its width and "
                        + top + " to " + (top + height) + " of its height.");
        insets.add(new Inset(panel, new Rectangle2D.Double(left, top, width, height)));
    }
}

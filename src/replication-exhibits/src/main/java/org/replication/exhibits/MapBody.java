package org.replication.exhibits;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Paints a {@link MapPanel}. */
final class MapBody implements Body {
    private static final Color BORDER = new Color(0x707070);
    private static final double TINY = 1.6;

    /** What a map has been given. */
    static final class Content {
        Rectangle2D degrees = new Rectangle2D.Double();
        boolean world;
        boolean countries = true;
        Series land = Series.unnamed().color(Theme.NO_DATA);
        final List<Consumer<View>> areas = new ArrayList<>();
        final List<Consumer<View>> marks = new ArrayList<>();
        final List<Consumer<Records>> recorders = new ArrayList<>();
        final List<Key> keys = new ArrayList<>();
        final List<ColorScale> scales = new ArrayList<>();
        final Set<String> unknown = new TreeSet<>();
    }

    /** A map in its place on the page. */
    record View(Page page, Projection projection, Rectangle2D area, Labels labels, Map<Region, Path2D> outlines) {
        Path2D outline(Region region) {
            return outlines.computeIfAbsent(region, projection::outline);
        }

        void points(Values places, int[] rows, Series series) {
            double[] x = new double[rows.length];
            double[] y = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                Point2D at = projection.place(places.get("longitude")[rows[i]], places.get("latitude")[rows[i]]);
                x[i] = at.getX();
                y[i] = at.getY();
            }
            Cloud.paint(page, labels, area, x, y, series);
        }

        void dotIfTiny(Region country, Series series) {
            Rectangle2D main = Collections.max(
                            country.rings(),
                            Comparator.comparingDouble(ring -> ring.bounds.getWidth() * ring.bounds.getHeight()))
                    .bounds;
            Point2D from = projection.place(main.getX(), main.getY());
            Point2D to = projection.place(main.getMaxX(), main.getMaxY());
            if (from.distance(to) < TINY) {
                Shape dot = new Ellipse2D.Double(
                        (from.getX() + to.getX()) / 2 - 1.2, (from.getY() + to.getY()) / 2 - 1.2, 2.4, 2.4);
                page.shape(dot, series);
                page.scene.stroke(dot, BORDER, Theme.stroke(0.25));
            }
        }
    }

    private final Content content;
    private final Projection projection;

    MapBody(Content content) {
        this.content = content;
        projection = new Projection(content.degrees, content.world);
    }

    @Override
    public double height(double width) {
        return Math.min(330, width / projection.aspect());
    }

    @Override
    public boolean isWide() {
        return projection.aspect() > 1.8;
    }

    @Override
    public List<Key> keys() {
        return Stream.concat(content.keys.stream(), Stream.of(new Key(content.land, Key.Swatch.FILL)))
                .toList();
    }

    @Override
    public List<ColorScale> scales() {
        return content.scales;
    }

    @Override
    public String credit() {
        return content.countries ? Countries.CREDIT : "";
    }

    @Override
    public Rectangle2D paint(Page page, Rectangle2D box, Margins margins) {
        Rectangle2D area = projection.fit(box);
        View view = new View(page, projection, area, new Labels(page.scene, area), new HashMap<>());
        Path2D countries = new Path2D.Float(Path2D.WIND_NON_ZERO);
        if (content.countries) {
            Countries.all().forEach(country -> countries.append(view.outline(country), false));
        }
        page.scene.clipped(area, () -> {
            page.scene.fill(countries, page.color(content.land));
            content.areas.forEach(layer -> layer.accept(view));
            page.scene.stroke(
                    countries, BORDER, Theme.stroke(content.degrees.getWidth() > 2 * area.getWidth() / 3 ? 0.2 : 0.3));
            content.marks.forEach(layer -> layer.accept(view));
        });
        if (content.degrees.getWidth() < 360) {
            page.scene.stroke(area, Palette.LIGHT_GREY, Theme.RULE);
        }
        view.labels().paint();
        if (!content.unknown.isEmpty()) {
            page.scene.remark(
                    "the map has no outline for " + String.join(", ", content.unknown) + "; countries go by ISO3 code");
        }
        return area;
    }

    @Override
    public void record(Records records) {
        content.recorders.forEach(recorder -> recorder.accept(records));
    }
}

package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sets text inside a plotting area so that no two labels overlap, and few cover points or lines. */
final class Labels {
    private static final double[] DISTANCES = {3, 6, 9, 13, 18, 24, 33};
    private static final int FEW = 12;
    private static final int[] DIRECTIONS = {0, 8, 4, 12, 2, 6, 14, 10, 1, 7, 15, 9, 3, 5, 13, 11};
    private static final double LEADER_FROM = 6;

    private record Wish(double x, double y, String text, Lettering lettering, boolean centred) {}

    private final Scene scene;
    private final Rectangle2D area;
    private final int columns;
    private final BitSet inked = new BitSet();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> leaders = new ArrayList<>();
    private final List<Wish> wishes = new ArrayList<>();
    private final Map<Corner, String> notes = new TreeMap<>();

    Labels(Scene scene, Rectangle2D area) {
        this.scene = scene;
        this.area = area;
        columns = (int) area.getWidth() + 2;
    }

    /** Notes a mark that labels should keep off. */
    void avoid(double x, double y, double radius) {
        if (area.contains(x, y)) {
            int left = (int) Math.max(0, x - radius - area.getX());
            int right = (int) Math.min(columns - 1, x + radius - area.getX());
            for (int row = (int) Math.max(0, y - radius - area.getY()); row <= y + radius - area.getY(); row++) {
                inked.set(row * columns + left, row * columns + right + 1);
            }
        }
    }

    void avoid(double x0, double y0, double x1, double y1) {
        double steps = Math.min(500, (Math.abs(x1 - x0) + Math.abs(y1 - y0)) / 2 + 1);
        for (int i = 0; i < steps; i++) {
            avoid(x0 + (x1 - x0) * i / steps, y0 + (y1 - y0) * i / steps, 0);
        }
    }

    /** A label beside a point. */
    void beside(double x, double y, String text, Lettering lettering) {
        wishes.add(new Wish(x, y, text, lettering, false));
    }

    /** Text centred on a place, or as near as other text allows. */
    void at(double x, double y, String text, Lettering lettering) {
        wishes.add(new Wish(x, y, text, lettering, true));
    }

    void note(Corner corner, String text) {
        notes.merge(corner, text, (first, second) -> first + "\n" + second);
    }

    void paint() {
        notes.forEach(this::paintNote);
        wishes.removeIf(wish -> wish.text().isBlank()
                || !new Rectangle2D.Double(wish.x() - 0.1, wish.y() - 0.1, 0.2, 0.2).intersects(area));
        wishes.sort(Comparator.comparing(wish -> !wish.centred()));
        int left = 0;
        for (Wish wish : wishes) {
            left += place(wish) ? 0 : 1;
        }
        if (left > 0) {
            scene.remark(left + " of " + wishes.size() + " labels found no room and are left out; they are in the CSV");
        }
    }

    private void paintNote(Corner corner, String text) {
        boolean left = corner == Corner.TOP_LEFT || corner == Corner.BOTTOM_LEFT;
        boolean top = corner == Corner.TOP_LEFT || corner == Corner.TOP_RIGHT;
        Lettering lettering = area.getWidth() < 130 ? Theme.SMALL : Theme.TEXT;
        List<String> lines = lettering.wrap(text, area.getWidth() - 10);
        double width = lettering.width(lines) + 4;
        double height = lines.size() * lettering.leading() + 1;
        Rectangle2D box = new Rectangle2D.Double(
                left ? area.getX() + 3 : area.getMaxX() - width - 1,
                top ? area.getY() + 1 : area.getMaxY() - height - 2,
                width,
                height);
        for (int tries = 0; tries < 20 && taken.stream().anyMatch(box::intersects); tries++) {
            box.setRect(box.getX(), box.getY() + (top ? 4 : -4), width, height);
        }
        scene.fill(box, Theme.fade(Color.WHITE, 0.8));
        scene.lines(
                lines,
                lettering,
                left ? box.getX() + 2 : box.getMaxX() - 2,
                box.getY() + 0.5,
                left ? Scene.LEFT : Scene.RIGHT);
        taken.add(box);
    }

    private boolean place(Wish wish) {
        Lettering lettering = wish.lettering();
        List<String> lines = lettering.wrap(wish.text(), area.getWidth() - 4);
        double width = lettering.width(lines) + 1.5;
        double height = lines.size() * lettering.leading() - 0.15 * lettering.size();
        if (wish.centred()) {
            Rectangle2D box = new Rectangle2D.Double(
                    Math.max(area.getX() + 1, Math.min(area.getMaxX() - width, wish.x() - width / 2)),
                    Math.max(area.getY(), Math.min(area.getMaxY() - height, wish.y() - height / 2)),
                    width,
                    height);
            if (taken.stream().noneMatch(box::intersects)) {
                print(lines, lettering, box);
                return true;
            }
        }
        boolean crowded =
                wishes.size() <= FEW && ink(new Rectangle2D.Double(wish.x() - 11, wish.y() - 11, 22, 22)) > 45;
        Rectangle2D best = null;
        Line2D bestLeader = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (double distance : DISTANCES) {
            for (int i = 0; i < DIRECTIONS.length && distance < leastCost; i++) {
                double cos = StrictMath.cos(DIRECTIONS[i] * Math.PI / 8);
                double sin = -StrictMath.sin(DIRECTIONS[i] * Math.PI / 8);
                double x = wish.x() + distance * cos;
                double y = wish.y() + distance * sin;
                double edge = Math.max(Math.abs(cos), Math.abs(sin));
                Rectangle2D box = new Rectangle2D.Double(
                        x + (cos / edge - 1) * width / 2, y + (sin / edge - 1) * height / 2, width, height);
                Line2D leader =
                        distance < LEADER_FROM ? null : new Line2D.Double(wish.x() + 2 * cos, wish.y() + 2 * sin, x, y);
                // Among many unnamed points, only a leader tells which one is meant.
                double vague = leader == null && crowded ? 12 : 0;
                double cost = isFree(box, leader)
                        ? distance + 0.1 * i + vague + 2.5 * ink(box) + ink(leader)
                        : Double.POSITIVE_INFINITY;
                if (cost < leastCost) {
                    leastCost = cost;
                    best = box;
                    bestLeader = leader;
                }
            }
        }
        if (best == null) {
            return false;
        }
        if (bestLeader != null) {
            scene.stroke(bestLeader, Theme.SOFT_INK, Theme.stroke(0.3));
            leaders.add(bestLeader);
        }
        if (ink(best) > 0) {
            scene.fill(best, Theme.fade(Color.WHITE, 0.6));
        }
        print(lines, lettering, best);
        return true;
    }

    private void print(List<String> lines, Lettering lettering, Rectangle2D box) {
        scene.lines(
                lines,
                lettering,
                box.getCenterX(),
                box.getCenterY() - lines.size() * lettering.leading() / 2,
                Scene.CENTER);
        taken.add(box);
    }

    private boolean isFree(Rectangle2D box, @Nullable Line2D leader) {
        if (!area.contains(box)) {
            return false;
        }
        for (Rectangle2D other : taken) {
            if (other.intersects(box) || (leader != null && other.intersectsLine(leader))) {
                return false;
            }
        }
        return leaders.stream().noneMatch(box::intersectsLine);
    }

    /** What a leader runs over once it has left its own point. */
    private int ink(@Nullable Line2D leader) {
        if (leader == null) {
            return 0;
        }
        double length = leader.getP1().distance(leader.getP2());
        int count = 0;
        for (int step = 2; step < length; step++) {
            count += ink(
                    leader.getX1() + (leader.getX2() - leader.getX1()) * step / length - area.getX(),
                    leader.getY1() + (leader.getY2() - leader.getY1()) * step / length - area.getY());
        }
        return count;
    }

    private int ink(double across, double down) {
        return across >= 0 && across < columns && down >= 0 && inked.get(((int) down) * columns + (int) across) ? 1 : 0;
    }

    private int ink(Rectangle2D box) {
        int count = 0;
        for (int row = (int) (box.getY() - area.getY() + 0.5); row < box.getMaxY() - area.getY() - 0.5; row++) {
            for (int column = (int) (box.getX() - area.getX() + 1);
                    column < box.getMaxX() - area.getX() - 1;
                    column++) {
                count += ink(column, row);
            }
        }
        return count;
    }
}

package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Text at the ends of a category chart's marks. Beside horizontal estimates it forms a column, as in a forest plot. */
final class CategoryNotes {
    private static final Pattern TAB = Pattern.compile("\t| {2,}");
    private static final double GAP = 6;

    private record Place(double along, boolean downwards) {}

    private record Note(double end, String text) {}

    private final Map<Place, Note> notes = new LinkedHashMap<>();
    private final boolean horizontal;
    private final boolean column;
    private final double slot;

    CategoryNotes(boolean horizontal, boolean estimates, double slot) {
        this.horizontal = horizontal;
        this.slot = slot;
        column = horizontal && estimates;
    }

    /** A later note at the same place, as on the next bar of a pile, replaces the earlier. */
    void add(double along, double end, boolean downwards, String text) {
        if (!text.isEmpty() && (column || Double.isFinite(end))) {
            notes.put(new Place(along, downwards), new Note(end, text));
        }
    }

    boolean isEmpty() {
        return notes.isEmpty();
    }

    void reserve(ChartBody body) {
        List<String> upwards = texts(false);
        List<String> downwards = texts(true);
        if (column) {
            body.extraRight = Arrays.stream(columns(Theme.SMALL)).sum();
        } else if (horizontal) {
            body.extraRight = Theme.SMALL.width(upwards);
            body.lowRoomX = downwards.isEmpty() ? 0 : Theme.SMALL.width(downwards) + 4;
        } else {
            body.extraTop = upwards.isEmpty() ? 0 : Theme.SMALL.leading();
            body.lowRoomY = downwards.isEmpty() ? 0 : Theme.SMALL.leading() + 2;
        }
    }

    private List<String> texts(boolean downwards) {
        return notes.entrySet().stream()
                .filter(entry -> entry.getKey().downwards() == downwards)
                .map(entry -> entry.getValue().text())
                .toList();
    }

    /** The width of each column of text, with the gap before it. */
    private double[] columns(Lettering lettering) {
        double[] widths = {};
        for (Note note : notes.values()) {
            String[] parts = TAB.split(note.text(), -1);
            widths = Arrays.copyOf(widths, Math.max(widths.length, parts.length));
            for (int i = 0; i < parts.length; i++) {
                widths[i] = Math.max(widths[i], GAP + lettering.width(parts[i]));
            }
        }
        return widths;
    }

    void paint(Frame frame) {
        Scene scene = frame.page.scene;
        Rectangle2D area = frame.area;
        double room = Math.abs(horizontal ? frame.y(slot) - frame.y(0) : frame.x(slot) - frame.x(0));
        double need = horizontal
                ? Theme.SMALL.size()
                : Theme.SMALL.width(notes.values().stream().map(Note::text).toList()) + 1;
        Lettering lettering = Theme.SMALL.sized(Math.max(5, Theme.SMALL.size() * Math.min(1, room / need)));
        double[] widths = columns(lettering);
        List<Rectangle2D> taken = new ArrayList<>();
        notes.forEach((place, note) -> {
            double width = lettering.width(note.text());
            double x;
            double y;
            if (horizontal) {
                double end =
                        Math.max(area.getX(), Math.min(area.getMaxX(), frame.across(frame.xScale.reach(note.end()))));
                x = column
                        ? area.getMaxX() + GAP
                        : place.downwards() ? Math.max(area.getX() + 1, end - 2.5 - width) : end + 2.5;
                y = frame.y(place.along());
            } else {
                double end = Math.max(area.getY(), frame.down(frame.yScale.reach(note.end())));
                x = Math.max(area.getX() + 1, Math.min(area.getMaxX() - width, frame.x(place.along()) - width / 2));
                y = Math.min(area.getMaxY() - 4, end + (place.downwards() ? 5.5 : -5));
            }
            Rectangle2D box = new Rectangle2D.Double(x, y - 0.47 * lettering.size(), width, 0.94 * lettering.size());
            if (taken.stream().anyMatch(box::intersects)) {
                scene.remark("some values or annotations found no room and are left out; enlarge the figure");
            } else {
                taken.add(box);
                String[] parts = column ? TAB.split(note.text(), -1) : new String[] {note.text()};
                for (int i = 0; i < parts.length; i++) {
                    x += widths[i];
                    scene.text(parts[i], lettering, column ? x - GAP : box.getMaxX(), y, Scene.RIGHT);
                }
            }
        });
    }
}

package org.replication.exhibits;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the items of a {@link CategoryChart} into layers. "Along" is the category axis, on which they are 1 apart. */
final class CategoryMarks {
    enum Kind {
        BAR,
        RANGE,
        ESTIMATE,
        BOX,
        OUTLIER,
        RIDGE,
        LEVEL,
        REFERENCE;

        boolean takesSlot() {
            return this == BAR || this == RANGE || this == ESTIMATE || this == BOX;
        }
    }

    /** One without a name stands for its section's heading. */
    record Category(String section, String name) {
        boolean isHeading() {
            return name.isEmpty() && !section.isEmpty();
        }

        String label() {
            return isHeading() ? section : name;
        }
    }

    record Item(Kind kind, Category category, Series series, Values values, String text) {
        double get(String name) {
            return values.columns.containsKey(name) && values.size() > 0 ? values.first(name) : Double.NaN;
        }
    }

    /** The chart's settings. */
    static final class Options {
        String categoryTitle = "";
        boolean horizontal;
        boolean stacked;
        boolean separators;
        boolean outliers = true;
        boolean categoryLabels = true;
        int decimals = -1;
    }

    private final Axis axis;
    private final List<Category> categories;
    private final List<Item> items;
    private final Options options;
    private final List<String> slots;
    private final double spread;
    private final Map<List<Object>, Double> piles = new HashMap<>();
    private final List<Layer> layers = new ArrayList<>();
    private final CategoryNotes notes;

    CategoryMarks(Axis axis, List<Category> categories, List<Item> all, Options options) {
        this.axis = axis;
        this.categories = categories;
        this.options = options;
        items = all.stream()
                .filter(item -> options.outliers || item.kind() != Kind.OUTLIER)
                .toList();
        Map<Category, Set<String>> used = new HashMap<>();
        Set<String> names = new LinkedHashSet<>();
        for (Item item : items) {
            if (item.kind().takesSlot()) {
                names.add(slot(item));
                used.computeIfAbsent(item.category(), unused -> new HashSet<>()).add(slot(item));
            }
        }
        // Series that never meet in a category only colour their marks, which stay centred.
        slots = used.values().stream().allMatch(here -> here.size() == 1) ? List.of("") : List.copyOf(names);
        boolean slim = items.stream()
                .noneMatch(item -> item.kind() == Kind.BAR || item.kind() == Kind.BOX || item.kind() == Kind.RANGE);
        spread = slim ? Math.min(0.75, 0.24 * slots.size()) : slots.size() == 1 ? 0.64 : 0.8;
        notes = new CategoryNotes(options.horizontal, slim, slots.size() == 1 ? 1 : spread / slots.size());
    }

    Body body() {
        if (options.separators) {
            for (int i = 1; i < categories.size(); i++) {
                if (categories.get(i).section().isEmpty() || categories.get(i).isHeading()) {
                    layers.add(Layer.reference(
                            !options.horizontal,
                            i - 0.5,
                            Series.unnamed().color(Palette.LIGHT_GREY).width(0.4)));
                }
            }
        }
        boolean bars = items.stream().anyMatch(item -> item.kind() == Kind.BAR);
        items.stream().sorted(Comparator.comparingInt(this::depth)).forEach(this::add);
        if (bars && items.stream().anyMatch(item -> item.kind() == Kind.BAR && item.get("value") < 0)) {
            layers.add(Layer.reference(options.horizontal, 0, Series.unnamed().width(0.5)));
        }
        layers.add(new Layer("", Series.unnamed(), Key.Swatch.NONE, new Values(), notes::paint));
        Axis names = Axis.categories(
                options.categoryTitle,
                categories.stream()
                        .map(category -> options.categoryLabels ? category.label() : "")
                        .toList());
        if (options.horizontal) {
            names = names.headed(IntStream.range(0, categories.size())
                    .filter(i -> categories.get(i).isHeading())
                    .asDoubleStream()
                    .boxed()
                    .collect(Collectors.toSet()));
        }
        ChartBody body =
                options.horizontal ? new ChartBody(axis, names.reversed(), layers) : new ChartBody(names, axis, layers);
        body.groundedX = bars && options.horizontal;
        body.groundedY = bars && !options.horizontal;
        notes.reserve(body);
        body.recorder = records -> items.forEach(item -> {
            records.add(item.kind().name().toLowerCase(Locale.ROOT), item.series(), item.values());
            if (!item.text().isEmpty()) {
                records.add(
                        "annotation",
                        item.series(),
                        new Values().labelled(List.of(item.values().labels.get(0) + ": " + item.text())));
            }
        });
        if (options.horizontal) {
            body.preferredHeight = this::height;
        }
        return body;
    }

    private double height(double width) {
        double label = categories.stream()
                .mapToDouble(category -> Theme.TICK.height(category.label(), 0.42 * width))
                .max()
                .orElse(0);
        double slot = notes.isEmpty() || slots.size() == 1 ? 6 : Theme.SMALL.leading() / spread;
        double row = Math.max(label + 3, slots.size() * slot + 5);
        boolean ridges = items.stream().anyMatch(item -> item.kind() == Kind.RIDGE);
        return Math.max(
                Math.min(120, 0.7 * width),
                34 + categories.size() * Math.max(row, ridges ? 20 : categories.size() > 20 ? 0 : 16));
    }

    /** References lie over bars and under points. */
    private int depth(Item item) {
        return switch (item.kind()) {
            case BAR, RANGE, RIDGE -> 0;
            case REFERENCE -> 1;
            case ESTIMATE, BOX, OUTLIER -> 2;
            case LEVEL -> 3;
        };
    }

    private boolean piled(Item item) {
        return item.kind() == Kind.BAR
                && (options.stacked || !item.series().stack().isEmpty());
    }

    private String slot(Item item) {
        return piled(item) ? item.series().stack() : item.series().name();
    }

    private void add(Item item) {
        double width = spread / slots.size();
        int index = categories.indexOf(item.category());
        double along = index + (slots.size() == 1 ? 0 : (slots.indexOf(slot(item)) + 0.5) * width - spread / 2);
        Series series = item.series();
        double value = item.get("value");
        switch (item.kind()) {
            case BAR -> bar(item, along, width);
            case RANGE -> {
                rectangle(along, 0.92 * width, item.get("low"), item.get("high"), series);
                note(item, along, Double.NaN, Math.max(item.get("low"), item.get("high")), false);
            }
            case ESTIMATE -> {
                stroke(along, along, item.get("low"), item.get("high"), series.orWidth(1));
                points(
                        along,
                        new double[] {value},
                        series.size(series.sizeOr(slots.size() > 3 || categories.size() > 25 ? 3.4 : 4.2)),
                        Key.Swatch.POINT);
                note(item, along, value, new Extent().add(value, item.get("high")).high, false);
            }
            case BOX -> box(item, along, 0.82 * width);
            case OUTLIER ->
                points(along, item.values().get("value"), series.size(2).opacity(0.7), Key.Swatch.NONE);
            case RIDGE -> ridge(item, index);
            case LEVEL -> stroke(index - spread / 2 - 0.03, index + spread / 2 + 0.03, value, value, series);
            case REFERENCE -> layers.add(Layer.reference(options.horizontal, value, series));
        }
    }

    private void bar(Item item, double along, double width) {
        double value = item.get("value");
        double base = 0;
        if (piled(item) && Double.isFinite(value)) {
            List<Object> pile = List.of(item.category(), slot(item), value < 0);
            base = piles.getOrDefault(pile, 0.0);
            piles.put(pile, base + value);
        }
        rectangle(along, slots.size() == 1 ? width : 0.92 * width, base, base + value, item.series());
        double low = base + item.get("low");
        double high = base + item.get("high");
        if (!Double.isNaN(low + high)) {
            stroke(along, along, low, high, Series.unnamed().color(Theme.INK).width(0.8));
        }
        Extent ends = new Extent().add(base + value, low, high);
        note(item, along, base + value, value < 0 ? ends.low : ends.high, value < 0);
    }

    private void box(Item item, double along, double width) {
        Series outline = item.series().opacity(1).width(0.7).withoutLegend();
        Series series = item.series().isHollow() ? item.series() : item.series().orOpacity(0.45);
        double first = item.get("q1");
        double third = item.get("q3");
        double left = along - width / 2;
        double right = along + width / 2;
        rectangle(along, width, first, third, series);
        double gap = Double.NaN;
        Values edges = oriented(
                new double[] {left, right, right, left, left, right, gap, along, along, gap, along, along},
                new double[] {
                    first, first, third, third, first, first, gap, first, item.get("low"), gap, third, item.get("high")
                });
        layers.add(Layer.line("", edges, outline));
        stroke(
                left,
                right,
                item.get("value"),
                item.get("value"),
                Series.unnamed().color(Theme.INK).width(1));
        note(item, along, item.get("value"), item.get("high"), false);
    }

    private void ridge(Item item, int index) {
        Extent heights = new Extent();
        items.stream()
                .filter(other -> other.kind() == Kind.RIDGE)
                .forEach(other -> heights.add(other.values().get("density")));
        double[] at = item.values().get("value");
        Series series = item.series().orOpacity(0.35);
        layers.add(Layer.clipped("", series, Key.Swatch.FILL, Values.of(options.horizontal ? "x" : "y", at), frame -> {
            double pitch = (options.horizontal ? frame.area.getHeight() : frame.area.getWidth()) / categories.size();
            AffineTransform place = options.horizontal
                    ? new AffineTransform(1, 0, 0, -1, 0, frame.y(index + 0.42))
                    : new AffineTransform(0, 1, 1, 0, frame.x(index - 0.42), 0);
            Strips.hill(
                    frame.page,
                    Frame.map(at, options.horizontal ? frame::x : frame::y),
                    Frame.map(item.values().get("density"), density -> 0.9 * pitch * density / heights.high),
                    place,
                    series);
        }));
    }

    private void note(Item item, double along, double value, double end, boolean downwards) {
        String number = options.decimals >= 0 && Double.isFinite(value)
                ? Numbers.printed(value, options.decimals) + axis.suffix
                : "";
        notes.add(along, end, downwards, (number + (item.text().startsWith("*") ? "" : " ") + item.text()).strip());
    }

    private void rectangle(double along, double width, double from, double to, Series series) {
        String band = options.horizontal ? "y" : "x";
        String length = options.horizontal ? "x" : "y";
        layers.add(Layer.rectangles(
                "",
                Values.of(band + "_low", along - width / 2)
                        .and(band + "_high", along + width / 2)
                        .and(length + "_low", from)
                        .and(length + "_high", to),
                series));
    }

    private void stroke(double alongFrom, double alongTo, double from, double to, Series series) {
        Values ends = oriented(new double[] {alongFrom, alongTo}, new double[] {from, to});
        double[] x = ends.get("x");
        double[] y = ends.get("y");
        layers.add(Layer.clipped(
                "", series, Key.Swatch.LINE, ends, frame -> frame.segment(x[0], y[0], x[1], y[1], series)));
    }

    private void points(double along, double[] values, Series series, Key.Swatch swatch) {
        Values places = oriented(Frame.map(values, unused -> along), values);
        layers.add(
                new Layer("", series, swatch, places, frame -> frame.points(places.get("x"), places.get("y"), series)));
    }

    private Values oriented(double[] along, double[] values) {
        return options.horizontal ? Values.xy(values, along) : Values.xy(along, values);
    }
}

package org.replication.exhibits;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A map over country outlines. Places are in degrees, longitude first. Layers are drawn in the order in which they are
 * added; borders lie over areas, and points and labels over those.
 */
public final class MapPanel extends Panel {
    private final MapBody.Content content = new MapBody.Content();

    private MapPanel() {}

    /** The inhabited world, in the Equal Earth projection unless it has a raster. */
    public static MapPanel world() {
        MapPanel map = of(-180, -57, 180, 84);
        map.content.world = true;
        return map;
    }

    public static MapPanel africa() {
        return of(-20, -36, 53, 38);
    }

    public static MapPanel of(double west, double south, double east, double north) {
        Require.that(
                west < east && south < north && west >= -180 && east <= 180 && south >= -90 && north <= 90,
                "A map needs west, south, east and north in degrees, in that order, but got "
                        + List.of(west, south, east, north) + ".");
        MapPanel map = new MapPanel();
        map.content.degrees = new Rectangle2D.Double(west, south, east - west, north - south);
        return map;
    }

    /** Just large enough for these regions. */
    public static MapPanel around(List<Region> regions) {
        return regions.stream()
                .flatMap(region -> region.rings().stream())
                .map(ring -> ring.bounds)
                .reduce(Rectangle2D::createUnion)
                .map(box -> {
                    double margin = Math.max(1e-4, 0.04 * Math.max(box.getWidth(), box.getHeight()));
                    return of(
                            Math.max(-180, box.getX() - margin),
                            Math.max(-90, box.getY() - margin),
                            Math.min(180, box.getMaxX() + margin),
                            Math.min(90, box.getMaxY() + margin));
                })
                .orElseGet(MapPanel::world);
    }

    @Override
    public MapPanel title(String title) {
        heading = title;
        return this;
    }

    /** The colour and legend entry of countries that no layer covers. They are grey otherwise. */
    public MapPanel land(Series series) {
        content.land = series.chosenColor() == null ? series.color(Theme.NO_DATA) : series;
        return this;
    }

    /** Leaves out the built-in countries, for regions that bring their own. */
    public MapPanel withoutCountries() {
        content.countries = false;
        return this;
    }

    /** Colours countries by value, keyed by ISO3 code. One too small to see gets a dot; an unknown code is logged. */
    public MapPanel countries(Map<String, Double> values, ColorScale scale) {
        List<String> codes = values.keySet().stream().sorted().toList();
        double[] numbers = codes.stream()
                .mapToDouble(code -> Objects.requireNonNullElse(values.get(code), Double.NaN))
                .toArray();
        ColorScale fitted = scale.fitted(numbers, true);
        content.scales.add(fitted);
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isNaN(numbers[i])) {
                country(codes.get(i), Series.unnamed().color(fitted.color(numbers[i])));
            }
        }
        return record(
                "country",
                Series.unnamed(),
                Key.Swatch.NONE,
                Values.of("value", numbers).labelled(codes));
    }

    /** Colours a group of countries alike. */
    public MapPanel countries(Collection<String> iso3, Series series) {
        List<String> codes = iso3.stream().sorted().toList();
        codes.forEach(code -> country(code, series));
        return record("country", series, Key.Swatch.FILL, new Values().labelled(codes));
    }

    /** Colours each region by its value. */
    public MapPanel regions(List<Region> regions, double[] values, ColorScale scale) {
        Require.sameLength("regions", regions.size(), "values", values.length);
        ColorScale fitted = scale.fitted(values, Arrays.stream(values).anyMatch(Double::isNaN));
        content.scales.add(fitted);
        for (int i = 0; i < values.length; i++) {
            region(regions.get(i), Series.unnamed().color(fitted.color(values[i])));
        }
        return record(
                "region",
                Series.unnamed(),
                Key.Swatch.NONE,
                Values.of("value", values).labelled(names(regions)));
    }

    /** Colours a group of regions alike, or outlines them if the series is hollow. */
    public MapPanel regions(List<Region> regions, Series series) {
        regions.forEach(region -> region(region, series));
        return record("region", series, Key.Swatch.FILL, new Values().labelled(names(regions)));
    }

    /**
     * A grid of values, {@code values[row][column]}, with the first row in the north. The bounds are the outer edges of
     * the cells. NaN is clear.
     */
    public MapPanel raster(double[][] values, double west, double south, double east, double north, ColorScale scale) {
        Raster raster = new Raster(values, west, south, east, north, scale);
        content.scales.add(raster.scale);
        content.world = false;
        content.areas.add(raster::paint);
        content.recorders.add(records -> records.add("cell", Series.unnamed(), raster.cells()));
        return this;
    }

    public MapPanel points(double[] longitudes, double[] latitudes, Series series) {
        Values places = Values.of("longitude", longitudes).and("latitude", latitudes);
        Series look = Cloud.styled(series, places.size());
        content.marks.add(
                view -> view.points(places, IntStream.range(0, places.size()).toArray(), look));
        return record("point", look, Key.Swatch.POINT, places);
    }

    /** Points coloured by value, the highest on top. */
    public MapPanel points(double[] longitudes, double[] latitudes, double[] values, ColorScale scale) {
        Values places =
                Values.of("longitude", longitudes).and("latitude", latitudes).and("value", values);
        ColorScale fitted = scale.fitted(values, Arrays.stream(values).anyMatch(Double::isNaN));
        content.scales.add(fitted);
        Series look = Cloud.styled(Series.unnamed(), places.size()).opacity(1);
        double[] kept = places.get("value");
        Map<Color, List<Integer>> shades = IntStream.range(0, kept.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Double.isNaN(kept[i]) ? Double.NEGATIVE_INFINITY : kept[i]))
                .collect(Collectors.groupingBy(i -> fitted.color(kept[i]), LinkedHashMap::new, Collectors.toList()));
        content.marks.add(view -> {
            if (kept.length <= 600) {
                // A rim keeps pale points from vanishing.
                view.points(
                        places,
                        IntStream.range(0, kept.length).toArray(),
                        look.color(Theme.SOFT_INK).size(look.sizeOr(0) + 0.6));
            }
            shades.forEach((color, rows) ->
                    view.points(places, rows.stream().mapToInt(i -> i).toArray(), look.color(color)));
        });
        return record("point", look, Key.Swatch.NONE, places);
    }

    /** As {@link Chart#labels}. */
    public MapPanel labels(double[] longitudes, double[] latitudes, List<String> names) {
        Values places =
                Values.of("longitude", longitudes).and("latitude", latitudes).labelled(names);
        content.marks.add(view -> {
            for (int i = 0; i < places.size(); i++) {
                Point2D at = view.projection().place(places.get("longitude")[i], places.get("latitude")[i]);
                view.labels().beside(at.getX(), at.getY(), places.labels.get(i), Theme.SMALL);
            }
        });
        return record("label", Series.unnamed(), Key.Swatch.NONE, places);
    }

    public MapPanel note(Corner corner, String text) {
        content.marks.add(view -> view.labels().note(corner, text));
        return record("note", Series.unnamed(), Key.Swatch.NONE, new Values().labelled(List.of(text)));
    }

    /** As {@link Chart#inset}. */
    public MapPanel inset(Panel panel, double left, double top, double width, double height) {
        addInset(panel, left, top, width, height);
        return this;
    }

    @Override
    Body body() {
        return new MapBody(content);
    }

    private void country(String code, Series series) {
        Optional<Region> found = Countries.find(code);
        if (found.isEmpty()) {
            content.unknown.add(code);
            return;
        }
        Region country = found.get();
        (series.isHollow() ? content.marks : content.areas)
                .add(view -> view.page().shape(view.outline(country), series));
        content.marks.add(view -> view.dotIfTiny(country, series));
    }

    private void region(Region region, Series series) {
        if (series.isHollow()) {
            content.marks.add(view -> view.page().shape(view.outline(region), series.orColor(Theme.INK)));
            return;
        }
        content.areas.add(view -> {
            view.page().shape(view.outline(region), series);
            view.page()
                    .scene
                    .stroke(
                            view.outline(region),
                            Theme.mix(view.page().opaque(series), Color.WHITE, 0.5),
                            Theme.stroke(0.15));
        });
    }

    private MapPanel record(String kind, Series series, Key.Swatch swatch, Values values) {
        content.keys.add(
                new Key(series.isHollow() && swatch == Key.Swatch.FILL ? series.orColor(Theme.INK) : series, swatch));
        content.recorders.add(records -> records.add(kind, series, values));
        return this;
    }

    private static List<String> names(List<Region> regions) {
        return regions.stream()
                .map(region -> String.join(" ", new TreeMap<>(region.attributes()).values()))
                .toList();
    }
}

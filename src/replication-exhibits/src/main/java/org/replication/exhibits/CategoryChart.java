package org.replication.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A panel with named categories on one axis and numbers on the other: bars, box plots, coefficient plots and ridges.
 * Categories come in the order of their first use. Named series stand side by side within a category.
 */
public final class CategoryChart extends Panel {
    private final Axis axis;
    private final CategoryMarks.Options options = new CategoryMarks.Options();
    private final Set<CategoryMarks.Category> categories = new LinkedHashSet<>();
    private final List<CategoryMarks.Item> items = new ArrayList<>();

    private String section = "";

    /** Takes the title of the numeric axis, with its unit. */
    public CategoryChart(String valueTitle) {
        this(Axis.titled(valueTitle));
    }

    public CategoryChart(Axis values) {
        axis = values;
    }

    @Override
    public CategoryChart title(String title) {
        heading = title;
        return this;
    }

    public CategoryChart categoryTitle(String title) {
        options.categoryTitle = title;
        return this;
    }

    /** Adds categories in this order, whether or not they get marks. */
    public CategoryChart categories(List<String> names) {
        names.forEach(name -> categories.add(new CategoryMarks.Category(section, name)));
        return this;
    }

    /** A heading over the categories that follow, in bold if they are listed from the top down. Their names may recur under another. */
    public CategoryChart section(String sectionHeading) {
        section = sectionHeading;
        return categories(List.of(""));
    }

    /** Lists the categories from the top down, with the numbers running across. */
    public CategoryChart horizontal() {
        options.horizontal = true;
        return this;
    }

    /** Piles the bars of a category on each other. For several piles, see {@link Series#inStack}. */
    public CategoryChart stacked() {
        options.stacked = true;
        return this;
    }

    public CategoryChart withoutOutliers() {
        options.outliers = false;
        return this;
    }

    /** For a panel whose neighbour already names the categories. */
    public CategoryChart withoutCategoryLabels() {
        options.categoryLabels = false;
        return this;
    }

    /** Draws a thin rule between categories, or between sections if there are any. */
    public CategoryChart separators() {
        options.separators = true;
        return this;
    }

    /** Prints the value of each bar or estimate, or the total of each pile. */
    public CategoryChart showValues(int decimals) {
        options.decimals = decimals;
        return this;
    }

    public CategoryChart bar(String category, double value) {
        return bar(category, value, Series.unnamed());
    }

    public CategoryChart bar(String category, double value, Series series) {
        return add(CategoryMarks.Kind.BAR, category, series, Values.of("value", value));
    }

    /** A bar with an interval. */
    public CategoryChart bar(String category, double value, double low, double high, Series series) {
        return add(
                CategoryMarks.Kind.BAR,
                category,
                series,
                Values.of("value", value).and("low", low).and("high", high));
    }

    public CategoryChart bars(List<String> names, double[] values, Series series) {
        Require.sameLength("categories", names.size(), "values", values.length);
        for (int i = 0; i < values.length; i++) {
            bar(names.get(i), values[i], series);
        }
        return this;
    }

    /** A bar that floats between two values. */
    public CategoryChart range(String category, double low, double high, Series series) {
        return add(
                CategoryMarks.Kind.RANGE,
                category,
                series,
                Values.of("low", low).and("high", high));
    }

    public CategoryChart estimate(String category, double value, double low, double high) {
        return estimate(category, value, low, high, Series.unnamed());
    }

    /** A point with its interval. With NaN for the ends, a point alone. */
    public CategoryChart estimate(String category, double value, double low, double high, Series series) {
        return add(
                CategoryMarks.Kind.ESTIMATE,
                category,
                series,
                Values.of("value", value).and("low", low).and("high", high));
    }

    public CategoryChart box(String category, double[] values) {
        return box(category, values, Series.unnamed());
    }

    /** Quartiles as in R's {@code quantile}, with whiskers to the last values within 1.5 box lengths. */
    public CategoryChart box(String category, double[] values, Series series) {
        Sample sample = new Sample(values);
        double first = sample.quantile(0.25);
        double third = sample.quantile(0.75);
        double reach = 1.5 * (third - first);
        double[] inside = Arrays.stream(sample.sorted)
                .filter(v -> v >= first - reach && v <= third + reach)
                .toArray();
        double[] outside = Arrays.stream(sample.sorted)
                .filter(v -> v < first - reach || v > third + reach)
                .toArray();
        add(
                CategoryMarks.Kind.BOX,
                category,
                series,
                Values.of("value", sample.quantile(0.5))
                        .and("low", inside.length == 0 ? Double.NaN : inside[0])
                        .and("high", inside.length == 0 ? Double.NaN : inside[inside.length - 1])
                        .and("q1", first)
                        .and("q3", third)
                        .and("n", sample.sorted.length));
        return add(CategoryMarks.Kind.OUTLIER, category, series, Values.of("value", outside));
    }

    /** A kernel density that rises from the category's edge. Series overlap, and all share one scale. */
    public CategoryChart ridge(String category, double[] values, Series series) {
        Values curve = Sample.density(values, axis);
        return add(
                CategoryMarks.Kind.RIDGE,
                category,
                series,
                Values.of("value", curve.get("x")).and("density", curve.get("y")));
    }

    /** A stroke across all the marks of one category, such as their common median. */
    public CategoryChart level(String category, double value, Series series) {
        return add(
                CategoryMarks.Kind.LEVEL,
                category,
                series.chosenColor() == null ? series.color(Theme.INK) : series,
                Values.of("value", value));
    }

    /** A dashed line across all categories, such as 0 or an odds ratio of 1. */
    public CategoryChart reference(double value) {
        return reference(value, Series.unnamed().dashed());
    }

    public CategoryChart reference(double value, Series series) {
        items.add(new CategoryMarks.Item(
                CategoryMarks.Kind.REFERENCE,
                new CategoryMarks.Category("", ""),
                series,
                Values.of("value", value),
                ""));
        return this;
    }

    /** Prints text, such as stars or a sample size, with the bar, range, estimate or box that was added last.
     * Beside horizontal estimates, a tab or two spaces start another column. */
    public CategoryChart annotate(String text) {
        int last = items.size() - 1;
        while (last >= 0 && !items.get(last).kind().takesSlot()) {
            last--;
        }
        Require.that(last >= 0, "Add a bar, range, estimate or box before its annotation \"" + text + "\".");
        CategoryMarks.Item item = items.get(last);
        items.set(last, new CategoryMarks.Item(item.kind(), item.category(), item.series(), item.values(), text));
        return this;
    }

    @Override
    Body body() {
        return new CategoryMarks(axis, List.copyOf(categories), items, options).body();
    }

    private CategoryChart add(CategoryMarks.Kind kind, String category, Series series, Values values) {
        CategoryMarks.Category place = new CategoryMarks.Category(section, category);
        categories.add(place);
        String label = section.isEmpty() ? category : section + ": " + category;
        items.add(new CategoryMarks.Item(
                kind, place, series, values.labelled(Collections.nCopies(values.size(), label)), ""));
        return this;
    }
}

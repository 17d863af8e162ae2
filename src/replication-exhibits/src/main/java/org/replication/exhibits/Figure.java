package org.replication.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.replication.api.Mark;
import org.replication.api.StepContext;
import tech.tablesaw.api.Table;

/**
 * One or more panels, written as PDF, SVG and PNG with the data under them as CSV.
 *
 * <pre>{@code
 * Figure.of(new Chart("Schooling (years)", "Wage (US$ per hour)").points(x, y).fit(x, y))
 *         .write(context, "{out}/figures/wages");
 * }</pre>
 */
public final class Figure {
    /** Panels side by side, with their relative widths. A row of a grid has widths for its empty places too. */
    record Row(List<Panel> panels, List<Double> widths, double height) {}

    final List<Row> rows = new ArrayList<>();
    String title = "";
    final List<String> notes = new ArrayList<>();
    double width = Double.NaN;
    double height = Double.NaN;
    boolean lettered = true;
    boolean sharedLegend;
    boolean sharedX;
    boolean sharedY;
    private @Nullable Table data;

    private Figure() {}

    /** One panel, or a first row of several. */
    public static Figure of(Panel... panels) {
        return new Figure().row(panels);
    }

    /** Panels in reading order, so many to a row. */
    public static Figure grid(int columns, List<? extends Panel> panels) {
        Require.positive(columns, "The number of columns");
        Figure figure = new Figure();
        for (int start = 0; start < panels.size(); start += columns) {
            List<Panel> row = List.copyOf(panels.subList(start, Math.min(panels.size(), start + columns)));
            figure.rows.add(new Row(row, Collections.nCopies(Math.min(columns, panels.size()), 1.0), Double.NaN));
        }
        return figure;
    }

    /** Adds a row of equally wide panels below. */
    public Figure row(Panel... panels) {
        Require.that(panels.length > 0, "A row of a figure needs a panel.");
        rows.add(new Row(List.of(panels), Collections.nCopies(panels.length, 1.0), Double.NaN));
        return this;
    }

    /** The relative widths of the panels in the last row. */
    public Figure widths(double... weights) {
        Row last = lastRow();
        Require.sameLength("panels in the row", last.panels().size(), "widths", weights.length);
        Arrays.stream(weights).forEach(weight -> Require.positive(weight, "A panel's width"));
        rows.set(
                rows.size() - 1,
                new Row(last.panels(), Arrays.stream(weights).boxed().toList(), last.height()));
        return this;
    }

    /** The height of the panels in the last row, in millimetres. */
    public Figure rowHeight(double millimetres) {
        Row last = lastRow();
        rows.set(rows.size() - 1, new Row(last.panels(), last.widths(), points(millimetres)));
        return this;
    }

    /** The printed width in millimetres. The default is 120 for one panel and 180 for more; text keeps its size. */
    public Figure width(double millimetres) {
        width = points(millimetres);
        return this;
    }

    /** The printed size in millimetres. A mark adds to the height, so that it does not change the layout. */
    public Figure size(double widthMillimetres, double heightMillimetres) {
        height = points(heightMillimetres);
        return width(widthMillimetres);
    }

    /** A title inside the figure. Most journals want it in the caption instead. */
    public Figure title(String text) {
        title = text;
        return this;
    }

    /** Adds a paragraph of small print at the foot. */
    public Figure note(String text) {
        notes.add(text);
        return this;
    }

    /** Leaves out the letters a, b, c that several panels otherwise get. */
    public Figure unlettered() {
        lettered = false;
        return this;
    }

    /** One legend for all panels. This happens unasked if one panel's legend covers those of the others. */
    public Figure sharedLegend() {
        sharedLegend = true;
        return this;
    }

    /** Gives all charts the same range of x, and prints a common axis title once. */
    public Figure sharedX() {
        sharedX = true;
        return this;
    }

    public Figure sharedY() {
        sharedY = true;
        return this;
    }

    public Figure sharedAxes() {
        return sharedX().sharedY();
    }

    /** Writes this table as the figure's CSV, in place of a row for each mark. */
    public Figure data(Table table) {
        data = table;
        return this;
    }

    /**
     * Writes NAME.pdf, NAME.svg, NAME.png and NAME.csv, each with the step's mark if it has one.
     *
     * @param name as in the manifest but with no extension, such as {@code "{out}/figures/fig_5"}
     */
    public void write(StepContext context, String name) {
        Optional<Mark> mark = context.mark();
        Sheet sheet = new Sheet(this, mark);
        String label = title.isEmpty() ? Outputs.base(name) : title;
        String warning = mark.map(Mark::text).orElse("");
        Scene scene = sheet.scene();
        Outputs.FIGURE.write(
                context,
                name,
                List.of(
                        scene.replay(new PdfDevice(sheet.width(), sheet.height()))
                                .finish(label, warning),
                        scene.replay(new SvgDevice(sheet.width(), sheet.height()))
                                .finish(label, warning),
                        scene.replay(new PngDevice(sheet.width(), sheet.height()))
                                .finish(label, warning),
                        (data == null ? sheet.records().csv(mark) : Csv.of(data, mark)).finish()));
        scene.remarks().forEach(remark -> context.log(Outputs.base(name) + ": " + remark));
    }

    /** Leaves all four files of a figure unmade, for a reason that the report shows. */
    public static void omit(StepContext context, String name, String reason) {
        Outputs.FIGURE.omit(context, name, reason);
    }

    private Row lastRow() {
        Require.that(!rows.isEmpty(), "Add a row of panels before setting its size.");
        return rows.get(rows.size() - 1);
    }

    private static double points(double millimetres) {
        Require.that(
                millimetres >= 15 && millimetres <= 1200,
                "Figures are measured in millimetres, from 15 to 1200, but got " + millimetres
                        + ". A page's text is about 180 wide.");
        return millimetres * Theme.MM;
    }
}

package org.replication.exhibits;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replication.api.Mark;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import tech.tablesaw.api.Table;

/**
 * A table for a paper, written as booktabs LaTeX, CSV and HTML.
 *
 * <pre>{@code
 * new PrintTable("Country", "Wage", "N").title("Wages").row("Chad", 1.25, 310).write(context, "{out}/tables/wages");
 * }</pre>
 */
public final class PrintTable {
    /** A heading over some columns, counted from 0. */
    record Span(String text, int first, int last) {}

    /** A row of cells, the heading of a panel (one cell), or a rule (none). */
    record Line(Kind kind, List<Cell> cells) {
        enum Kind {
            ROW,
            /** A row that belongs to the one above, such as its standard errors. */
            ATTACHED,
            PANEL,
            RULE
        }
    }

    final List<String> columns;
    final List<List<Span>> spans = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    String title = "";
    private String alignment = "";
    private int decimals = 2;
    private @Nullable Table data;

    /** Takes the heading of each column. A newline in a heading breaks it. */
    public PrintTable(String... columns) {
        this(List.of(columns));
    }

    public PrintTable(List<String> columns) {
        Require.that(!columns.isEmpty(), "A table needs a column.");
        this.columns = List.copyOf(columns);
    }

    /** All the rows of a data table, with so many decimals in its fractional columns. */
    public static PrintTable of(Table table, int decimals) {
        PrintTable printed = new PrintTable(table.columnNames()).decimals(decimals);
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            printed.row(table.columns().stream()
                    .map(column -> column.isMissing(row) ? Cell.EMPTY : column.get(row))
                    .toList());
        }
        return printed;
    }

    public PrintTable title(String text) {
        title = text;
        return this;
    }

    /** A heading over the columns first to last, counted from 0. One that overlaps an earlier one goes above it. */
    public PrintTable span(String text, int first, int last) {
        Require.that(
                first >= 0 && first <= last && last < columns.size(),
                "The heading \"" + text + "\" spans columns " + first + " to " + last
                        + ", but the table's columns are 0 to " + (columns.size() - 1) + ".");
        int level = spans.size();
        while (level > 0
                && spans.get(level - 1).stream().allMatch(span -> span.last() < first || span.first() > last)) {
            level--;
        }
        if (level == spans.size()) {
            spans.add(new ArrayList<>());
        }
        spans.get(level).add(new Span(text, first, last));
        return this;
    }

    /** One of l, c or r for each column. Without it, text is set left and numbers right. */
    public PrintTable align(String letters) {
        Require.that(
                letters.matches("[lcr]{" + columns.size() + "}"),
                "The alignment \"" + letters + "\" must be one of l, c or r for each of the " + columns.size()
                        + " columns.");
        alignment = letters;
        return this;
    }

    /** The decimals of plain doubles in the rows that follow; 2 at first. */
    public PrintTable decimals(int count) {
        decimals = count;
        return this;
    }

    /** Adds a row of text, numbers and {@link Cell}s. Null, NaN and cells left off the end are empty. */
    public PrintTable row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    public PrintTable row(List<?> cells) {
        return add(Line.Kind.ROW, cells);
    }

    /** Starts a panel, such as "Panel A: Women". */
    public PrintTable panel(String heading) {
        lines.add(new Line(Line.Kind.PANEL, List.of(Cell.text(heading))));
        return this;
    }

    /** A thin rule, as above a total. */
    public PrintTable rule() {
        lines.add(new Line(Line.Kind.RULE, List.of()));
        return this;
    }

    /** Adds a paragraph under the table. */
    public PrintTable note(String text) {
        notes.add(text);
        return this;
    }

    /** Writes this table as the CSV, in place of the printed cells. */
    public PrintTable data(Table table) {
        data = table;
        return this;
    }

    /**
     * Writes NAME.tex, NAME.csv and NAME.html, each with the step's mark if it has one.
     *
     * @param name as in the manifest but with no extension, such as {@code "{out}/tables/table2"}
     */
    public void write(StepContext context, String name) {
        Optional<Mark> mark = context.mark();
        write(context, name, mark, data == null ? csv(mark) : Csv.of(data, mark));
    }

    /** Leaves all three files of a table unmade, for a reason that the report shows. */
    public static void omit(StepContext context, String name, String reason) {
        Outputs.TABLE.omit(context, name, reason);
    }

    void write(StepContext context, String name, Optional<Mark> mark, Csv csv) {
        Outputs.TABLE.write(
                context,
                name,
                List.of(
                        new LatexTable(this, mark, Outputs.base(name)).text().getBytes(StandardCharsets.UTF_8),
                        csv.finish(),
                        new HtmlTable(this, mark, Outputs.base(name)).text().getBytes(StandardCharsets.UTF_8)));
    }

    PrintTable add(Line.Kind kind, List<?> entries) {
        List<Cell> cells = new ArrayList<>();
        entries.forEach(entry -> cells.add(Cell.of(entry, decimals)));
        int filled = cells.stream().mapToInt(cell -> cell.span).sum();
        if (filled > columns.size()) {
            throw new StepException("The row that starts with \"" + cells.get(0).printed() + "\" fills " + filled
                    + " columns, but the table has " + columns.size() + ": " + String.join(", ", columns) + ".");
        }
        cells.addAll(Collections.nCopies(columns.size() - filled, Cell.EMPTY));
        lines.add(new Line(kind, cells));
        return this;
    }

    /** The cells that lie in this column alone. */
    List<Cell> column(int index) {
        List<Cell> found = new ArrayList<>();
        for (Line line : lines) {
            int at = 0;
            for (Cell cell : line.cells()) {
                if (at == index && cell.span == 1 && line.kind() != Line.Kind.PANEL) {
                    found.add(cell);
                }
                at += cell.span;
            }
        }
        return found;
    }

    char[] alignments() {
        char[] letters = new char[columns.size()];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = alignment(i);
        }
        return letters;
    }

    private char alignment(int index) {
        if (!alignment.isEmpty()) {
            return alignment.charAt(index);
        }
        List<Cell> cells =
                column(index).stream().filter(cell -> !cell.isEmpty()).toList();
        if (cells.stream().anyMatch(Cell::isBar)) {
            return 'c';
        }
        long numeric = cells.stream()
                .filter(cell -> cell.isNumber() || cell.printed().matches("[-−+(\\[<]*[0-9.][-−0-9.,%*)\\] ]*"))
                .count();
        return index == 0 || 2 * numeric < cells.size() || cells.isEmpty() ? 'l' : 'r';
    }

    /** The rows of headings from the top, as cells that fill the width. */
    List<List<Cell>> spanRows() {
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Span> level : spans) {
            List<Cell> row = new ArrayList<>();
            for (int at = 0; at < columns.size(); at += row.get(row.size() - 1).span) {
                int here = at;
                row.add(level.stream()
                        .filter(span -> span.first() == here)
                        .findFirst()
                        .map(span -> Cell.text(span.text()).spanning(span.last() - here + 1))
                        .orElse(Cell.EMPTY));
            }
            rows.add(0, row);
        }
        return rows;
    }

    /** A column's heading after those that span it. */
    String fullHeading(int index) {
        List<String> parts = new ArrayList<>(List.of(columns.get(index)));
        spans.stream()
                .flatMap(List::stream)
                .filter(span -> span.first() <= index && index <= span.last())
                .forEach(span -> parts.add(0, span.text()));
        parts.removeIf(String::isEmpty);
        return Escape.line(String.join(": ", parts));
    }

    private Csv csv(Optional<Mark> mark) {
        boolean panels = lines.stream().anyMatch(line -> line.kind() == Line.Kind.PANEL);
        List<String> header = new ArrayList<>(panels ? List.of("panel") : List.of());
        IntStream.range(0, columns.size()).forEach(i -> header.add(fullHeading(i)));
        Csv csv = new Csv(header, mark);
        String panel = "";
        for (Line line : lines) {
            if (line.kind() == Line.Kind.PANEL) {
                panel = line.cells().get(0).printed();
            } else if (line.kind() != Line.Kind.RULE) {
                if (panels) {
                    csv.text(panel);
                }
                for (Cell cell : line.cells()) {
                    if (cell.isNumber()) {
                        csv.number(cell.value);
                    } else {
                        csv.text(cell.printed());
                    }
                    Collections.nCopies(cell.span - 1, "").forEach(csv::text);
                }
                csv.endRow();
            }
        }
        return csv;
    }
}

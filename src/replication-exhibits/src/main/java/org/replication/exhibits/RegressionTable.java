package org.replication.exhibits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replication.api.Mark;
import org.replication.api.StepContext;

/**
 * Estimates over their standard errors, with a column for each model. Terms and statistics come in the order of their
 * first use. The CSV has one unrounded row for each.
 *
 * <pre>{@code
 * new RegressionTable()
 *         .model("OLS").estimate("Schooling", 0.134, 0.021, 0.0001).statistic("Observations", 3010)
 *         .model("IV").estimate("Schooling", 0.188, 0.052, 0.0003).statistic("Observations", 3010)
 *         .write(context, "{out}/tables/table2");
 * }</pre>
 */
public final class RegressionTable {
    private record Model(String group, String name) {}

    private record Entry(int model, String panel, String label, boolean term, Cell cell, double error, double p) {}

    private final List<Model> models = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String title = "";
    private String group = "";
    private String panel = "";
    private int current = -1;
    private int decimals = 3;
    private boolean brackets;
    private boolean leadingZero = true;
    private double[] levels = {};

    public RegressionTable title(String text) {
        title = text;
        return this;
    }

    /** A heading over the models that follow. Empty ends it. */
    public RegressionTable group(String heading) {
        group = heading;
        return this;
    }

    /** Starts a panel. Its models fill the same columns again, from the left. */
    public RegressionTable panel(String heading) {
        panel = heading;
        current = -1;
        return this;
    }

    /** Moves to the next column. Columns are numbered, and the name may be empty. The first panel to reach a column names it. */
    public RegressionTable model(String name) {
        if (++current == models.size()) {
            models.add(new Model(group, name));
        }
        return this;
    }

    public RegressionTable estimate(String term, double value, double standardError) {
        return estimate(term, value, standardError, Double.NaN);
    }

    /** An estimate of the current model. The p-value decides its stars, if {@link #stars} are on. */
    public RegressionTable estimate(String term, double value, double standardError, double pValue) {
        return add(new Entry(current, panel, term, true, Cell.number(value, decimals), standardError, pValue));
    }

    /** A row under the estimates: text, a whole number, a double or a {@link Cell}. */
    public RegressionTable statistic(String label, Object value) {
        Cell cell = value instanceof Integer || value instanceof Long
                ? Cell.count(((Number) value).longValue())
                : Cell.of(value, decimals);
        return add(new Entry(current, panel, label, false, cell, Double.NaN, Double.NaN));
    }

    /** The decimals of the numbers that follow; 3 at first. */
    public RegressionTable decimals(int count) {
        decimals = count;
        return this;
    }

    /** One star for each level that a p-value is under, such as 0.1, 0.05 and 0.01, with a note that says so. */
    public RegressionTable stars(double... pLevels) {
        Require.that(
                Arrays.stream(pLevels).allMatch(level -> level > 0 && level < 1),
                "Stars take levels between 0 and 1, such as 0.05, but got " + Arrays.toString(pLevels) + ".");
        levels = Arrays.stream(pLevels).sorted().toArray();
        return this;
    }

    /** Standard errors in square brackets rather than parentheses. */
    public RegressionTable brackets() {
        brackets = true;
        return this;
    }

    public RegressionTable withoutLeadingZeros() {
        leadingZero = false;
        return this;
    }

    public RegressionTable note(String text) {
        notes.add(text);
        return this;
    }

    /** As {@link PrintTable#write}. {@link PrintTable#omit} leaves the files unmade. */
    public void write(StepContext context, String name) {
        Optional<Mark> mark = context.mark();
        Csv csv =
                new Csv(List.of("panel", "column", "group", "model", "term", "estimate", "std_error", "p_value"), mark);
        for (Entry entry : entries) {
            Model model = models.get(entry.model());
            csv.text(entry.panel())
                    .number(entry.model() + 1)
                    .text(model.group())
                    .text(model.name())
                    .text(entry.label());
            if (entry.cell().isNumber()) {
                csv.number(entry.cell().value);
            } else {
                csv.text(entry.cell().printed());
            }
            csv.number(entry.error()).number(entry.p()).endRow();
        }
        table().write(context, name, mark, csv);
    }

    private RegressionTable add(Entry entry) {
        Require.that(current >= 0, "Start a column with model(...) before adding \"" + entry.label() + "\".");
        Require.that(
                entries.stream()
                        .noneMatch(other -> other.model() == current
                                && other.term() == entry.term()
                                && other.panel().equals(panel)
                                && other.label().equals(entry.label())),
                "Column " + (current + 1) + " already has \"" + entry.label()
                        + "\". Start the next column with model(...).");
        entries.add(entry);
        return this;
    }

    private PrintTable table() {
        List<String> headings = new ArrayList<>(List.of(""));
        models.forEach(model -> headings.add((model.name() + "\n(" + headings.size() + ")").strip()));
        PrintTable table = new PrintTable(headings).title(title).align("l" + "c".repeat(models.size()));
        int first = 0;
        for (int i = 1; i <= models.size(); i++) {
            String heading = models.get(first).group();
            if (i == models.size() || !models.get(i).group().equals(heading)) {
                if (!heading.isEmpty()) {
                    table.span(heading, first + 1, i);
                }
                first = i;
            }
        }
        List<String> panels = entries.stream().map(Entry::panel).distinct().toList();
        for (String name : panels) {
            if (!name.isEmpty()) {
                table.panel(name);
            }
            addRows(table, name, true);
            if (panels.size() == 1
                    && entries.stream().map(Entry::term).distinct().count() == 2) {
                table.rule();
            }
            addRows(table, name, false);
        }
        notes.forEach(table::note);
        if (levels.length > 0) {
            table.note(IntStream.rangeClosed(1, levels.length)
                    .mapToObj(n -> "*".repeat(n) + " p < "
                            + BigDecimal.valueOf(levels[levels.length - n])
                                    .stripTrailingZeros()
                                    .toPlainString())
                    .collect(Collectors.joining(", ", "", ".")));
        }
        return table;
    }

    private void addRows(PrintTable table, String name, boolean terms) {
        List<Entry> here = entries.stream()
                .filter(entry -> entry.panel().equals(name) && entry.term() == terms)
                .toList();
        for (String label : here.stream().map(Entry::label).distinct().toList()) {
            List<Cell> values = new ArrayList<>(Collections.nCopies(models.size() + 1, Cell.EMPTY));
            List<Cell> errors = new ArrayList<>(values);
            values.set(0, Cell.text(label));
            for (Entry entry : here) {
                if (entry.label().equals(label)) {
                    int stars = (int) Arrays.stream(levels)
                            .filter(level -> entry.p() < level)
                            .count();
                    Cell error = zero(Cell.number(entry.error(), entry.cell().decimals));
                    values.set(entry.model() + 1, zero(terms ? entry.cell().stars(stars) : entry.cell()));
                    errors.set(entry.model() + 1, brackets ? error.inBrackets() : error.inParentheses());
                }
            }
            table.row(values);
            if (errors.stream().anyMatch(Cell::isNumber)) {
                table.add(PrintTable.Line.Kind.ATTACHED, errors);
            }
        }
    }

    private Cell zero(Cell cell) {
        return leadingZero ? cell : cell.withoutLeadingZero();
    }
}

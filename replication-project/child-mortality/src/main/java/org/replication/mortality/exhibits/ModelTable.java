package org.replication.mortality.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;

/** A table with a column for each model, in the paper's style: errors in square brackets, and no leading zeros. */
final class ModelTable {
    private final Results results;
    private final int models;
    private final boolean stars;
    private final PrintTable table;

    /** @param results rows that name their model by its {@code column}, from 1 */
    ModelTable(String title, Results results, int models, boolean stars) {
        this.results = results;
        this.models = models;
        this.stars = stars;
        List<String> headings = new ArrayList<>(List.of(""));
        IntStream.rangeClosed(1, models).forEach(column -> headings.add("(" + column + ")"));
        table = new PrintTable(headings).title(title).align("l" + "c".repeat(models));
    }

    /** Headings over equally many columns each. */
    ModelTable groups(List<String> headings) {
        int width = models / headings.size();
        for (int group = 0; group < headings.size(); group++) {
            table.span(headings.get(group), group * width + 1, (group + 1) * width);
        }
        return this;
    }

    /** An odds or incidence-rate ratio over its standard error. */
    ModelTable ratio(String term, int decimals) {
        return estimate(term, "exp_coef", "exp_se", value -> fixed(value, decimals));
    }

    ModelTable coefficient(String term) {
        return estimate(term, "coef", "se", ModelTable::twoDigits);
    }

    ModelTable rule() {
        table.rule();
        return this;
    }

    /** A row of one cell for each model, from that model's results. */
    ModelTable row(String label, Function<Results, Cell> cell) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(label)));
        IntStream.rangeClosed(1, models).forEach(column -> cells.add(cell.apply(results.where("column", column))));
        table.row(cells);
        return this;
    }

    ModelTable effect(String label, String term) {
        return row(label, model -> fixed(model.where("term", term).number("ame"), 3));
    }

    ModelTable count(String label) {
        return row(label, model -> Cell.number(model.number("n"), 0));
    }

    void write(StepContext context, String name, String note) {
        table.note(note + (stars ? " * p < 0.1, ** p < 0.05, *** p < 0.01." : ""))
                .write(context, "{out}/tables/" + name);
    }

    static Cell fixed(double value, int decimals) {
        return Cell.number(value, decimals).withoutLeadingZero();
    }

    private ModelTable estimate(String term, String value, String error, DoubleFunction<Cell> format) {
        row(Labels.of(term), model -> {
            Results row = model.where("term", term);
            return row.isEmpty()
                    ? Cell.EMPTY
                    : format.apply(row.number(value)).stars(stars ? stars(row.number("p")) : 0);
        });
        return row("", model -> {
            Results row = model.where("term", term);
            return row.isEmpty() ? Cell.EMPTY : twoDigits(row.number(error)).inBrackets();
        });
    }

    private static int stars(double p) {
        return p < 0.01 ? 3 : p < 0.05 ? 2 : p < 0.1 ? 1 : 0;
    }

    /** At least two significant digits, and at least two decimals. */
    private static Cell twoDigits(double value) {
        return fixed(value, (int) Math.max(2, Math.min(8, 1 - Math.floor(Math.log10(Math.abs(value))))));
    }
}

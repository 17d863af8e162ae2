package org.replication.mortality.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;

/** Mothers' and daughters' reports of the same deaths: whether there were any, and how many. */
public final class TablesA3A4 implements Step {
    @Override
    public void run(StepContext context) {
        write(context, "table_a3", "momdaughter_any", 1, "Any death");
        write(context, "table_a4", "momdaughter_count", 6, "Number of deaths");
    }

    private static void write(StepContext context, String result, String name, int top, String title) {
        Results results = Results.read(context, result);
        List<String> headings = new ArrayList<>(List.of("Mother's report"));
        IntStream.rangeClosed(0, top).forEach(deaths -> headings.add(label(deaths, top)));
        headings.addAll(List.of("Total", "Pairs"));
        PrintTable table = new PrintTable(headings)
                .title(title + " under five, as mothers and daughters report")
                .align("l" + "r".repeat(top + 3))
                .span("Daughter's report (%)", 1, top + 2);
        for (String mother : results.distinct("mother")) {
            Results row = results.where("mother", mother);
            List<Object> cells = new ArrayList<>(List.of(label(Integer.parseInt(mother), top)));
            for (int deaths = 0; deaths <= top; deaths++) {
                Results cell = row.where("daughter", deaths);
                cells.add(Cell.number(cell.isEmpty() ? 0 : cell.number("row_percent"), 1));
            }
            cells.addAll(List.of(Cell.number(100, 1), Cell.number(row.number("row_n"), 0)));
            table.row(cells);
        }
        table.note("Weighted row percentages. Daughters aged 15 to 19 who live with a mother aged 30 to 49 who reports"
                        + " at most four deaths.")
                .write(context, "{out}/tables/" + name);
    }

    private static String label(int deaths, int top) {
        return deaths + (deaths == top ? "+" : "");
    }
}

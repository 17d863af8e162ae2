package org.replication.plugin.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Sets a table over as many pages as it takes, with its headings on each. */
final class PdfTable {
    private static final float GAP = 8;
    private static final float LARGEST = 8.5f;
    private static final float SMALLEST = 4.5f;
    private static final Pattern NUMBER = Pattern.compile("[\\[(]?[-−+<]?[\\d.,]+[%*\\])]*|");

    private final PdfPages pages;
    private final Block.Table table;
    private final float[] widths;
    private final boolean[] numeric;
    private final float size;

    PdfTable(PdfPages pages, Block.Table table) throws IOException {
        this.pages = pages;
        this.table = table;
        int columns = table.columns();
        float[] most = new float[columns];
        float[] least = new float[columns];
        numeric = new boolean[columns];
        int[] votes = new int[columns];
        Lettering lettering = pages.lettering();
        for (int row = 0; row < table.rows().size(); row++) {
            int column = 0;
            for (Block.Cell cell : table.rows().get(row)) {
                String text = lettering.printable(cell.text());
                if (cell.span() == 1 && !text.isEmpty()) {
                    most[column] = Math.max(most[column], lettering.width(text, 1));
                    for (String word : text.split(" ", -1)) {
                        least[column] = Math.max(least[column], Math.min(14, lettering.width(word, 1)));
                    }
                    votes[column] +=
                            row < table.headings() ? 0 : NUMBER.matcher(text).matches() ? 1 : -1;
                }
                column += cell.span();
            }
        }
        float room = PdfPages.WIDTH - GAP * (columns - 1);
        size = Math.max(SMALLEST, Math.min(LARGEST, room / Math.max(1, sum(least))));
        widths = new float[columns];
        // Each column gets its longest word, and a share of what is left by how much more it could use.
        float spare = Math.max(1e-3f, room) / size - sum(least);
        for (int i = 0; i < columns; i++) {
            float wanted = most[i] - least[i];
            widths[i] = size
                    * (spare < 0
                            ? least[i] * (1 + spare / sum(least))
                            : least[i] + wanted * Math.min(1, spare / Math.max(1e-3f, sum(most) - sum(least))));
            numeric[i] = votes[i] > 0;
        }
    }

    void draw() throws IOException {
        pages.need(size * 8);
        headings();
        for (List<Block.Cell> row :
                table.rows().subList(table.headings(), table.rows().size())) {
            List<List<String>> cells = wrap(row);
            if (pages.need(height(cells))) {
                headings();
            }
            row(row, cells, PdfPages.Style.PLAIN);
            if (height(cells) > size * 3) {
                rule(0.2f);
            }
        }
        rule(0.8f);
    }

    private void headings() throws IOException {
        rule(0.8f);
        for (List<Block.Cell> row : table.rows().subList(0, table.headings())) {
            row(row, wrap(row), PdfPages.Style.BOLD);
        }
        rule(0.4f);
    }

    private List<List<String>> wrap(List<Block.Cell> row) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        int column = 0;
        for (Block.Cell cell : row) {
            List<String> lines = pages.lettering().lines(cell.text(), size, width(column, cell.span()));
            cells.add(lines.subList(0, Math.min(lines.size(), (int) (PdfPages.HEIGHT * 0.8f / (size * 1.3f)))));
            column += cell.span();
        }
        return cells;
    }

    private void row(List<Block.Cell> row, List<List<String>> cells, PdfPages.Style style) throws IOException {
        int column = 0;
        for (int i = 0; i < row.size(); i++) {
            int span = row.get(i).span();
            float left = PdfPages.MARGIN + (column == 0 ? 0 : width(0, column) + GAP);
            float baseline = pages.y() - size * 1.2f;
            for (String line : cells.get(i)) {
                float slack = width(column, span) - pages.lettering().width(line, size);
                pages.text(
                        line,
                        left + (column == 0 ? 0 : span > 1 ? slack / 2 : numeric[column] ? slack : 0),
                        baseline,
                        size,
                        style);
                baseline -= size * 1.3f;
            }
            column += span;
        }
        pages.down(height(cells));
    }

    private void rule(float thickness) throws IOException {
        pages.rule(PdfPages.MARGIN, PdfPages.MARGIN + width(0, widths.length), thickness);
    }

    private float height(List<List<String>> cells) {
        return size * (0.45f + 1.3f * cells.stream().mapToInt(List::size).max().orElse(1));
    }

    private float width(int from, int span) {
        return sum(Arrays.copyOfRange(widths, from, from + span)) + GAP * (span - 1);
    }

    private static float sum(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }
}

package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Where a grid's header is, and which of its rows are data. */
final class Layout {
    private static final int LOOKED_AT = 60;

    private final Grid.Opener opener;
    private final String comment;
    private final boolean shortRows;
    private final List<String> names = new ArrayList<>();
    private final long headerLine;
    private final boolean quotesEverything;
    private final boolean synthetic;
    private final long skipped;
    /** The line under the header, if it gives units and nothing says to skip it. */
    private final long unitsLine;

    private long rowLimit = Long.MAX_VALUE;

    Layout(Origin origin, Grid.Opener opener, ReadOptions options, Set<String> declared) throws IOException {

        this.opener = opener;
        this.comment = options.get("comment");
        this.shortRows = opener.delimiter() == 0 || options.flag("shortRows", false);
        String given = options.get("header").equals("none") ? "0" : options.get("header");
        long first = given.isEmpty() ? 1 : Long.parseLong(given);
        List<HeaderLine.Line> lines = firstLines(first);
        if (lines.isEmpty() || (!given.isEmpty() && first > 0 && lines.get(0).number() != first)) {
            throw new FormatException(origin + " has no header"
                    + (given.isEmpty() ? ": it is empty." : " on line " + first + ". Correct `header` under `read`."));
        }
        int index = given.isEmpty() ? HeaderLine.find(lines, declared, shortRows) : 0;
        HeaderLine.Line header = lines.get(index);
        headerLine = first == 0 ? header.number() - 1 : header.number();
        quotesEverything = header.quoted();
        if (first > 0 && header.undecodable().isPresent()) {
            throw new FormatException(origin + ", line " + headerLine + ": "
                    + header.undecodable().get().cause());
        }
        skipped = Long.parseLong("0" + options.get("skip"));
        unitsLine = options.get("skip").isEmpty() && HeaderLine.isUnits(lines, index + 1)
                ? lines.get(index + 1).number()
                : 0;
        for (String cell : header.cells()) {
            names.add(first == 0 ? "column_" + (names.size() + 1) : Formulas.unguard(cell));
        }
        for (HeaderLine.Line line : lines) {
            while (opener.delimiter() == 0 && names.size() < line.cells().size()) {
                names.add(first == 0 ? "column_" + (names.size() + 1) : "");
            }
        }
        int last = names.size() - 1;
        synthetic = last > 0
                && SyntheticMark.isColumn(names.get(last))
                && lines.stream()
                        .skip(index + 1L)
                        .limit(1)
                        .allMatch(line -> line.cells().contains(SyntheticMark.CELL));
        if (!options.get("footer").isEmpty()) {
            rowLimit = Math.max(0, countRows() - Long.parseLong(options.get("footer")));
        }
    }

    /** The header's cells; some may be empty. */
    List<String> names() {
        return names;
    }

    /** Whether the last column is the mark of synthetic data. */
    boolean synthetic() {
        return synthetic;
    }

    /** Whether a cell is {@code ""} in a file that quotes only where it must, which says that it is meant. */
    boolean isDeliberate(Grid.Row row, int cell) {
        return row.kind[cell] == Grid.QUOTED && (!quotesEverything || names.size() == 1);
    }

    private List<HeaderLine.Line> firstLines(long first) throws IOException {
        List<HeaderLine.Line> lines = new ArrayList<>();
        long bytes = 0;
        try (Grid grid = opener.open()) {
            Grid.Row row = new Grid.Row();
            while (lines.size() < LOOKED_AT && (bytes < 1 << 20 || lines.size() < 2) && grid.next(row)) {
                if (row.line < first || row.isEmptyFrom(0) || isComment(row) || isHint(row)) {
                    continue;
                }
                List<String> cells = new ArrayList<>();
                for (int cell = 0; cell < row.size; cell++) {
                    cells.add(Text.trim(row.text(cell)));
                }
                bytes += row.to[row.size - 1] - row.from[0] + row.size;
                boolean plainName = cells.get(0).chars().allMatch(c -> c != ',' && c != '"' && c != '\n');
                lines.add(new HeaderLine.Line(
                        row.line,
                        cells,
                        row.kind[0] == Grid.QUOTED && plainName,
                        row.undecodable ? Optional.of(undecodable(row)) : Optional.empty()));
            }
        }
        return lines;
    }

    private static boolean isHint(Grid.Row row) {
        return row.line == 1 && row.size <= 2 && row.text(0).matches("(?i)sep=.?");
    }

    private boolean isComment(Grid.Row row) {
        return !comment.isEmpty()
                && row.size > 0
                && row.kind[0] == Grid.PLAIN
                && row.text(0).startsWith(comment);
    }

    private long countRows() throws IOException {
        try (Body body = new Body()) {
            Grid.Row row = new Grid.Row();
            long count = 0;
            while (body.nextFilled(row)) {
                count++;
            }
            return count;
        }
    }

    Body body() throws IOException {
        return new Body();
    }

    /** The data rows, each with a cell for every name. */
    final class Body implements Closeable {
        private final Grid grid = opener.open();
        private final byte[] firstName = names.get(0).getBytes(UTF_8);
        private long count;

        private Body() throws IOException {}

        boolean next(Grid.Row row, Consumer<BadCell> faults) throws IOException {
            while (count < rowLimit && nextFilled(row)) {
                if (++count <= skipped) {
                    continue;
                }
                if (row.line == unitsLine) {
                    faults.accept(new BadCell(
                            row.line,
                            "",
                            row.text(0),
                            "The row under the header seems to give units. To leave it out, "
                                    + ReadOptions.advice("skip: 1") + " (`skip: 0` keeps it)."));
                    continue;
                }
                if (row.undecodable) {
                    faults.accept(undecodable(row));
                }
                while (shortRows && row.size < names.size()) {
                    row.add(0, 0, Grid.PLAIN);
                }
                if (row.size != names.size() && (row.size < names.size() || !row.isEmptyFrom(names.size()))) {
                    faults.accept(new BadCell(row.line, "", row.text(0), wrongLength(row)));
                } else if (repeatsHeader(row)) {
                    faults.accept(new BadCell(
                            row.line, "", row.text(0), "The header is repeated here, as in joined files. Remove it."));
                } else {
                    return true;
                }
            }
            return false;
        }

        private boolean nextFilled(Grid.Row row) throws IOException {
            while (grid.next(row)) {

                if (row.line > headerLine
                        && row.size > 0
                        && (!row.isEmptyFrom(0) || isDeliberate(row, 0))
                        && !isComment(row)) {
                    return true;
                }
            }
            return false;
        }

        private boolean repeatsHeader(Grid.Row row) {
            if (names.size() < 2
                    || row.to[0] - row.from[0] != firstName.length
                    || !Arrays.equals(row.bytes, row.from[0], row.to[0], firstName, 0, firstName.length)) {
                return false;
            }
            return IntStream.range(1, names.size())
                    .allMatch(cell -> row.text(cell).equals(names.get(cell)));
        }

        @Override
        public void close() throws IOException {
            grid.close();
        }
    }

    private BadCell undecodable(Grid.Row row) {
        int cell = 0;
        while (cell < row.size - 1 && row.text(cell).indexOf('\uFFFD') < 0) {
            cell++;
        }
        return new BadCell(
                row.line,
                cell < names.size() ? names.get(cell) : "",
                row.text(cell),
                FormatException.quote(row.text(cell).replace('\uFFFD', '?')) + " is not text in UTF-8 or the declared"
                        + " encoding. If the file was saved in a code page, "
                        + ReadOptions.advice("encoding: windows-1252") + " (Western Windows; macroman on old Macs).");
    }

    private String wrongLength(Grid.Row row) {
        String counts = "The row has " + row.size + (row.size == 1 ? " cell" : " cells") + ", but the header on line "
                + headerLine + " has " + names.size() + ". ";
        return row.size < names.size()
                ? counts + "Was the file cut short? If notes follow the table, " + ReadOptions.advice("footer: ROWS")
                        + "; `shortRows: true` fills short rows with missing values, and `comment: \"#\"` skips"
                        + " comments."
                : counts + "Quote cells that hold the delimiter. If the header or the delimiter is another, "
                        + ReadOptions.advice("header: LINE, delimiter: \";\"") + ".";
    }
}

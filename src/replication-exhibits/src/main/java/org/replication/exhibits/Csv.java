package org.replication.exhibits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.replication.api.Mark;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The CSV file of an exhibit. A mark fills a last column, so that it survives sorting, filtering and pasting. */
final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private final StringBuilder out = new StringBuilder();
    private final Optional<Mark> mark;
    private final String shortMark;
    private final int width;
    private boolean fresh = true;
    private boolean empty = true;

    Csv(List<String> header, Optional<Mark> mark) {
        this.mark = mark;
        shortMark = mark.map(present -> present.text().replaceFirst("(?s)(.):.*", "$1"))
                .orElse("");
        width = header.size();
        header.forEach(this::text);
        if (mark.isPresent()) {
            String name = mark.get().synthetic() ? "synthetic" : "mark";
            while (header.contains(name)) {
                name += "_mark";
            }
            text(name);
        }
        newLine();
    }

    static Csv of(Table table, Optional<Mark> mark) {
        Csv csv = new Csv(table.columnNames(), mark);
        List<Column<?>> columns = table.columns();
        for (int row = 0; row < table.rowCount(); row++) {
            for (Column<?> column : columns) {
                if (column.isMissing(row)) {
                    csv.text("");
                } else if (column instanceof DoubleColumn numbers) {
                    csv.number(numbers.getDouble(row));
                } else {
                    csv.text(String.valueOf(column.get(row)));
                }
            }
            csv.endRow();
        }
        return csv;
    }

    Csv text(String text) {
        if (text.isEmpty() && width > 1) {
            return plain("");
        }
        try {
            FORMAT.print(Escape.spreadsheet(text), out, fresh);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        fresh = false;
        return this;
    }

    Csv number(double value) {
        return Double.isNaN(value) ? text("") : plain(Numbers.exact(value));
    }

    void endRow() {
        // The whole text once, then its first words: it may be long, and so may the file.
        mark.ifPresent(present -> text(empty ? present.text() : shortMark));
        empty = false;
        newLine();
    }

    byte[] finish() {
        if (empty && mark.isPresent()) {
            Collections.nCopies(width, "").forEach(this::text);
            endRow();
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private Csv plain(String text) {
        out.append(fresh ? "" : ",").append(text);
        fresh = false;
        return this;
    }

    private void newLine() {
        out.append('\n');
        fresh = true;
    }
}

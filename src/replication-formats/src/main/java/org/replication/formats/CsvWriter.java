package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Writes a table as UTF-8 CSV with LF line ends and empty cells for missing values. */
final class CsvWriter {
    private final char delimiter;
    private final StringBuilder text = new StringBuilder();

    private CsvWriter(char delimiter) {
        this.delimiter = delimiter;
    }

    static void write(Path file, Table table, char delimiter, boolean synthetic) {
        CsvWriter writer = new CsvWriter(delimiter);
        List<String> names = new ArrayList<>(table.columnNames());
        if (synthetic) {
            names.add(SyntheticMark.column(names));
        }
        boolean[] emptyText = new boolean[table.columnCount()];
        for (int i = 0; i < emptyText.length; i++) {
            emptyText[i] = table.column(i) instanceof StringColumn texts && texts.countMissing() == texts.size();
        }
        String end = synthetic ? delimiter + SyntheticMark.CELL + "\n" : "\n";
        Writing.file(file, Writing.isGzip(file), out -> {
            writer.header(names);
            writer.flush(out);
            TableColumns.inBatches(table, batch -> {
                for (int row = 0; row < batch.get(0).size(); row++) {
                    writer.row(batch, row, emptyText, end);
                }
                writer.flush(out);
            });
        });
    }

    private void flush(OutputStream out) throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }

    private void header(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (i > 0) {
                text.append(delimiter);
            }
            cell(names.get(i));
        }
        text.append('\n');
    }

    /** A column of empty texts and a row of missing values get {@code ""}, by which the reader keeps them. */
    private void row(List<Values> batch, int row, boolean[] emptyText, String end) {
        int start = text.length();
        boolean blank = true;
        for (int i = 0; i < batch.size(); i++) {
            Values column = batch.get(i);
            if (i > 0) {
                text.append(delimiter);
            }
            if (column.isMissing(row)) {
                text.append(emptyText[i] ? "\"\"" : "");
                continue;
            }
            blank = false;
            switch (column.type()) {
                case TEXT -> cell(column.texts[row]);
                case NUMBER -> text.append(Numbers.exact(column.numbers[row]));
                case INTEGER -> text.append((long) column.numbers[row]);
                case BOOLEAN -> text.append(column.numbers[row] != 0 ? "TRUE" : "FALSE");
                default -> text.append(column.text(row));
            }
        }
        if (blank && !emptyText[0]) {
            text.insert(start, "\"\"");
        }
        text.append(end);
    }

    private void cell(String value) {
        String safe = Formulas.guard(value);
        boolean quote = Text.trim(safe).length() < safe.length();
        for (int i = 0; i < safe.length() && !quote; i++) {
            // Every sign that a reader might take for the delimiter.
            quote = ",;\t|\"\r\n".indexOf(safe.charAt(i)) >= 0;
        }
        text.append(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }
}

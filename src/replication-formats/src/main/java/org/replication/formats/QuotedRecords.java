package org.replication.formats;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Hands Commons CSV the lines of one record at a time, and no more. */
final class QuotedRecords extends Reader {
    private final Origin origin;
    private final CsvGrid lines;
    private final int maxRecord;
    private final Iterator<CSVRecord> records;
    private final StringBuilder written = new StringBuilder();
    private Grid.Row row = new Grid.Row();
    private int handed;

    QuotedRecords(Origin origin, char delimiter, CsvGrid lines, int maxRecord) throws IOException {
        this.origin = origin;
        this.lines = lines;
        this.maxRecord = maxRecord;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        records = CSVParser.parse(this, format).iterator();
    }

    void read(Grid.Row into) {
        row = into;
        written.setLength(0);
        handed = 0;
        try {
            for (String cell : records.next()) {
                // The parser has trimmed the bare cells already; this keeps the blanks of the quoted ones.
                row.add(cell, cell.isEmpty() ? Grid.PLAIN : Grid.QUOTED);
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof org.apache.commons.csv.CSVException)) {
                throw e;
            }
            throw unbalanced();
        }
    }

    private FormatException unbalanced() {
        return new FormatException(origin + ", line " + row.line + ": a quotation mark opens a cell, but none closes"
                + " it at its end. If the file was not cut short, write each \" inside a quoted cell as \"\".");
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (handed == written.length()) {
            String next = lines.readLine(row);
            if (next == null) {
                return -1;
            }
            if (written.append(next).append('\n').length() > maxRecord) {
                throw unbalanced();
            }
        }
        int count = Math.min(length, written.length() - handed);
        written.getChars(handed, handed + count, into, offset);
        handed += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}

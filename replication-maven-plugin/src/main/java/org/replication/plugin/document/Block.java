package org.replication.plugin.document;

import java.util.List;

/** A piece of a document. In its text, what {@link Document#code} wrapped is set as code; all else is plain. */
public sealed interface Block {
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** A paragraph that must not be overlooked: a mark, or something that the author has yet to say. */
    record Notice(String text) implements Block {}

    record Items(List<String> texts, boolean numbered) implements Block {}

    record Checkbox(boolean ticked, String text) implements Block {}

    record Verbatim(String text) implements Block {}

    /** The first {@code headings} rows are headings. */
    record Table(List<List<Cell>> rows, int headings) implements Block {
        public int columns() {
            return rows.stream()
                    .mapToInt(row -> row.stream().mapToInt(Cell::span).sum())
                    .max()
                    .orElse(0);
        }
    }

    record Cell(String text, int span) {}
}

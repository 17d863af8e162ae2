package org.replication.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One format's way to the rows of an open file. */
interface Source extends Closeable {
    List<String> names() throws IOException;

    /**
     * Fixes the columns that {@link #next} decodes.
     *
     * @param hurried whether types may be taken from the first rows, at the price of a {@link WrongGuess}
     */
    void select(List<Columns.Pick> picks, boolean hurried) throws IOException;

    /** Describes the selected columns, under the types that {@link #next} gives them. */
    Header header() throws IOException;

    /** Up to {@code limit} further rows; none at the end. */
    Rows next(int limit, Consumer<BadCell> faults) throws IOException;

    /** Allows {@link #next} to fill the same arrays each time. */
    default void reuseArrays() {}

    default OptionalLong rowCount() {
        return OptionalLong.empty();
    }

    /** What {@link BadCell#line()} counts. */
    default String lineWord() {
        return "row";
    }

    /** Decoded rows. They stand on the given lines or, without those, from {@code firstLine} on. */
    final class Rows {
        private final List<Values> columns;
        private final int size;
        private final long firstLine;
        private final long @Nullable [] lines;

        Rows(List<Values> columns, int size, long firstLine, long @Nullable [] lines) {
            this.columns = columns;
            this.size = size;
            this.firstLine = firstLine;
            this.lines = lines;
        }

        List<Values> columns() {
            return columns;
        }

        int size() {
            return size;
        }

        long line(int row) {
            return lines == null ? firstLine + row : lines[row];
        }
    }

    /** A later cell contradicts the type that the first rows suggested, so the file must be read again. */
    final class WrongGuess extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}

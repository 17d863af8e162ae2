package org.replication.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replication.api.DataFile;

/**
 * Reads a table of any format in batches, in constant memory. Every other way to read a table goes through it, so a
 * check and a step see the same cells. It loads no Tablesaw class.
 *
 * <pre>{@code
 * try (TableReader reader = TableReader.open(file, Columns.of("age", "weight"))) {
 *     for (Batch batch : reader) {
 *         double[] age = batch.doubles("age");
 *     }
 * }
 * }</pre>
 */
public final class TableReader implements Iterable<Batch>, AutoCloseable {
    private static final int BATCH_ROWS = 8192;
    private static final int BATCH_CELLS = 1 << 18;

    private final String file;
    private final Source source;
    private final List<Columns.Pick> picks;
    private final Names names;
    private final Conversion conversion;
    private final Consumer<BadCell> faults;

    private TableReader(
            String file,
            Source source,
            List<Columns.Pick> picks,
            ReadOptions options,
            @Nullable Consumer<BadCell> listener) {
        this.file = file;
        this.source = source;
        this.picks = picks;
        this.names = new Names(picks.stream().map(Columns.Pick::name).toList());
        this.faults = listener != null ? listener : this::refuse;
        this.conversion = new Conversion(options, !(source instanceof GridSource), faults);
    }

    /** A reader that stops at the first bad cell. */
    public static TableReader open(DataFile file, Columns columns) {
        return open(file, columns, null, false);
    }

    /**
     * A reader that tells the listener of each bad cell and goes on. The cell is then missing, and {@link
     * Values#isBad}; a row with the wrong number of cells is left out. A file that is damaged, or ambiguous as a whole,
     * still ends in a {@link FormatException}.
     */
    public static TableReader scan(DataFile file, Columns columns, Consumer<BadCell> listener) {
        return open(file, columns, listener, false);
    }

    static TableReader open(DataFile file, Columns columns, @Nullable Consumer<BadCell> listener, boolean hurried) {
        ReadOptions options = ReadOptions.of(file);
        String name = file.path().toString();
        Source source = Formats.open(file, options);
        try {
            List<Columns.Pick> picks = columns.pick(name, source.names(), file.columns());
            source.select(picks, hurried);
            return new TableReader(name, source, picks, options, listener);
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, source);
            throw FormatException.reading(name, e);
        }
    }

    /** The column names as the file spells them. This reads only the start of a CSV or Stata file. */
    public static List<String> names(DataFile file) {
        try (Source source = Formats.open(file, ReadOptions.of(file))) {
            return List.copyOf(source.names());
        } catch (IOException e) {
            throw FormatException.reading(file.path(), e);
        }
    }

    /** Those of the wanted columns that a file with these names lacks, by the readers' way of matching names. */
    public static List<String> absent(List<String> names, Collection<String> wanted) {
        Names known = new Names(names);
        return wanted.stream().filter(name -> known.find(name) == -1).toList();
    }

    /** Whether the file's name is that of a table in a format that can be read, compressed or not. */
    public static boolean isTable(Path file) {
        return Formats.isTable(file);
    }

    /** The chosen columns, with their types and labels. */
    public Header header() {
        try {
            Header stored = source.header();
            List<Variable> variables = new ArrayList<>();
            for (Columns.Pick pick : picks) {
                Variable variable = stored.variables().get(variables.size());
                variables.add(variable.as(pick.name(), Objects.requireNonNullElse(pick.type(), variable.type())));
            }
            return new Header(variables, stored.rows(), stored.label(), stored.synthetic());
        } catch (IOException e) {
            throw FormatException.reading(file, e);
        }
    }

    /** The number of rows, where the format records it. */
    public OptionalLong rowCount() {
        return source.rowCount();
    }

    /** What a line number counts in this file: {@code line} or {@code row}. */
    public String lineWord() {
        return source.lineWord();
    }

    /** Lets each batch overwrite the arrays of the one before, which is faster for a caller that keeps none of them. */
    public TableReader reusingArrays() {
        source.reuseArrays();
        return this;
    }

    /** The next rows; at the end a batch of size 0, which still has the columns. */
    public Batch next() {
        return next(Math.max(1, Math.min(BATCH_ROWS, BATCH_CELLS / Math.max(1, picks.size()))));
    }

    /** The next {@code limit} rows, or fewer at the end: for reading several files side by side. */
    public Batch next(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("A batch needs at least one row, not " + limit);
        }
        try {
            Source.Rows rows = source.next(limit, faults);
            List<Values> columns = new ArrayList<>();
            for (Columns.Pick pick : picks) {
                columns.add(conversion.apply(rows.columns().get(columns.size()), pick.type(), rows));
            }
            return new Batch(file, names, columns, rows);
        } catch (IOException e) {
            throw FormatException.reading(file, e);
        }
    }

    /** The batches that are left. */
    @Override
    public Iterator<Batch> iterator() {
        return Stream.iterate(next(), batch -> batch.size() > 0, batch -> next())
                .iterator();
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw FormatException.reading(file, e);
        }
    }

    private void refuse(BadCell cell) {
        String column = cell.column().isEmpty() ? "" : ", column " + cell.column();
        throw new FormatException(file + ", " + lineWord() + " " + cell.line() + column + ": " + cell.cause());
    }
}

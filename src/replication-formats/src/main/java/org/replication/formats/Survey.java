package org.replication.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles a grid's types and spellings from its cells.
 *
 * <p>A spelling is taken from the first rows only where they prove it, and a later cell that contradicts it is a fault.
 * Otherwise the whole file is looked at. All columns count, chosen or not, so every reader comes to the same view.
 */
final class Survey implements Spelling {
    private static final int FIRST_ROWS = 1000;

    private final Layout layout;
    private final ReadOptions options;
    private final Spelling declared;
    private final char delimiter;
    private final Map<Integer, CellType> types;
    private @Nullable List<Evidence> first;
    private @Nullable List<Evidence> whole;
    private int decimal = -1;

    Survey(Layout layout, ReadOptions options, char delimiter, Map<Integer, CellType> types) {
        this.layout = layout;
        this.options = options;
        this.declared = Spelling.declared(options);
        this.delimiter = delimiter;
        this.types = types;
    }

    List<Evidence> first() {
        if (first == null) {
            first = gather(FIRST_ROWS);
        }
        return first;
    }

    List<Evidence> whole() {
        if (whole == null) {
            whole = gather(Long.MAX_VALUE);
        }
        return whole;
    }

    boolean hasSeenAll() {
        return whole != null;
    }

    private List<Evidence> gather(long limit) {
        List<Evidence> columns = new ArrayList<>();
        for (int i = 0; i < layout.names().size(); i++) {
            columns.add(new Evidence(types.get(i), options));
        }
        try (Layout.Body body = layout.body()) {
            Grid.Row row = new Grid.Row();
            Consumer<BadCell> laterReported = bad -> {};
            for (long count = 0; count < limit; count++) {
                if (!body.next(row, laterReported)) {
                    whole = columns;
                    break;
                }
                add(columns, row);
            }
            return columns;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(List<Evidence> columns, Grid.Row row) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(row, i, layout.isDeliberate(row, i));
        }
    }

    @Override
    public char decimal() {
        if (decimal < 0) {
            decimal = declared.decimal();
            decimal = decimal != 0 ? decimal : vote(first());
            decimal = decimal != 0 ? decimal : vote(whole());
        }
        return (char) decimal;
    }

    private char vote(List<Evidence> columns) {
        long point = 0;
        long comma = 0;
        for (Evidence column : columns) {
            point += column.pointVotes();
            comma += column.commaVotes(delimiter == ',' || delimiter == 0);
        }
        if (point + comma == 0) {
            return 0;
        }
        return comma > point ? ',' : '.';
    }

    @Override
    public boolean presumesPoint() {
        return delimiter != ';';
    }

    @Override
    public Optional<Dates.Order> order(int column) {
        return declared.order(column)
                .or(() -> first().get(column).order())
                .or(() -> whole().get(column).order());
    }
}

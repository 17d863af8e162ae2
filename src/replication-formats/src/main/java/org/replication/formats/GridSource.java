package org.replication.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet as a table. */
final class GridSource implements Source {
    private final Grid.Opener opener;
    private final ReadOptions options;
    private final Layout layout;
    private final Survey survey;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> cells = new ArrayList<>();
    private final Map<Integer, CellType> declaredTypes = new HashMap<>();
    private final Grid.Row row = new Grid.Row();
    private String[] chosen = {};
    private CellDecoder[] decoders = {};
    private Values[] columns = {};
    private long[] lines = {};
    private boolean reuse;
    private Layout.@Nullable Body body;

    GridSource(Origin origin, Grid.Opener opener, ReadOptions options, Map<String, String> declared)
            throws IOException {
        this.opener = opener;
        this.options = options;
        try {
            layout = new Layout(origin, opener, options, declared.keySet());
            Names header = new Names(layout.names());
            for (Map.Entry<String, String> column : declared.entrySet()) {
                if (!column.getValue().isBlank()) {
                    declaredTypes.put(header.find(column.getKey()), CellType.named(column.getValue()));
                }
            }
            survey = new Survey(layout, options, opener.delimiter(), declaredTypes);
            for (int i = 0; i < layout.names().size() - (layout.synthetic() ? 1 : 0); i++) {
                String name = layout.names().get(i);
                if (!name.isEmpty()
                        || !survey.first().get(i).isEmpty()
                        || !survey.whole().get(i).isEmpty()) {
                    names.add(name.isEmpty() ? "column_" + (i + 1) : name);
                    cells.add(i);
                }
            }
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, opener);
            throw e;
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void select(List<Columns.Pick> picks, boolean hurried) {

        chosen = new String[picks.size()];
        decoders = new CellDecoder[picks.size()];
        for (int i = 0; i < picks.size(); i++) {
            int cell = cells.get(picks.get(i).index());
            CellType type = picks.get(i).type();
            boolean guessed = false;
            if (type == null) {
                guessed = hurried && survey.first().get(cell).isFirm() && !survey.hasSeenAll();
                type = (guessed ? survey.first() : survey.whole()).get(cell).type(survey);
            }
            chosen[i] = picks.get(i).name();
            decoders[i] = new CellDecoder(type, options, survey, cell, guessed);
        }
    }

    @Override
    public Header header() {
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < chosen.length; i++) {
            variables.add(Variable.of(chosen[i], decoders[i].type()));
        }
        return new Header(variables, OptionalLong.empty(), "", layout.synthetic());
    }

    @Override
    public void reuseArrays() {
        reuse = true;
    }

    @Override
    public Rows next(int limit, Consumer<BadCell> faults) throws IOException {
        if (body == null) {
            body = layout.body();
        }
        if (!reuse || lines.length != limit) {
            lines = new long[limit];
            columns = new Values[chosen.length];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = Values.blank(chosen[i], decoders[i].type(), limit);
            }
        }
        int size = 0;
        try {
            while (size < limit && body.next(row, faults)) {
                decode(size, faults);
                lines[size++] = row.line;
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        List<Values> filled = new ArrayList<>();
        for (Values column : columns) {
            filled.add(column.slice(0, size));
        }
        return new Rows(filled, size, 0, lines);
    }

    private void decode(int at, Consumer<BadCell> faults) {
        for (int i = 0; i < columns.length; i++) {
            if (decoders[i].type() == CellType.TEXT) {
                columns[i].texts[at] = decoders[i].text(row);
            } else {
                columns[i].numbers[at] = decoders[i].number(row, chosen[i], faults);
            }
        }
    }

    @Override
    public String lineWord() {
        return opener.delimiter() == 0 ? "row" : "line";
    }

    @Override
    public void close() throws IOException {
        try (opener) {
            if (body != null) {
                body.close();
            }
        }
    }
}

package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Stata file as a table. */
final class DtaSource implements Source {
    private static final int BLOCK = 1 << 17;

    private final Origin origin;
    private final boolean labelled;
    private final ByteInput in;
    private final DtaHeader header;
    private final List<Chosen> chosen = new ArrayList<>();
    private @Nullable DtaTrailer trailer;
    private final List<Values> blanks = new ArrayList<>();
    private DtaRows decoder;
    private boolean reuse;
    private long done;
    private boolean ended;

    /** A variable to decode, and then to turn into dates if it has a unit, or into text if it has labels. */
    private record Chosen(int index, String name, char unit, Map<Integer, String> labels) {}

    DtaSource(Origin origin, ReadOptions options) throws IOException {
        this.origin = origin;
        this.labelled = options.flag("labels", false);
        in = new ByteInput(origin);
        try {
            header = new DtaHeader(origin, in, options.encoding());
            decoder = new DtaRows(header, List.of(), Map.of());
            if (header.isTagged() && origin.isPlainFile()) {
                requireEnding();
            }
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, in);
            throw e;
        }
    }

    /** So that a download which broke off is noticed by those who look at the header alone. */
    private void requireEnding() throws IOException {
        try (InputStream end = origin.open()) {
            end.skipNBytes(Math.max(0, origin.size() - 4096));
            if (!new String(end.readAllBytes(), ISO_8859_1).contains("</stata_dta>")) {
                throw new EOFException();
            }
        }
    }

    @Override
    public List<String> names() {
        return header.names;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(header.rows);
    }

    @Override
    public void select(List<Columns.Pick> picks, boolean hurried) throws IOException {

        Map<Long, String> strls = Map.of();
        if (picks.stream().anyMatch(pick -> header.fields.get(pick.index()).storage() == DtaStorage.STRL)) {
            strls = trailer(true).strls;
        }
        for (Columns.Pick pick : picks) {
            int index = pick.index();
            DtaStorage.Field field = header.fields.get(index);
            boolean asStored = field.type() == CellType.TEXT
                    || (pick.type() != null && pick.type().numeric());
            chosen.add(new Chosen(
                    index,
                    pick.name(),
                    asStored ? 0 : DtaDates.unit(header.formats.get(index)),
                    labelled && !asStored ? valueLabels(index) : Map.of()));
        }
        decoder = new DtaRows(
                header,
                picks.stream().map(pick -> header.fields.get(pick.index())).toList(),
                strls);
    }

    private DtaTrailer trailer(boolean withStrls) throws IOException {
        if (trailer == null) {
            try (ByteInput ahead = new ByteInput(origin)) {
                ahead.order(header.order);
                ahead.skip(header.dataStart + header.rows * header.width);
                trailer = new DtaTrailer(header, ahead, withStrls);
            }
        }
        return trailer;
    }

    private Map<Integer, String> valueLabels(int index) throws IOException {
        String set = header.labelSets.get(index);
        return set.isEmpty() ? Map.of() : trailer(false).labelSets.getOrDefault(set, Map.of());
    }

    @Override
    public Header header() throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (Chosen column : chosen) {
            int index = column.index();
            DtaStorage.Field field = header.fields.get(index);
            CellType type = column.unit() != 0 ? DtaDates.type(column.unit()) : field.type();
            variables.add(new Variable(
                    column.name(),
                    column.labels().isEmpty() ? type : CellType.TEXT,
                    field.name(),
                    header.formats.get(index),
                    header.labels.get(index),
                    valueLabels(index)));
        }
        return new Header(variables, rowCount(), header.label, header.label.startsWith(SyntheticMark.CELL));
    }

    @Override
    public void reuseArrays() {
        reuse = true;
    }

    @Override
    public Rows next(int limit, Consumer<BadCell> faults) throws IOException {
        int size = (int) Math.min(limit, header.rows - done);
        if (!reuse || blanks.isEmpty() || blanks.get(0).size() != size) {
            blanks.clear();
            for (Chosen column : chosen) {
                blanks.add(Values.blank(
                        column.name(), header.fields.get(column.index()).type(), size));
            }
        }
        List<Values> columns = new ArrayList<>(blanks);
        int step = Math.max(1, BLOCK / Math.max(1, header.width));
        for (int from = 0; from < size; from += step) {
            int to = Math.min(size, from + step);
            decoder.decode(in.need((to - from) * header.width), columns, from, to);
            in.skip((long) (to - from) * header.width);
        }
        for (int i = 0; i < columns.size(); i++) {
            Chosen column = chosen.get(i);
            if (!column.labels().isEmpty()) {
                columns.set(i, columns.get(i).labelled(column.labels()));
            } else if (column.unit() != 0) {
                columns.set(i, dates(columns.get(i), column.unit(), faults));
            }
        }
        Rows rows = new Rows(columns, size, done + 1, null);
        done += size;
        if (done == header.rows && !ended) {
            ended = true;
            // Even unwanted, the rest shows whether the file is whole.
            trailer = trailer != null ? trailer : new DtaTrailer(header, in, false);
        }
        return rows;
    }

    private Values dates(Values stored, char unit, Consumer<BadCell> faults) {
        double[] numbers = stored.numbers;
        for (int row = 0; row < numbers.length; row++) {
            if (!Double.isNaN(numbers[row])) {
                double date = DtaDates.convert(unit, numbers[row]);
                if (Double.isNaN(date)) {
                    faults.accept(Dates.outOfRange(done + row + 1, stored, row));
                }
                numbers[row] = date;
            }
        }
        return new Values(stored.name(), DtaDates.type(unit), numbers);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package org.replication.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.replication.api.DataFile;

/** A small table's cells by column name, as text or as numbers. It loads no Tablesaw class. */
public final class Cells {
    /** Most of these tables have a few rows, for which a full batch would be mostly allocation. */
    private static final int BATCH_ROWS = 256;

    private final DataFile file;
    private final List<String> names;
    private final Names index;
    private final List<Values> texts;
    private final List<Long> lines = new ArrayList<>();
    private final Map<Integer, Values> numbers = new HashMap<>();

    private Cells(DataFile file) {
        this.file = file;
        this.texts = read(Columns.all().allAs(CellType.TEXT), null, lines);
        this.names = texts.stream().map(Values::name).toList();
        this.index = new Names(names);
    }

    public static Cells read(DataFile file) {
        return new Cells(file);
    }

    public static Cells read(Path file) {
        return new Cells(DataFile.of(file));
    }

    public List<String> names() {
        return names;
    }

    public int rowCount() {
        return lines.size();
    }

    /** Whether there is such a column, regardless of letter case and spaces. */
    public boolean has(String column) {
        return index.find(column) >= 0;
    }

    /** Where the row, counted from 0, stands in the file. */
    public long line(int row) {
        return lines.get(row);
    }

    /** The cell as it is written; empty if it is. */
    public String text(int row, String column) {
        return texts.get(index.require(file.path().toString(), column)).text(row);
    }

    /** The cell as a number in the file's own spelling; empty if it is missing or no number. */
    public synchronized OptionalDouble number(int row, String column) {
        int place = index.require(file.path().toString(), column);
        Values values = numbers.get(place);
        if (values == null) {
            Columns one = Columns.of(names.get(place)).allAs(CellType.NUMBER);
            values = read(one, bad -> {}, new ArrayList<>()).get(0);
            numbers.put(place, values);
        }
        return values.isMissing(row) ? OptionalDouble.empty() : OptionalDouble.of(values.number(row));
    }

    private List<Values> read(Columns columns, @Nullable Consumer<BadCell> listener, List<Long> rowLines) {
        try (TableReader reader = TableReader.open(file, columns, listener, false)) {
            List<Batch> batches = new ArrayList<>();
            Batch batch;
            do {
                batch = reader.next(BATCH_ROWS);
                batches.add(batch);
                for (int row = 0; row < batch.size(); row++) {
                    rowLines.add(batch.line(row));
                }
            } while (batch.size() > 0);
            List<Values> whole = new ArrayList<>();
            for (Values column : batch.columns()) {
                whole.add(join(batches, whole.size(), Values.blank(column.name(), column.type(), rowLines.size())));
            }
            return whole;
        } catch (OutOfMemoryError e) {
            throw FormatException.tooLarge(file.path());
        }
    }

    private static Values join(List<Batch> batches, int column, Values whole) {
        int filled = 0;
        for (Batch batch : batches) {
            Values part = batch.columns().get(column);
            if (part.type() == CellType.TEXT) {
                System.arraycopy(part.texts, 0, whole.texts, filled, part.size());
            } else {
                System.arraycopy(part.numbers, 0, whole.numbers, filled, part.size());
            }
            filled += part.size();
        }
        return whole;
    }
}
